import { expect } from 'chai';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { PathContext, PathError } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, wildText } from '../support/laws.js';
import { deny, errorOf, outcome, P, table, withProcess } from '../support/table.js';

describe('PathContext.resolve with expand', () => {
  table('on Unix', (input, from) => unix().resolve(input, { expand: true, from }), [
    ['~', '/home/me'],
    ['~/../../../a$DATA', '/a/srv'],
    ['~other/a', '/code/app/~other/a'],
    ['a/~', '/code/app/a/~'],
    ['~\\a', '/code/app/~\\a'],
    ['~$DATA', '/code/app/~/srv'],
    ['$DATA/a', '/srv/a'],
    ['${DATA}x', '/srvx'],
    ['$ODD', '/code/app/~/$DATA'],
    ['%DATA%/a$1$/${1}${DATA', '/code/app/%DATA%/a$1$/${1}${DATA'],
    ['a', '~/$DATA', '/code/app/~/$DATA/a'],
    [P('~/$DATA'), '/code/app/~/$DATA'],
    ['file:/$DATA', '/$DATA'],
    ['https://a/$GONE', '!invalid-url'],
    ['$HOME', '!empty'],
    ['$data', '!empty'],
    ['$NONE/a', '!empty'],
    ['$constructor', '!empty'],
    ['${DATA:-x}', '!invalid-name'],
    ['${A:-x}', '!invalid-name'],
    ['${DATA:-${DATA}}', '!invalid-name'],
    ['${DATA%/*}', '!invalid-name'],
  ]);

  table('on Windows', (input) => windows().resolve(input, { expand: true }), [
    ['~\\a', '/c:/Users/me/a'],
    ['~/../../..', '/c:'],
    ['%APPDATA%\\a', '/c:/Users/me/AppData/a'],
    ['${appdata}', '/c:/Users/me/AppData'],
    ['%ProgramFiles(x86)%', '/c:/PF86'],
    ['C:\\$DATA\\a%20b%20c\\50%', '/c:/$DATA/a%20b%20c/50%'],
    ['file:///c:/%C3%A9', '/c:/é'],
    ['%MISSING%', '!empty'],
    ['$HOME', '/c:/Users/me'],
    ['$home\\a', '/c:/Users/me/a'],
    ['${HOME}/a', '/c:/Users/me/a'],
    ['${HOME}a', '!empty'],
    ['${A:-x}', '!invalid-name'],
    ['${DATA:-${DATA}}', '!invalid-name'],
    ['$HOMEWORK', '/d:/code/app/$HOMEWORK'],
    ['a\\$HOME', '/d:/code/app/a/$HOME'],
    ['$Recycle.Bin', '/d:/code/app/$Recycle.Bin'],
  ]);

  const env = { HOME: 'E:\\h', 'MY-DIR': 'C:\\m', '7ZIP': 'z', 7: 'seven', 'NO-VALUE': '', UNSET: undefined };

  table(
    'with unusual variables on Windows',
    (input) => windows({ cwd: 'D:\\', env }).resolve(input, { expand: true }),
    [
      ['${HOME}\\a', '/e:/h/a'],
      ['$HOME\\a', '/c:/Users/me/a'],
      ['%my-dir%\\%7ZIP%%7ZIP%', '/c:/m/zz'],
      ['50%-%7ZIP%', '/d:/50%-z'],
      ['%NO-SUCH%', '/d:/%NO-SUCH%'],
      ['1%${HOME:-a}%', '!invalid-name'],
      ['%NO-VALUE%', '!empty'],
      ['%UNSET%', '!empty'],
      ['%7%', '/d:/seven'],
    ],
  );

  const nameOf = (context, input) => outcome(() => context.resolve(input, { expand: true }).name);
  const bothReadings = (input) => [unix(), windows()].map((context) => nameOf(context, input));

  // No variable here is set, so a name is refused, and anything else stays text.
  table('what a name is, on Unix and on Windows', bothReadings, [
    ...['a', 'Z', '_', 'a_9Z'].flatMap((name) => [
      [`\${${name}}`, ['!empty', '!empty']],
      [`$${name}`, ['!empty', `$${name}`]],
      [`%${name}%`, [`%${name}%`, '!empty']],
    ]),
    ['%a(b)%', ['%a(b)%', '!empty']],
    ['${a(b)}', ['!invalid-name', '!empty']],
    ['${a-}', ['!invalid-name', '!invalid-name']],
    ['${a-{}', ['!invalid-name', '!invalid-name']],
    ['${a}}', ['!empty', '!empty']],
    ...['%9a%', '${9a}', '%é%', '${é}', '$é', '%%', '${}', '${a-{{}'].map((text) => [text, [text, text]]),
  ]);

  table('which variable wins', (make, env, input) => nameOf(make({ env }), input), [
    [windows, { a: 'lower', A: 'upper' }, '%a%-%A%', 'lower-upper'],
    [windows, { A: 'upper', a: 'lower' }, '%a%-%A%', 'lower-upper'],
    [windows, { a: '', A: 'upper' }, '%a%', '!empty'],
    [windows, { a: undefined, A: 'upper' }, '%a%', 'upper'],
    [unix, { A: 'upper' }, '$a', '!empty'],
    [windows, { HOME: '' }, '${HOME}', 'me'],
    [windows, { home: 'C:\\other' }, '${HOME}', 'other'],
    [windows, { HOME: 'C:\\other' }, '~', 'me'],
    [unix, { HOME: '' }, '${HOME}', '!empty'],
  ]);

  table('its options', (options) => unix().resolve('~/a', options), [
    [{ expand: true, from: '/other' }, '/home/me/a'],
    [{ expand: false }, '/code/app/~/a'],
    [{ expand: 1 }, '!wrong-type'],
  ]);

  // Made on Linux, a context for Windows has no variables. Where the process hides its own, any name may be one.
  const hidden = Object.defineProperty({ platform: 'win32' }, 'env', { get: deny });
  const withoutEnv = (input) =>
    [{ platform: 'linux', env: { 'MY-DIR': 'a' } }, hidden].map((host) => {
      const context = withProcess(host, () => new PathContext({ platform: 'windows', cwd: 'D:\\' }));
      return outcome(() => context.resolve(input, { expand: true }));
    });

  table('on Windows without env, made on Linux and where the variables are hidden', withoutEnv, [
    ['a%20b%20c', ['/d:/a%20b%20c', '!empty']],
    ['%MY-DIR%', ['/d:/%MY-DIR%', '!empty']],
    ['%DATA%', ['!empty', '!empty']],
    ['${DATA}', ['!empty', '!empty']],
  ]);

  table('a variable of another type', (A) => unix({ env: { A } }).resolve('/a'), [
    [undefined, '/a'],
    [1, '!wrong-type'],
    [null, '!wrong-type'],
  ]);

  const notCausedByExpansion = [
    [windows(), 'a|b'],
    [windows(), 'file:///c:/%'],
    [windows(), '%APPDATA%\\a|b'],
    [windows(), '~\\*'],
    [windows(), '%DATA%', 'c:a'],
    [unix({ cwd: undefined }), 'a$DATA'],
  ];
  for (const [context, input, from] of notCausedByExpansion) {
    it(`keeps the message of an error that it did not cause: ${input}`, () => {
      const [expanded, plain] = [true, false].map((expand) => errorOf(() => context.resolve(input, { expand, from })));
      expect(expanded.message).to.equal(plain.message);
    });
  }

  it('needs a home for ~', () => {
    expect(outcome(() => unix({ home: undefined }).resolve('~', { expand: true }))).to.equal('!not-absolute');
  });

  it('gives the code of the expanded text, although the typed one has a forbidden character', () => {
    const context = windows({ env: { DRIVE: 'C', NAME: 'a\0' } });
    expect(outcome(() => context.resolve('%DRIVE%:\\%NAME%', { expand: true }))).to.equal('!nul');
  });

  it('names a variable that is unset', () => {
    expect(errorOf(() => unix().resolve('a/$GONE', { expand: true })).message).to.contain('variable "GONE"');
  });

  it('never reads the home directory as text to expand', () => {
    expect(unix({ home: '/$DATA' }).resolve('~', { expand: true })).to.deep.equal(P('/$DATA'));
  });

  // Each row: the value of a variable, and the code and the cause of the error.
  const faults = [
    ['a|secret', 'forbidden-character', 'has a character that Windows forbids once expanded'],
    ['secret\0', 'nul', 'has a NUL character once expanded'],
    ['secret'.repeat(10_922), 'too-long', 'is too long once expanded'],
    ['\\\\secret\\a', 'unc', 'is a network share'],
    ['file://secret/a', 'unc', 'is a network share'],
    ['file://secret/', 'unc', 'lacks a server or a share'],
    ['file://secret/..', 'above-root', 'climbs above'],
    ['c:secret', 'drive-relative', "depends on a drive's current directory"],
    ['\\\\.\\secret', 'no-volume', 'names a device'],
    ['file:///secret%', 'invalid-url', 'is a URL that names no file once expanded'],
    ['https://secret/a', 'invalid-url', 'is a URL that names no file once expanded'],
  ];
  for (const [S, code, cause] of faults) {
    it(`names the cause, and keeps the value out: ${inspect(S.slice(0, 20))}`, () => {
      const error = errorOf(() => windows({ env: { S } }).resolve('%S%', { expand: true }));
      expect(error).to.include({ code, input: '%S%' });
      expect(error.message).to.contain(`"%S%" ${cause}`);
      expect(inspect(error, { showHidden: true })).not.to.contain('secret');
    });
  }

  const start = fc.oneof(wildText, fc.constantFrom('file:/', 'file://', 'file:////', '/unc:/', '\\\\?\\UNC\\'));

  law(
    'no error shows a value',
    fc.constantFrom(unix, windows),
    start,
    wildText,
    wildText,
    (make, start, end, typed) => {
      try {
        make({ env: { S: `${start}secret${end}` } }).resolve(`\${S}${typed}`, { expand: true });
        fc.pre(false);
      } catch (error) {
        if (!(error instanceof PathError)) throw error;
        expect(inspect(error, { showHidden: true })).not.to.contain('secret');
      }
    },
  );

  it('stops before it builds a huge text', () => {
    const context = unix({ env: { A: 'a'.repeat(60_000) } });
    expect(errorOf(() => context.resolve('$A'.repeat(30_000), { expand: true })).code).to.equal('too-long');
  });
});
