import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { windows } from '../support/contexts.js';
import { law, path, textOf, volumePath } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

const joinWithin = (base, ...parts) => P(base).joinWithin(...parts);
const joinBelow = (base, ...parts) => P(base).joinBelow(...parts);

const receiver = fc.constantFrom('.', '.', '/', '..', 'www', '../www', '/srv/www', '/c:', '/c:/www').map(P);
const part = fc
  .array(fc.constantFrom('\\', '\\', '/', '..', '..\\', '.', 'a', 'a\\', 'www', 'c:', ' '), { maxLength: 6 })
  .map((pieces) => `./${pieces.join('')}`);
const parts = fc.array(part, { minLength: 1, maxLength: 2 });

// The current directory is deep, and none of the parts can spell its names.
const onWindows = (text) => win32.join(win32.resolve('c:\\1\\2\\3', text), '\\');
const liesIn = (text, directory) => onWindows(text).startsWith(onWindows(directory));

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
    ['/srv', '..\\a/../b', '/srv/b'],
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

describe('joinBelow', () => {
  const refused = (...rows) => rows.map((row) => [...row, '!outside']);

  table('the receiver itself', joinBelow, [
    ...refused(['/up'], ['/up', '.'], ['/up', './'], ['/up', 'x/..'], ['/up', P('.')], ['/up', 'x\\y/..']),
    ...refused(['/'], ['/', '.'], ['.'], ['.', '.'], ['..', 'x/..']),
  ]);

  table('the same where a backslash is a separator', joinBelow, [
    ...['x\\..', '\\', '\\\\', '.\\', '.\\.', '\\x\\..\\', 'x/..\\'].map((part) => ['up', part, '!outside']),
    ...['c:', 'C:.', './c:', 'c:x\\..', 'c:.\\'].map((part) => ['.', part, '!outside']),
    ...refused(['/', '\\'], ['/', '\\\\x\\..'], ['/c:', '\\']),
  ]);

  table('each part is judged by itself', (...parts) => joinBelow('/up', ...parts), [
    ...['.', '..', '../bob/a', '../alice/a', '..\\bob\\a', '..\\alice\\a', '\\', 'x\\..'].map((second) => [
      'alice',
      second,
      '!outside',
    ]),
    ...refused(['.', 'a'], ['x\\..', 'a'], ['a', '.', 'b'], ['a/b', 'c', '../d']),
  ]);

  table('what joinWithin refuses keeps its code', (...parts) => joinBelow('/up', ...parts), [
    ...refused(['../secret'], ['../up/a'], ['..\\secret']),
    ['/etc', '!not-relative'],
    ['.', '/etc', '!not-relative'],
    ['.', '', '!empty'],
    ['.', 'a\0', '!nul'],
    ['.', undefined, '!wrong-type'],
    ['.', 'a'.repeat(65_536), '!too-long'],
    // joinWithin takes these, although the path is too long on the way.
    ['a'.repeat(65_536), 'b', '../..', '!outside'],
  ]);

  table('nothing else is refused', joinBelow, [
    ['/up', 'alice', './img/x/../a.png', '/up/alice/img/a.png'],
    ['/up', P('a/b'), 'c/', '/up/a/b/c'],
    ...['...', '.env', '..a', '.. ', ' ', 'nul', 'c:', 'img\\a.png', 'x\\..\\a', '\\a'].map((part) => [
      '/up',
      part,
      `/up/${part}`,
    ]),
    ['/up', '..\\a/../b', '/up/b'],
    ['.', 'Q: why.txt', 'Q: why.txt'],
    ['.', 'a', 'c:', '\\b', 'a/c:/\\b'],
    ['/', 'a', '\\nas\\docs', '/a/\\nas\\docs'],
    ['/', '\\a', '/\\a'],
    ['..', 'a', '../a'],
  ]);

  const complaintOf = (...args) => {
    const { input, message } = errorOf(() => joinBelow(...args));
    return [input, message.slice(0, message.lastIndexOf('; '))];
  };

  table('the error names the part as it was given', complaintOf, [
    ['/up', 'x/..', ['x/..', '"x/.." does not lead below "/up"']],
    ['/up', P('x/..'), ['.', '"." does not lead below "/up"']],
    ['/up', 'alice', '../bob', 'a', ['../bob', '"../bob" does not lead below "alice"']],
    ['/up', 'x\\..', ['x\\..', '"x\\\\.." does not lead below "/up" on Windows']],
    ['/up', ['/up', '"/up" was given no part to join']],
  ]);

  it('takes as many parts as a path can hold', () => {
    expect(joinBelow('/', ...Array(16_000).fill('a\\b')).arcs).to.have.length(16_000);
  });

  const someParts = fc.array(fc.oneof(part, fc.constantFrom('a', 'a/b', '../a', 'c:')), { maxLength: 3 });
  const onUnix = (text) => posix.join(posix.resolve('/1/2/3', text), '/');

  /** Whether `names` end strictly below `directory`, as `resolve` reads the two together. */
  function endsBelow(resolve, directory, names) {
    const [start, end] = [directory, directory === '.' ? names : posix.join(directory, names)].map(resolve);
    return end !== start && end.startsWith(start);
  }

  law('it is joinWithin, if each part leads below the last to node:path', receiver, someParts, (base, texts) => {
    const leadsBelow = (text, index) => {
      const names = posix.normalize(text).replace(/\/$/, '');
      const before = posix.join(base.canonical, ...texts.slice(0, index));
      // Below a directory whose name no part can spell, what has left cannot come back.
      const directory = before === '.' ? before : '0';
      return endsBelow(onUnix, directory, names) && endsBelow(onWindows, directory, names);
    };
    const expected =
      texts.length > 0 && texts.every(leadsBelow) ? outcome(() => base.joinWithin(...texts)) : '!outside';
    expect(outcome(() => base.joinBelow(...texts))).to.equal(expected);
  });

  law("the result's text lies strictly below the receiver's, to node:path", receiver, someParts, (base, texts) => {
    const joined = outcome(() => base.joinBelow(...texts));
    fc.pre(joined !== '!outside');
    for (const resolve of [onUnix, onWindows]) {
      expect(resolve(joined)).not.to.equal(resolve(base.canonical));
      expect(resolve(joined).startsWith(resolve(base.canonical)), joined).to.equal(true);
    }
  });

  const renamingsOf = (file) => [
    file.joinExt('json'),
    file.withExt('json'),
    file.withExt(''),
    file.withName('b'),
    file.withStem('b'),
  ];

  law("the result's parent starts with the receiver", fc.oneof(receiver, path), someParts, (base, texts) => {
    fc.pre(outcome(() => base.joinBelow(...texts)) !== '!outside');
    const file = base.joinBelow(...texts);
    for (const each of [file, ...renamingsOf(file)])
      expect(each.parent.startsWith(base), each.canonical).to.equal(true);
  });

  it('a new name can leave on Windows as text, but format refuses it', () => {
    const renamed = joinBelow('up', 'a\\..\\...x').withExt('');
    expect(liesIn(renamed.canonical, 'up')).to.equal(false);
    expect(outcome(() => windows().format(renamed))).to.equal('!forbidden-character');
  });

  const dotted = textOf('a', 'a', '.x', '..', '/', 'a\\..\\', '...x');

  law('what format writes of a new name stays below the receiver, to node:path', volumePath, dotted, (base, text) => {
    fc.pre(!outcome(() => base.joinBelow(text)).startsWith('!'));
    const { format } = windows();
    for (const each of renamingsOf(base.joinBelow(text))) {
      const written = outcome(() => format(each));
      if (!written.startsWith('!')) expect(liesIn(win32.dirname(written), format(base)), written).to.equal(true);
    }
  });
});
