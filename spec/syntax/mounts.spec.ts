import { expect } from 'chai';
import { UnixPath } from '../../lib/index.js';
import { absolutePath, law, volumePath } from '../support/laws.js';
import { P, table } from '../support/table.js';

describe('mounts', () => {
  table('toMounted', (text, prefix) => P(text).toMounted(prefix), [
    ['/e:/a', '/mnt', '/mnt/e/a'],
    ['/E:', '/', '/e'],
    ['/c:/a', '/cygdrive/', '/cygdrive/c/a'],
    ['/home/a', '/mnt', '/home/a'],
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
