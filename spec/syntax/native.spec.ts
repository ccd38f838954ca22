import { UnixPath } from '../../lib/index.js';
import { deny, P, table, withProcess } from '../support/table.js';

const windows = { platform: 'win32', cwd: () => 'C:\\work', env: { USERPROFILE: 'C:\\Users\\me', HOME: '/wrong' } };
const linux = { platform: 'linux', cwd: () => '/work', env: { HOME: '/home/me' } };
const onShare = { ...windows, cwd: () => '\\\\nas\\docs' };

describe('the platform', () => {
  table('fromNative', (host, text) => withProcess(host, () => UnixPath.fromNative(text)), [
    [windows, 'C:\\a', '/c:/a'],
    [linux, 'C:\\a', 'C:\\a'],
    [undefined, 'a\\b/', 'a\\b'],
    [linux, 1, '!wrong-type'],
  ]);

  table('toNative', (host) => withProcess(host, () => P('/c:/a').toNative({ verbatim: true })), [
    [windows, '\\\\?\\c:\\a'],
    [linux, '/c:/a'],
    [undefined, '/c:/a'],
  ]);

  table('cwd', (host, options) => withProcess(host, () => UnixPath.cwd(options)), [
    [windows, '/c:/work'],
    [linux, '/work'],
    [onShare, '!unc'],
    [onShare, { unc: true }, '/unc:/nas/docs'],
    [undefined, '!not-absolute'],
    [{ env: {} }, '!not-absolute'],
    [{ cwd: deny }, '!not-absolute'],
  ]);

  table('the default home', (host) => withProcess(host, () => UnixPath.fromUserInput('~/a')), [
    [windows, '/c:/Users/me/a'],
    [linux, '/home/me/a'],
    [{ env: {}, getBuiltinModule: () => ({ homedir: () => '/account' }) }, '/account/a'],
    [{ getBuiltinModule: (name) => ({ 'node:os': { homedir: () => '/account' } })[name] }, '/account/a'],
    [{ ...windows, env: {}, getBuiltinModule: () => ({ homedir: () => 'C:\\account' }) }, '/c:/account/a'],
    [{ env: {}, getBuiltinModule: () => ({ homedir: deny }) }, '!not-absolute'],
    [{ env: {} }, '!not-absolute'],
    [{ env: new Proxy({}, { get: deny }) }, '!not-absolute'],
    [{ env: { HOME: '' } }, '!not-absolute'],
    [{ env: { HOME: '' }, getBuiltinModule: () => ({ homedir: () => '/account' }) }, '!not-absolute'],
    [{ ...linux, getBuiltinModule: () => ({ homedir: () => '/account' }) }, '/home/me/a'],
    [{ ...windows, env: { HOME: 'C:\\wrong' } }, '!not-absolute'],
    [{ ...linux, env: { USERPROFILE: '/wrong' } }, '!not-absolute'],
    [undefined, '!not-absolute'],
  ]);
});
