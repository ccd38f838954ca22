import { expect } from 'chai';
import { inspect } from 'node:util';
import { glob } from '../../lib/glob.js';
import { PathContext, PathSet, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { outcome, P, table, withProcess } from '../support/table.js';

const expand = { expand: true };
const fail = () => {
  throw new Error('denied');
};

describe('PathContext', () => {
  const linux = { platform: 'linux', cwd: () => '/app', env: { HOME: '/me' } };
  const win32 = { platform: 'win32', cwd: () => '\\\\nas\\docs', env: { USERPROFILE: 'C:\\me' } };
  const denied = Object.defineProperty({ platform: 'linux', cwd: fail }, 'env', { get: fail });

  table('its properties', (process, options) => Object.values(withProcess(process, () => new PathContext(options))), [
    [linux, ['unix', '/app', '/me', false, false, false]],
    [{ ...linux, platform: 'darwin' }, ['macos', '/app', '/me', false, true, true]],
    [win32, ['windows', '/unc:/nas/docs', '/c:/me', false, true, false]],
    [undefined, ['unix', undefined, undefined, false, false, false]],
    [denied, ['unix', undefined, undefined, false, false, false]],
    [{ ...linux, env: { HOME: 'me' } }, ['unix', '/app', undefined, false, false, false]],
    [linux, { platform: 'macos', ignoreCase: false }, ['macos', undefined, undefined, false, false, true]],
    [linux, { platform: 'windows', cwd: P('/C:/a'), unc: true }, ['windows', '/c:/a', undefined, true, true, false]],
    [linux, { platform: 'dos' }, '!wrong-type'],
    [linux, { cwd: 'a' }, '!not-absolute'],
    [linux, { home: 'C:\\a' }, '!not-absolute'],
    [win32, { cwd: P('/a') }, '!no-volume'],
    [linux, { env: 'A=1' }, '!wrong-type'],
    [linux, 'windows', '!wrong-type'],
  ]);

  it('reads the environment once, and only that of its own platform', () => {
    const env = { A: '/a' };
    const [own, other] = withProcess({ env }, () => [new PathContext(), new PathContext({ platform: 'macos' })]);
    env.A = '/b';
    expect([own, other].map((context) => outcome(() => context.resolve('$A', expand)))).to.deep.equal(['/a', '!empty']);
  });

  it('is frozen, and works behind a Proxy', () => {
    expect(Object.isFrozen(unix())).to.equal(true);
    expect(new Proxy(unix(), {}).resolve('$DATA', expand)).to.deep.equal(P('/srv'));
  });

  it('never shows its environment', () => {
    const context = unix({ env: { TOKEN: 'secret' } });
    const printed = inspect([context, structuredClone(context)], { showHidden: true, depth: null, getters: true });
    expect(printed + JSON.stringify(context)).not.to.match(/TOKEN|secret/);
  });

  it('serves as options', () => {
    const macos = unix({ platform: 'macos' });
    expect([windows(), macos, unix()].map((context) => P('/A').equals(P('/a'), context))).to.deep.equal([
      true,
      true,
      false,
    ]);
    expect(new PathSet(['/caf\u00e9', '/CAFE\u0301'], macos).size).to.equal(1);
    expect(UnixPath.fromUserInput('~', macos)).to.deep.equal(P('/home/me'));
  });

  it('gives glob its two comparison options, and no base', () => {
    expect(['a.ts', '/d:/code/app/a.ts'].filter(glob('*.TS', windows()))).to.deep.equal(['a.ts']);
    expect(glob('*.TS', { ...windows(), base: '/c:/P' })('/c:/p/a.ts')).to.equal(true);
  });

  table('splitList', (context, text) => context.splitList(text), [
    [unix(), '/bin::"a;b":', ['/bin', '"a;b"']],
    [unix(), 'a:'.repeat(40_000), Array(40_000).fill('a')],
    [windows(), 'C:\\a;;"C:\\b;c";""', ['C:\\a', 'C:\\b;c']],
    [windows(), 'a"b;c"d;"e;f', ['ab;cd', 'e;f']],
    [windows(), '', []],
    [unix(), undefined, '!wrong-type'],
  ]);
});
