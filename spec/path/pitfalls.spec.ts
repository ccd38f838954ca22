import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { absoluteOf, commonName, law, relativePath, sharePath, volumePath } from '../support/laws.js';
import { P, table } from '../support/table.js';

describe("the manual's habits from strings, each with its way round", () => {
  law("startsWith('..') notices only a climb of one level, and the first arc any", relativePath, (p) => {
    const levels = p.canonical.split('/').filter((arc) => arc === '..').length;
    expect([p.startsWith('..'), p.arcs[0] === '..']).to.deep.equal([levels === 1, levels > 0]);
  });

  for (const [context, theirs, paths] of [
    [unix(), posix, absoluteOf(commonName)],
    [windows({ unc: true }), win32, fc.oneof(volumePath, volumePath, sharePath)],
  ]) {
    law(`startsWith(root, context) is node:path's full guard, on ${context.platform}`, paths, paths, (root, other) => {
      for (const file of [other, root.join(other.withoutAnchor()), root.dir]) {
        const way = theirs.relative(context.format(root), context.format(file));
        const isOutside = way.split(theirs.sep)[0] === '..' || theirs.isAbsolute(way);
        expect(file.startsWith(root, context)).to.equal(!isOutside);
      }
    });
  }

  it('the first arc lets a file on another volume pass', () => {
    const [context, root] = [windows(), P('/c:/www')];
    const file = context.resolve('D:\\secret');
    expect([context.relative(file, { from: root }).arcs[0], file.startsWith(root, context)]).to.deep.equal([
      'd:',
      false,
    ]);
  });

  table("startsWith('.')", (text) => [P(text).startsWith('.'), P(text).toSpecifier(), P(text).name.startsWith('.')], [
    ['a', [true, './a', false]],
    ['../a', [false, '../a', false]],
    ['../.env', [false, '../.env', true]],
  ]);

  table('an ending', (text, call, wayRound) => [call(P(text)), wayRound(P(text))], [
    ['/etc/a.conf', (p) => p.endsWith('.conf'), (p) => p.hasExt('.conf'), [false, true]],
    ['/src/index.ts', (p) => p.endsWith('/index.ts'), (p) => p.endsWith('index.ts'), [false, true]],
    ['/app/src/ui/a.ts', (p) => p.slice(0, -3), (p) => p.withoutExt('ts'), ['/app', '/app/src/ui/a']],
  ]);
});

describe("the manual's pitfalls of names and extensions, each with its way round", () => {
  table('withExt', (text) => [P(text).withExt('d.cts'), P(text).withoutExt('d.ts').joinExt('d.cts')], [
    ['dist/a.d.ts', ['dist/a.d.d.cts', 'dist/a.d.cts']],
  ]);

  table('a title with a dot', (text) => [P(text).withExt('txt'), P(text).joinExt('txt')], [
    ['Vol. 1', ['Vol.txt', 'Vol. 1.txt']],
    ['Vol. 2', ['Vol.txt', 'Vol. 2.txt']],
  ]);

  function withExtOf(other) {
    const { ext } = P(other);
    return [P('a').joinExt(ext ?? ''), ext === undefined ? P('a') : P('a').joinExt(ext)];
  }

  table("joinExt with another path's ext", withExtOf, [
    ['Makefile', ['a.', 'a']],
    ['b.ts', ['a.ts', 'a.ts']],
  ]);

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

  table('a Unix directory that is named like a volume', (text, call, wayRound) => [call(P(text)), wayRound(P(text))], [
    ['/c:', (p) => p.dir, (p) => p.parent, ['/c:', '/']],
    ['/c:/a.txt', (p) => p.withoutAnchor(), (p) => p.relativeTo('/'), ['a.txt', 'c:/a.txt']],
  ]);
});
