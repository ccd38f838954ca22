import { expect } from 'chai';
import { inspect } from 'node:util';
import { unix, windows } from '../support/contexts.js';
import { errorOf, P, table } from '../support/table.js';

describe('PathContext.resolve with expand', () => {
  table('on Unix', (input, from) => unix().resolve(input, { expand: true, from }), [
    ['~', '/home/me'],
    ['~/../../../a$DATA', '/a/srv'],
    ['~other/a', '/code/app/~other/a'],
    ['~\\a', '/code/app/~\\a'],
    ['~$DATA', '/code/app/~/srv'],
    ['$DATA/a', '/srv/a'],
    ['${DATA}x', '/srvx'],
    ['$ODD', '/code/app/~/$DATA'],
    ['%DATA%/a$1$/${1}${DATA', '/code/app/%DATA%/a$1$/${1}${DATA'],
    ['a', '~/$DATA', '/code/app/~/$DATA/a'],
    [P('~/$DATA'), '/code/app/~/$DATA'],
    ['$data', '!empty'],
    ['$NONE/a', '!empty'],
    ['$constructor', '!empty'],
    ['${DATA:-x}', '!invalid-name'],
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
  ]);

  it('names a variable that is unset', () => {
    expect(errorOf(() => unix().resolve('a/$GONE', { expand: true })).message).to.contain('variable "GONE"');
  });

  it('never reads the home directory as text to expand', () => {
    expect(unix({ home: '/$DATA' }).resolve('~', { expand: true })).to.deep.equal(P('/$DATA'));
  });

  const values = {
    'forbidden-character': 'a|secret',
    nul: 'secret\0',
    'too-long': 'secret'.repeat(10_922),
    unc: '\\\\secret\\a',
    'drive-relative': 'c:secret',
    'no-volume': '\\\\.\\secret',
    'invalid-url': 'file:///secret%',
  };
  for (const [code, S] of Object.entries(values)) {
    it(`keeps the value out of an error: ${code}`, () => {
      const error = errorOf(() => windows({ env: { S } }).resolve('%S%', { expand: true }));
      expect(error).to.include({ code, input: '%S%' });
      expect(inspect(error, { showHidden: true })).not.to.contain('secret');
    });
  }

  it('stops before it builds a huge text', () => {
    const context = unix({ env: { A: 'a'.repeat(60_000) } });
    expect(errorOf(() => context.resolve('$A'.repeat(30_000), { expand: true })).code).to.equal('too-long');
  });
});
