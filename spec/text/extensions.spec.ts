import { expect } from 'chai';
import fc from 'fast-check';
import { posix } from 'node:path';
import { commonName, law, name, path, pathOf, textOf } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('extensions', () => {
  table('stem, ext and exts', (text) => [P(text).stem, P(text).ext, P(text).exts], [
    ['d/a.tar.gz', ['a.tar', 'gz', ['tar', 'gz']]],
    ['a.', ['a', '', ['']]],
    ['a..b', ['a.', 'b', ['', 'b']]],
    ['.env.local', ['.env', 'local', ['local']]],
    ['a.b/c', ['c', undefined, []]],
    ['d/.bashrc', ['.bashrc', undefined, []]],
    ['..a', ['..a', undefined, []]],
    ['../..', ['..', undefined, []]],
    ['/', ['', undefined, []]],
  ]);

  table('splitExt', (text) => P(text).splitExt(), [
    ['d/a.tar.gz', ['d/a.tar', 'gz']],
    ['a.', ['a', '']],
    ['a.b/c', undefined],
    ['../a', undefined],
  ]);

  table('joinExt', (text, ext) => P(text).joinExt(ext), [
    ['report_v1.1', 'pdf', 'report_v1.1.pdf'],
    ['a', '.js', 'a.js'],
    ['a', '', 'a.'],
    ['a', 'x/y', '!invalid-ext'],
    ['.', '', '!no-name'],
    ['/', 'x', '!no-name'],
  ]);

  table('withExt', (text, ext) => P(text).withExt(ext), [
    ['a.ts', 'js', 'a.js'],
    ['a.ts', '.js', 'a.js'],
    ['a', 'd.ts', 'a.d.ts'],
    ['a.ts', '', 'a'],
    ['a.', '', 'a'],
    ['.bashrc', 'bak', '.bashrc.bak'],
    ['...', '', '...'],
    ['a', 'x/../../y', '!invalid-ext'],
    ['a', 'x\0', '!nul'],
    ['a', undefined, '!wrong-type'],
    ['..', 'x', '!no-name'],
    ['/', '', '!no-name'],
  ]);

  table('withStem', (text, stem) => P(text).withStem(stem), [
    ['/d/a.txt', 'b', '/d/b.txt'],
    ['a.tar.gz', 'b', 'b.gz'],
    ['.env', 'b', 'b'],
    ['a.', 'b', 'b.'],
    ['a.', '.', '!invalid-name'],
    ['a.txt', '', '!invalid-name'],
    ['.', 'a', '!no-name'],
  ]);

  table('hasExt', (text, ext) => P(text).hasExt(ext), [
    ['index.d.ts', 'd.ts', true],
    ['index.d.ts', '.ts', true],
    ['index.d.ts', 's', false],
    ['index.d.ts', 'index.d.ts', false],
    ['.env', 'env', false],
    ['..env', 'env', false],
    ['a.', '', true],
    ['a', '', false],
    ['a.b/c', 'b/c', '!invalid-ext'],
  ]);

  law('joinExt undoes splitExt', path, name, textOf('a', ' '), (directory, last, ext) => {
    fc.pre(/[^.]/.test(last));
    const base = directory.join(last);
    expect(base.joinExt(ext).splitExt()).to.deep.equal([base, ext]);
    const [stem, found] = base.splitExt() ?? [];
    if (stem) expect(stem.joinExt(found)).to.deep.equal(base);
  });

  law('ext agrees with node:path, unless a name starts with two dots', path, (p) => {
    fc.pre(!p.name.startsWith('..'));
    expect(p.ext === undefined ? '' : `.${p.ext}`).to.equal(posix.extname(p.canonical));
  });

  law(
    'withExt is splitExt and then joinExt',
    path,
    textOf('a', '.', '/', '\0').filter((ext) => !/^\.?$/.test(ext)),
    (p, ext) => {
      fc.pre(p.parent !== undefined);
      expect(outcome(() => p.withExt(ext))).to.equal(outcome(() => (p.splitExt()?.[0] ?? p).joinExt(ext)));
    },
  );
});

describe('lists of extensions', () => {
  table('hasExt and withoutExt', (text, ...args) => [P(text).hasExt(...args), P(text).withoutExt(...args)], [
    ['/a/index.d.ts', 'd.ts', [true, '/a/index']],
    ['b.d.ts', ['ts', '.d.ts'], [true, 'b']],
    ['b.d.ts', ['d.ts', 'ts'], [true, 'b']],
    ['b.test.ts', ['d.ts', 'ts'], [true, 'b.test']],
    ['d.ts', ['d.ts'], [false, 'd.ts']],
    ['.d.ts', ['ts', 'd.ts'], [true, '.d']],
    ['a.ts/.ts', 'ts', [false, 'a.ts/.ts']],
    ['a.', '', [true, 'a']],
    ['..', '', [false, '..']],
    ['/', 'ts', [false, '/']],
    ['a.png', [], [false, 'a.png']],
    ['A.TAR.GZ', '.tar.gz', [false, 'A.TAR.GZ']],
    ['İ.TAR.GZ', '.tar.gz', { ignoreCase: true }, [true, 'İ']],
    ['a.\u00e9', 'e\u0301', { ignoreUnicodeForm: true }, [true, 'a']],
    ['a.ts', ['ts', 'a/b'], '!invalid-ext'],
    ['a.ts', ['ts', 1], '!wrong-type'],
    ['a.ts', undefined, '!wrong-type'],
  ]);

  law('withoutExt undoes joinExt', pathOf(commonName), fc.constantFrom('ts', '.d.ts', '', 'a..b'), (p, ext) => {
    const file = p.join('name');
    expect(file.joinExt(ext).withoutExt(ext)).to.deep.equal(file);
  });

  law('withoutExt changes a path exactly where hasExt holds', path, fc.array(textOf('.', 'b', 'c')), (p, exts) => {
    expect(p.withoutExt(exts) !== p).to.equal(p.hasExt(exts));
    const isSuffix = (ext) => p.name.replace(/^\.+/, '').endsWith(ext.replace(/^\.?/, '.'));
    expect([p.hasExt(exts), ...exts.map((ext) => p.hasExt(ext))]).to.deep.equal([
      exts.some(isSuffix),
      ...exts.map(isSuffix),
    ]);
  });
});
