import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { law, name, path, relativePath, textOf, unixText, volumePath } from '../support/laws.js';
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

  table('joinWithin', (base, ...parts) => P(base).joinWithin(...parts), [
    ['/srv/www', 'a/../b', 'c', '/srv/www/b/c'],
    ['/srv/www', 'a', '..', '/srv/www'],
    ['..', '..a', '../..a'],
    ['/srv/www', '../www-old', '!outside'],
    ['/srv/www', '../www/a', '!outside'],
    ['/srv/www', 'a', '../..', 'www', '!outside'],
    ['/', '..', '!outside'],
    ['/srv/www', '/etc', '!not-relative'],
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

  const hostile = fc.array(textOf('..', '../', '..\\', '/', 'a', 'a/', '.', ' ', 'c:', 'con'), { maxLength: 2 });

  law('joinWithin stays within the receiver', path, hostile, (base, parts) => {
    fc.pre(!outcome(() => base.joinWithin(...parts)).startsWith('!'));
    expect(base.joinWithin(...parts).startsWith(base)).to.equal(true);
    expect(base.joinWithin(...parts)).to.deep.equal(base.join(...parts));
  });

  law('joinWithin stays within the receiver on Windows', volumePath, hostile, (base, parts) => {
    const written = outcome(() => base.joinWithin(...parts).toWindows());
    fc.pre(!written.startsWith('!'));
    expect(`${win32.resolve(written)}\\`.startsWith(win32.join(base.toWindows(), '\\'))).to.equal(true);
  });
});

describe('joining one part', () => {
  law('it gives what joining several gives', path, fc.oneof(path, unixText), (base, part) => {
    expect(outcome(() => base.join(part))).to.equal(outcome(() => base.join(part, '.')));
  });
});
