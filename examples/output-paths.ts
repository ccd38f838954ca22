// Maps this repository's source files to build outputs, in Unix and in Windows form.
import { readdirSync } from 'node:fs';
import { PathContext, UnixPath } from 'unix-path';

const context = new PathContext();
const project = context.resolve(__dirname).dir;
const windowsProject = UnixPath.fromWindows('C:\\work\\unix-path');

const sources = readdirSync(context.format(project.join('lib')), { recursive: true, encoding: 'utf8' })
  .map((entry) => UnixPath.from('lib').join(UnixPath.fromNative(entry)))
  .filter((source) => source.hasExt('ts'))
  .sort(UnixPath.compare);

for (const source of sources) {
  const output = source.rebase('lib', 'dist/esm').withExt('js');
  console.log(String(source).padEnd(37), String(output).padEnd(42), output.makeAbsolute(windowsProject).toWindows());
}
