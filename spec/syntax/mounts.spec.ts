import { expect } from 'chai';
import fc from 'fast-check';
import { UnixPath } from '../../lib/index.js';
import { absolutePath, law, textOf, volumePath } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('mounts', () => {
  table('toMounted', (text, prefix) => P(text).toMounted(prefix), [
    ['/e:/a', '/mnt', '/mnt/e/a'],
    ['/E:', '/', '/e'],
    ['/c:/a', '/cygdrive/', '/cygdrive/c/a'],
    ['/home/a', '/mnt', '/home/a'],
    ['/a/unc:/b', '/mnt', '/a/unc:/b'],
    ['c:/a', '/mnt', 'c:/a'],
    ['/unc:/nas/docs/a', '/mnt', '!unc'],
    ['/a', 'mnt', '!not-absolute'],
  ]);

  table('fromMounted', UnixPath.fromMounted, [
    ['/e/a', '/', '/e:/a'],
    ['/C/Users', '/', '/c:/Users'],
    ['/cygdrive/c', '/cygdrive', '/c:'],
    ['/mnt//c/a/', '/mnt/', '/c:/a'],
    ['/mnt/data', '/mnt', '/mnt/data'],
    ['/mnt/data/c', '/mnt', '/mnt/data/c'],
    ['/tmp/c/a', '/mnt', '/tmp/c/a'],
    ['/mntx/c', '/mnt', '/mntx/c'],
    ['/mnt', '/mnt', '/mnt'],
    ['/mnt/1', '/mnt', '/mnt/1'],
    ['c/a', '/', 'c/a'],
    ['/a', 'mnt', '!not-absolute'],
  ]);

  law('mounts round-trip', volumePath, absolutePath, (p, prefix) => {
    expect(UnixPath.fromMounted(p.toMounted(prefix), prefix)).to.deep.equal(p);
  });
});

table('fromMounted of two leading slashes', UnixPath.fromMounted, [
  ['//server/share/a', '/cygdrive', '!unc'],
  ['//server/share', '/', '!unc'],
  ['//c/a', '/mnt', '!unc'],
  ['//c/Users/me', '/', '/c:/Users/me'],
  ['///mnt/c', '/mnt', '/c:'],
]);

describe('fromMounted of a string that is rooted in Windows syntax', () => {
  table('a volume', UnixPath.fromMounted, [
    ['C:/Users/me', '/', '/c:/Users/me'],
    ['C:\\Users/me\\', '/mnt', '/c:/Users/me'],
    ['C:\\', '/mnt', '/c:'],
    ['C:/mnt/d', '/mnt', '/c:/mnt/d'],
    ['C:/src/*.txt', '/', '/c:/src/*.txt'],
    ['C:/../a', '/', '!above-root'],
    ['C:\\a\\..\\..', '/', '!above-root'],
    ['C:/a\0', '/', '!nul'],
    ['C:/'.padEnd(65_536, 'a'), '/', '!too-long'],
    ['C:/a', 'mnt', '!not-absolute'],
  ]);

  table('two backslashes', UnixPath.fromMounted, [
    ['\\\\nas\\docs', '/mnt', '!unc'],
    ['\\\\c\\a', '/', '!unc'],
    ['\\\\?\\C:\\a', '/', '!unc'],
    ['\\\\', '/', '!unc'],
  ]);

  table('near misses are Unix text', UnixPath.fromMounted, [
    ['C:', '/', 'C:'],
    ['c:a', '/', 'c:a'],
    ['./c:/a', '/', 'c:/a'],
    ['\\a', '/', '\\a'],
    ['/\\nas', '/', '/\\nas'],
    ['/mnt/c/a\\b', '/mnt', '/c:/a\\b'],
    [P('c:/a'), '/', 'c:/a'],
    [P('\\\\nas\\docs'), '/', '\\\\nas\\docs'],
    [{ canonical: 'c:/a' }, '/', 'c:/a'],
  ]);

  const root = fc.constantFrom('C:/', 'z:\\');

  law('it is read as by fromWindows', root, textOf(...'/\\. aB', '..'), absolutePath, (start, rest, prefix) => {
    const expected = outcome(() => UnixPath.fromWindows(start + rest));
    expect(outcome(() => UnixPath.fromMounted(start + rest, prefix))).to.equal(expected);
  });
});
