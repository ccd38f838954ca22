import { expect } from 'chai';
import * as v from 'valibot';
import { unix, windows } from '../support/contexts.js';
import { law, textOf } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { outcome, P, table } from '../support/table.js';

describe('the recipe for a path in a config file', () => {
  const setting = recipe('setting');
  const onBoth = (text) => [
    outcome(() => setting(unix(), P('/app/conf/tool.json'), text)),
    outcome(() => setting(windows(), P('/e:/app/conf/tool.json'), text)),
  ];

  table('on Unix and on Windows', onBoth, [
    ['src/x', ['/app/conf/src/x', '/e:/app/conf/src/x']],
    ['.\\src\\x\\', ['/app/conf/src/x', '/e:/app/conf/src/x']],
    ['..\\x', ['/app/x', '/e:/app/x']],
    ['/x', ['/x', '/e:/x']],
    ['~\\x', ['/home/me/x', '/c:/Users/me/x']],
    ['~x/100%', ['/app/conf/~x/100%', '/e:/app/conf/~x/100%']],
    ...['$DATA/x', '${DATA}\\x', '%DATA%\\x'].map((text) => [text, ['/srv/x', '/e:/srv/x']]),
    ['a${DATA}', ['/app/conf/a/srv', '/e:/app/conf/a/srv']],
    ['$HOME/x', ['!empty', '/c:/Users/me/x']],
    ['%APPDATA%\\x', ['!empty', '/c:/Users/me/AppData/x']],
    ['$UNSET/x', ['!empty', '!empty']],
    ['F:\\x', ['!no-volume', '/f:/x']],
    ['f:/x', ['!no-volume', '/f:/x']],
    ['\\\\?\\F:\\x', ['!no-volume', '/f:/x']],
    ['\\\\nas\\docs', ['!no-volume', '!unc']],
    ['file:///f:/a%20b', ['/f:/a b', '/f:/a b']],
    ['', ['!empty', '!empty']],
  ]);

  law('relative text means the same on both', textOf('\\', '/', '..', '.', 'a', ' b', 'é'), (text) => {
    const [onUnix, onWindows] = onBoth(`./${text}`);
    expect(P(onWindows).withoutAnchor()).to.deep.equal(P(onUnix).withoutAnchor());
  });
});

describe('the recipes for Zod and Valibot', () => {
  const [zPath, vPath] = ['zPath', 'vPath'].map((name) => recipe(name));
  const resultsOf = (input) => [zPath.safeParse(input), v.safeParse(vPath, input)];

  table('examples', (input) => resultsOf(input).map((result) => result.success && (result.data ?? result.output)), [
    ['./dist//js/', ['dist/js', 'dist/js']],
    ['C:\\out', ['/c:/out', '/c:/out']],
    ...['', '/..', '"C:\\out"', '\\\\nas\\docs', 'https://a/b', 1, null].map((input) => [input, [false, false]]),
  ]);

  it('pass on the advice', () => {
    const [zod, valibot] = resultsOf('c:a');
    for (const { issues } of [zod.error, valibot]) expect(issues[0].message).to.contain('after the colon');
  });
});
