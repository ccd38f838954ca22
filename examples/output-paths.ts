// Maps this repository's source files to the declarations that the build makes of them.
import { readdirSync } from 'node:fs';
import { PathContext, UnixPath } from 'unix-path';

const context = new PathContext();
const project = context.resolve(__dirname).dir;
const declarationOf = (source: UnixPath): UnixPath => source.rebase('lib', 'dist/esm').withExt('d.ts');

const sources = readdirSync(context.format(project.join('lib')), { recursive: true, encoding: 'utf8' })
  .map((entry) => UnixPath.from('lib').join(UnixPath.fromNative(entry)))
  .filter((source) => source.hasExt('ts'))
  .sort(UnixPath.compare);

for (const source of sources) console.log(String(source).padEnd(36), String(declarationOf(source)));

// A context for another platform works anywhere.
const windows = new PathContext({ platform: 'windows', cwd: 'C:\\work' });
const entry = windows.parse('lib\\index.ts');
console.log(`\nOn Windows, ${windows.format(entry)} gives ${windows.format(windows.resolve(declarationOf(entry)))}`);
