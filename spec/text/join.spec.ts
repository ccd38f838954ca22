import { expect } from 'chai';
import fc from 'fast-check';
import { posix } from 'node:path';
import { law, name, path, relativePath, unixText } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('joining', () => {
  table('join', (base, ...parts) => P(base).join(...parts), [
    ['/a', 'b', P('../c'), 'd/', '/a/c/d'],
    ['/', 'a', '/a'],
    ['.', 'a', 'a'],
    ['a', 'a'],
    ['a', '.', 'a'],
    ['a', '../..', '..'],
    ['..', '../a', '../../a'],
    ['/a', '/b', '!not-relative'],
    ['/a', '..', '/b', '!not-relative'],
    ['/a', '../..', '!above-root'],
    ['/', '..', 'a', '!above-root'],
    ['/a', '', '!empty'],
    ['/a', undefined, '!wrong-type'],
  ]);

  table('makeAbsolute', (text, base) => P(text).makeAbsolute(base), [
    ['../x', '/a/b', '/a/x'],
    ['/x', '/a', '/x'],
    ['x', 'a', '!not-absolute'],
    ['/x', 'a', '!not-absolute'],
    ['..', '/', '!above-root'],
  ]);

  law(
    'join is canonizing the concatenation',
    path,
    fc.array(
      fc.oneof(
        relativePath,
        unixText.map((text) => `./${text}`),
        name,
      ),
      { maxLength: 3 },
    ),
    (base, parts) => {
      expect(outcome(() => base.join(...parts))).to.equal(outcome(() => P([base, ...parts].join('/'))));
    },
  );

  law('join agrees with node:path', relativePath, relativePath, (base, part) => {
    expect(base.join(part).canonical).to.equal(posix.join(base.canonical, part.canonical));
  });
});

describe('joining one part', () => {
  law('it gives what joining several gives', path, fc.oneof(path, unixText), (base, part) => {
    expect(outcome(() => base.join(part))).to.equal(outcome(() => base.join(part, '.')));
  });
});
