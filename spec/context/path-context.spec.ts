import { expect } from 'chai';
import { klona } from 'klona/full';
import cloneDeep from 'lodash/cloneDeep.js';
import { inspect } from 'node:util';
import { glob } from '../../lib/glob.js';
import { PathContext, PathSet, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { deny, outcome, P, table, withProcess } from '../support/table.js';

const expand = { expand: true };

describe('PathContext', () => {
  const linux = { platform: 'linux', cwd: () => '/app', env: { HOME: '/me' } };
  const win32 = { platform: 'win32', cwd: () => '\\\\nas\\docs', env: { USERPROFILE: 'C:\\me' } };
  const denied = Object.defineProperty({ platform: 'linux', cwd: deny }, 'env', { get: deny });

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
    [linux, { ignoreUnicodeForm: true }, ['unix', '/app', '/me', false, false, true]],
    [win32, { cwd: 'C:\\*', wildcards: true }, ['windows', '/c:/*', '/c:/me', false, true, false, true]],
    [win32, { cwd: 'C:\\*' }, '!forbidden-character'],
    [linux, { cwd: 'a' }, '!not-absolute'],
    [linux, { home: 'C:\\a' }, '!not-absolute'],
    [win32, { cwd: P('/a') }, '!no-volume'],
    [linux, { env: 'A=1' }, '!wrong-type'],
    [linux, { env: null }, '!wrong-type'],
    [linux, 'windows', '!wrong-type'],
    [{ ...linux, env: { HOME: '' } }, ['unix', '/app', undefined, false, false, false]],
    [linux, { cwd: '/a', home: '/b' }, ['unix', '/a', '/b', false, false, false]],
    [linux, { cwd: undefined, home: undefined }, ['unix', '/app', '/me', false, false, false]],
    [linux, { platform: 'macos', ignoreUnicodeForm: false }, ['macos', undefined, undefined, false, true, false]],
    [win32, { ignoreCase: null, unc: null }, ['windows', '/unc:/nas/docs', '/c:/me', false, true, false]],
    [linux, { cwd: '' }, '!empty'],
    [linux, { home: '' }, '!empty'],
    [linux, { platform: '' }, '!wrong-type'],
    [linux, { unc: 1 }, '!wrong-type'],
    [linux, { unc: 0 }, '!wrong-type'],
    [linux, { ignoreCase: '' }, '!wrong-type'],
    [linux, { ignoreUnicodeForm: 'true' }, '!wrong-type'],
  ]);

  it('has a real undefined for a directory that is unknown', () => {
    const context = withProcess({}, () => new PathContext());
    expect(context).to.have.own.property('cwd').that.equals(undefined);
    expect(context).to.have.own.property('home').that.equals(undefined);
  });

  it("takes the account's home where the variable is unset", () => {
    const cron = { ...linux, env: {}, getBuiltinModule: () => ({ homedir: () => '/account' }) };
    expect(withProcess(cron, () => new PathContext()).resolve('~/a', expand)).to.deep.equal(P('/account/a'));
  });

  it('has wildcards as a read-only property only when it is set', () => {
    expect({ ...windows({ wildcards: false }) }).not.to.have.property('wildcards');
    expect(new PathContext({ ...windows({ wildcards: true }) })).to.be.frozen.and.to.include({ wildcards: true });
    expect(outcome(() => windows({ wildcards: 'yes' }))).to.equal('!wrong-type');
  });

  it('has methods that work when taken off it, and as callbacks', () => {
    const { resolve, parse, relative, format, display, splitList } = windows();
    const texts = splitList('a\\b');
    expect(
      outcome(() => [texts.map(resolve).map(format), texts.map(parse), texts.map(relative), texts.map(display)]),
    ).to.deep.equal([['D:\\code\\app\\a\\b'], ['a/b'], ['a/b'], ['a\\b']]);
  });

  it('shows no method in a spread or a print', () => {
    const names = ['platform', 'cwd', 'home', 'unc', 'ignoreCase', 'ignoreUnicodeForm'];
    expect(Reflect.ownKeys({ ...windows() })).to.deep.equal(names);
    expect(inspect(windows())).not.to.match(/Function|resolve/);
  });

  it('calls the method of a subclass, even one put there later', () => {
    class Quoting extends PathContext {}
    const { display } = new Quoting({ platform: 'unix', cwd: '/a' });
    Quoting.prototype.display = function (input) {
      return `"${PathContext.prototype.display.call(this, input)}"`;
    };
    expect(display('/a/b')).to.equal('"b"');
  });

  table('what a cloning library makes of it', (clone) => clone(windows()).resolve('%DATA%', expand), [
    [klona, '/d:/srv'],
    [cloneDeep, '!wrong-type'],
    [(context) => ({ resolve: cloneDeep(context).resolve.bind(undefined) }), '!wrong-type'],
    [(context) => new PathContext({ ...structuredClone(context), env: { DATA: 'a' } }), '/d:/code/app/a'],
  ]);

  it('reads the environment once, and only that of its own platform', () => {
    const env = { A: '/a' };
    const [own, other] = withProcess({ env }, () => [new PathContext(), new PathContext({ platform: 'macos' })]);
    env.A = '/b';
    expect([own, other].map((context) => outcome(() => context.resolve('$A', expand)))).to.deep.equal(['/a', '!empty']);
  });

  const withEnv = (env) => withProcess(linux, () => new PathContext({ env }));

  table(
    "env takes the place of the process's, but not of its home",
    (env, text) => withEnv(env).resolve(text, expand),
    [
      [undefined, '$HOME', '/me'],
      [{}, '$HOME', '!empty'],
      [{ HOME: '/other' }, '$HOME', '/other'],
      [{ HOME: '/other' }, '~', '/me'],
    ],
  );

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
    [windows(), 'C:\\a";C:\\b;C:\\c', ['C:\\a', 'C:\\b', 'C:\\c']],
    [windows(), '"a;b";c";d', ['a;b', 'c', 'd']],
    [windows(), 'a";"b', ['a;b']],
    [windows(), 'a"";b', ['a', 'b']],
    [windows(), '"";a;b', ['a', 'b']],
    [unix(), '', []],
    [windows(), '', []],
    [unix(), undefined, '!wrong-type'],
  ]);
});
