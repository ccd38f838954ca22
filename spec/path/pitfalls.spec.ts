import { UnixPath } from '../../lib/index.js';
import { P, table } from '../support/table.js';

describe("the manual's pitfalls of names and extensions, each with its way round", () => {
  table('withExt', (text) => [P(text).withExt('d.cts'), P(text).withoutExt('d.ts').joinExt('d.cts')], [
    ['dist/a.d.ts', ['dist/a.d.d.cts', 'dist/a.d.cts']],
  ]);

  function withExtOf(other) {
    const { ext } = P(other);
    return [P('a').joinExt(ext ?? ''), ext === undefined ? P('a') : P('a').joinExt(ext)];
  }

  table("joinExt with another path's ext", withExtOf, [
    ['Makefile', ['a.', 'a']],
    ['b.ts', ['a.ts', 'a.ts']],
  ]);

  table('endsWith', (text) => [P(text).endsWith('.conf'), P(text).hasExt('.conf')], [['/etc/a.conf', [false, true]]]);

  const ancestors = (files) => [files, files.map((file) => P(file).dir)].map(UnixPath.commonAncestor);

  table('commonAncestor', ancestors, [
    [['/src/a.ts'], ['/src/a.ts', '/src']],
    [
      ['/src/a.ts', '/src/b.ts'],
      ['/src', '/src'],
    ],
  ]);

  const specifiers = (file, from) =>
    [P(file).withoutExt('ts').relativeTo(from), P(file).relativeTo(from).withoutExt('ts')].map((p) => p.toSpecifier());

  table('a specifier', specifiers, [['/p/lib.ts', '/p/lib', ['.', '../lib']]]);

  function archiveOf(text) {
    const p = UnixPath.fromWindows(text, { unc: true });
    return [p.joinExt('zip'), p.equals(p.anchor)];
  }

  table('joinExt', archiveOf, [
    ['\\\\nas\\web', ['/unc:/nas/web.zip', true]],
    ['C:\\', ['/c:.zip', true]],
    ['\\\\nas\\web\\site', ['/unc:/nas/web/site.zip', false]],
  ]);
});
