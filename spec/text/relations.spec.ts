import { expect } from 'chai';
import fc from 'fast-check';
import { posix } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { absolutePath, commonName, law, name, path, pathOf } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

const lineOf = (p) => [p, ...p.ancestors()].map(String);

describe('relations', () => {
  table('startsWith', (text, directory) => P(text).startsWith(directory), [
    ['/a/b/c', '/a/b', true],
    ['/a/b', '/a/b/', true],
    ['/a', '/', true],
    ['a', '.', true],
    ['../a', '..', true],
    ['..a', '.', true],
    ['/a/bc', '/a/b', false],
    ['../..', '..', false],
    ['../a', '.', false],
    ['/a', 'a', false],
    ['a', '/', false],
    ['/a', '.', false],
    ['a', '', '!empty'],
  ]);

  table('endsWith', (text, tail) => P(text).endsWith(tail), [
    ['/a/b/c', 'b/c', true],
    ['/a/b/c', 'a/b/c', true],
    ['/a/b/c', '/a/b/c', true],
    ['/a', '.', true],
    ['/a/b/c', '/b/c', false],
    ['/a/bb/c', 'b/c', false],
    ['/a', '/', false],
    ['a', '/a', false],
  ]);

  table('relativeTo', (text, base) => P(text).relativeTo(base), [
    ['/a/b/c', '/a/x', '../b/c'],
    ['/a', '/a', '.'],
    ['/', '/a/b', '../..'],
    ['/a', '/', 'a'],
    ['/ab', '/a', '../ab'],
    ['../a', 'b', '../../a'],
    ['.', '.a', '..'],
    ['../..', '..', '..'],
    ['a', '..', '!no-relative-path'],
    ['..', '../../a', '!no-relative-path'],
    ['/a', 'a', '!no-relative-path'],
    ['a', '/', '!no-relative-path'],
  ]);

  table('rebase', (text, from, to) => P(text).rebase(from, to), [
    ['/p/src/a/b.ts', '/p/src', '/p/out', '/p/out/a/b.ts'],
    ['/a', '/a', 'b', 'b'],
    ['a', '.', '/', '/a'],
    ['/p/srcs/a', '/p/src', '/o', '!outside'],
    ['../a', '.', '/o', '!outside'],
  ]);

  table('ancestors', (text) => [...P(text).ancestors()], [
    ['/a/b', ['/a', '/']],
    ['a/b', ['a', '.']],
    ['../a', ['..']],
    ['/', []],
  ]);

  table('commonAncestor', UnixPath.commonAncestor, [
    [['/a/bc/d', '/a/bd', '/a/bc'], '/a'],
    [['/a', '/b'], '/'],
    [['a', 'b'], '.'],
    [new Set(['a/b']), 'a/b'],
    [['../a', '../b'], '..'],
    [['/a', 'a'], undefined],
    [['../a', 'b'], undefined],
    [['..', '../..'], undefined],
    [[], undefined],
    [['/a', 'a', ''], '!empty'],
    ['/a', '!wrong-type'],
  ]);

  law('base.join(p.relativeTo(base)) equals p, wherever such a path exists', path, path, (p, base) => {
    const ups = (q) => q.arcs.filter((arc) => arc === '..').length;
    const exists = p.isAbsolute() === base.isAbsolute() && ups(base) <= ups(p);
    expect(outcome(() => base.join(p.relativeTo(base)))).to.equal(exists ? p.canonical : '!no-relative-path');
  });

  law('relativeTo agrees with node:path', absolutePath, absolutePath, (p, base) => {
    expect(p.relativeTo(base).canonical).to.equal(posix.relative(base.canonical, p.canonical) || '.');
  });

  law('a path starts with itself and its ancestors alone', pathOf(commonName), pathOf(commonName), (p, directory) => {
    expect(p.startsWith(directory)).to.equal(lineOf(p).includes(directory.canonical));
  });

  law(
    'commonAncestor is the first ancestor that all share',
    fc.array(pathOf(commonName), { minLength: 1, maxLength: 3 }),
    (paths) => {
      const shared = lineOf(paths[0]).find((candidate) => paths.every((p) => p.startsWith(candidate)));
      expect(UnixPath.commonAncestor(paths)?.canonical).to.equal(shared);
    },
  );

  law('rebase keeps the arcs below', path, path, fc.array(name), (from, to, below) => {
    expect(from.join(...below).rebase(from, to)).to.deep.equal(to.join(...below));
  });
});

describe('commonAncestor where there is none', () => {
  it('is undefined itself, and not a path around it', () => {
    for (const paths of [[], ['/a', 'a'], ['../a', 'a'], ['/a', 'a', '/a']]) {
      expect(UnixPath.commonAncestor(paths)).to.equal(undefined);
    }
  });
});
