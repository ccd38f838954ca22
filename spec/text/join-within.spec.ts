import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { windows } from '../support/contexts.js';
import { law, path, textOf, volumePath } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

const joinWithin = (base, ...parts) => P(base).joinWithin(...parts);

describe('joinWithin', () => {
  table('examples', joinWithin, [
    ['/srv/www', 'a/../b', 'c', '/srv/www/b/c'],
    ['/srv/www', 'a', '..', '/srv/www'],
    ['..', '..a', '../..a'],
    ['/srv/www', '../www-old', '!outside'],
    ['/srv/www', '../www/a', '!outside'],
    ['/srv/www', 'a', '../..', 'www', '!outside'],
    ['/', '..', '!outside'],
    ['/srv/www', '/etc', '!not-relative'],
  ]);

  const hostile = fc.array(textOf('..', '../', '..\\', '/', 'a', 'a/', '.', ' ', 'c:', 'con'), { maxLength: 2 });

  law('it stays within the receiver', path, hostile, (base, parts) => {
    fc.pre(!outcome(() => base.joinWithin(...parts)).startsWith('!'));
    expect(base.joinWithin(...parts).startsWith(base)).to.equal(true);
    expect(base.joinWithin(...parts)).to.deep.equal(base.join(...parts));
  });

  law('it stays within the receiver on Windows', volumePath, hostile, (base, parts) => {
    const written = outcome(() => base.joinWithin(...parts).toWindows());
    fc.pre(!written.startsWith('!'));
    expect(`${win32.resolve(written)}\\`.startsWith(win32.join(base.toWindows(), '\\'))).to.equal(true);
  });
});

describe('joinWithin, where a backslash is a separator', () => {
  table('a part that climbs out', joinWithin, [
    ['uploads', '..\\secret.txt', '!outside'],
    ['uploads', P('..\\secret.txt'), '!outside'],
    ['/srv/www', 'img\\..\\..', '!outside'],
    ['/srv/www', 'img', '..\\..\\a', '!outside'],
    ['/srv/www', '..\\www\\a', '!outside'],
    ['/srv/www', '\\..\\a', '!outside'],
    ['/srv/www', '.\\\\..\\a', '!outside'],
    ['/srv/www', 'a\\b/../..\\x', '!outside'],
    ['/srv/www', 'a\\b', '..', '..\\x', '!outside'],
    ['..', '..\\a', '!outside'],
    ['/', '..\\a', '!outside'],
  ]);

  table('a part that stays inside', joinWithin, [
    ['/srv', 'img\\a.png', '/srv/img\\a.png'],
    ['/srv', 'img\\..\\a.png', '/srv/img\\..\\a.png'],
    ['/srv', 'img', '..\\a.png', '/srv/img/..\\a.png'],
    ['/srv', '..\\a', '..', 'b', '/srv/b'],
    ['/srv', '..a\\...\\.. \\b', '/srv/..a\\...\\.. \\b'],
    ['/srv', '\\\\nas\\docs', '/srv/\\\\nas\\docs'],
    ['/srv', '\\nas\\docs', '/srv/\\nas\\docs'],
    ['/srv', 'c:/a', '/srv/c:/a'],
    ['srv', 'c:..\\a', 'srv/c:..\\a'],
    ['..\\..', 'a\\b', '..\\../a\\b'],
  ]);

  table('the receiver ".", which puts nothing before the part', (...parts) => joinWithin('.', ...parts), [
    ...['\\a', '\\', '\\\\nas\\docs', 'C:\\a', 'c:\\', 'c:/a', './c:/a'].map((part) => [part, '!outside']),
    ...['..\\a', 'c:..\\a', 'c:../a', 'Z:..', 'c:.\\..\\a'].map((part) => [part, '!outside']),
    ['c:', 'a', '!outside'],
    ['a', '../c:/a', '!outside'],
    ...['Q: why.txt', 'c:', 'c:a', 'c:a\\..\\b', 'c:..a', 'cd:\\a', 'a/c:/b', '.\\a', '.'].map((part) => [part, part]),
  ]);

  table('the receiver "/", whose slash can start a share', (...parts) => joinWithin('/', ...parts), [
    ['\\nas\\docs', '!outside'],
    ['\\nas\\\\docs', '!outside'],
    ['\\nas', 'docs', '!outside'],
    ['\\?\\c:\\a', '!outside'],
    ['\\a', '/\\a'],
    ['\\a\\', '/\\a\\'],
    ['\\a\\\\', '/\\a\\\\'],
    ['\\\\a\\b', '/\\\\a\\b'],
    ['a\\b\\c', '/a\\b\\c'],
    ['c:/a', '/c:/a'],
  ]);

  it('says that the part leaves on Windows', () => {
    const { input, message } = errorOf(() => joinWithin('uploads', '..\\a'));
    expect(input).to.equal('..\\a');
    expect(message).to.contain('"..\\\\a" leaves "uploads" on Windows');
  });

  const receiver = fc.constantFrom('.', '.', '/', '..', 'www', '../www', '/srv/www', '/c:', '/c:/www').map(P);
  const part = fc
    .array(fc.constantFrom('\\', '\\', '/', '..', '..\\', '.', 'a', 'a\\', 'www', 'c:', ' '), { maxLength: 6 })
    .map((pieces) => `./${pieces.join('')}`);
  const parts = fc.array(part, { minLength: 1, maxLength: 2 });

  // The current directory is deep, and none of the parts can spell its names.
  const onWindows = (text) => win32.join(win32.resolve('c:\\1\\2\\3', text), '\\');
  const liesIn = (text, directory) => onWindows(text).startsWith(onWindows(directory));

  law("the result's text lies in the receiver's, to node:path", receiver, parts, (base, texts) => {
    const joined = outcome(() => base.joinWithin(...texts));
    fc.pre(joined !== '!outside');
    expect(liesIn(joined, base.canonical), joined).to.equal(true);
  });

  law('it refuses only what leaves at some point, to node:path', receiver, parts, (base, texts) => {
    const names = posix.join(...texts).replace(/\/$/, '');
    const hasOwnRoot = base.equals(UnixPath.current) || base.equals(UnixPath.root);
    const leavesByRoot = hasOwnRoot && !liesIn(posix.join(base.canonical, names), base.canonical);
    // Below a directory whose name no part can spell, what has left cannot come back.
    const [directory, text] = base.equals(UnixPath.current) ? ['.', names] : ['0', `0/${names}`];
    const expected = leavesByRoot || !liesIn(text, directory) ? '!outside' : base.join(...texts).canonical;
    expect(outcome(() => base.joinWithin(...texts))).to.equal(expected);
  });

  law('a stored result is read back inside the receiver', volumePath, parts, (base, texts) => {
    const stored = outcome(() => base.joinWithin(...texts).toJSON());
    fc.pre(stored !== '!outside');
    for (const read of [UnixPath.fromHybrid, windows().resolve]) {
      expect(outcome(() => read(stored).startsWith(base))).to.be.oneOf([true, '!forbidden-character']);
    }
  });
});
