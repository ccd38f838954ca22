import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { unix, windows } from '../support/contexts.js';
import { law, textOf } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('PathContext.resolve', () => {
  table('on Unix', (input, options) => unix().resolve(input, options), [
    ['a\\b', '/code/app/a\\b'],
    ['//var/lib', '/var/lib'],
    ['../../../b', '/b'],
    ['/../b', '/b'],
    ['~/a', '/code/app/~/a'],
    ['c:a', '/code/app/c:a'],
    ['../..', { from: '/c:/a' }, '/'],
    ['a', { from: '../lib' }, '/code/lib/a'],
    ['a', { from: new URL('file:///x/') }, '/x/a'],
    [P('../a'), '/code/a'],
    [{ canonical: '/C:/a' }, '/C:/a'],
    ['file:///../a%20b', '/a b'],
    ['file://nas/docs', '!unc'],
    [new URL('https://example.com/a'), '!invalid-url'],
    ['', '!empty'],
    ['/a', { from: '' }, '!empty'],
    ['a\0', '!nul'],
    ['a'.repeat(65_536), '!too-long'],
    [undefined, '!wrong-type'],
    ['a', '/b', '!wrong-type'],
    ['a', P('/b'), '!wrong-type'],
  ]);

  table('on Windows', (input, options) => windows().resolve(input, options), [
    ['a\\b', '/d:/code/app/a/b'],
    ['\\git', '/d:/git'],
    ['/tmp', { from: 'C:\\x' }, '/c:/tmp'],
    ['C:\\..\\a', '/c:/a'],
    ['..\\..\\..\\..\\a', '/d:/a'],
    ['\\\\?\\C:\\a\\..\\..', '/c:'],
    ['\\??\\C:\\a', '/c:/a'],
    ['D:..\\a', '/d:/code/a'],
    ['d:', '/d:/code/app'],
    ['d:a', { from: 'C:\\x' }, '/d:/code/app/a'],
    ['c:a', { from: P('/C:/x') }, '/c:/x/a'],
    ['c:', '/c:'],
    ['c:.', '!drive-relative'],
    ['c:a', '!drive-relative'],
    ['aux.', '/d:/code/app/aux.'],
    ['a|b', '!forbidden-character'],
    ['/c:/a', '!forbidden-character'],
    ['\\\\.\\pipe\\a', '!no-volume'],
    [P('/a'), '/d:/a'],
    [P('/C:'), '/c:'],
    [P('..\\x'), '!forbidden-character'],
    [P('../../../c:/a'), '!forbidden-character'],
    ['file:///C:/../a%20b', '/c:/a b'],
    ['file:///a', '/d:/a'],
    ['file:///c:/a%5C..%5Cb', '!forbidden-character'],
  ]);

  const onShare = windows({ cwd: '\\\\NAS\\docs\\p' });

  table('shares', (context, input, options) => context.resolve(input, options), [
    [windows(), '\\\\nas\\docs', '!unc'],
    [windows(), '\\\\?\\UNC\\nas\\docs', '!unc'],
    [windows(), 'file://nas/docs', '!unc'],
    [windows(), P('/unc:/nas/docs'), '!unc'],
    [windows(), 'a', { from: '//nas/docs' }, '!unc'],
    [windows({ unc: true }), '..\\..\\b', { from: '\\\\nas\\docs' }, '/unc:/nas/docs/b'],
    [windows({ unc: true }), '\\\\nas\\docs\\..\\other', '/unc:/nas/docs/other'],
    [windows({ unc: true }), P('/unc:/nas'), '!unc'],
    [windows({ unc: true }), P('/unc:/nas/a\\..\\b'), '!forbidden-character'],
    [windows({ home: '//nas/me' }), '//nas/ME/a', '/unc:/nas/ME/a'],
    [onShare, '\\a', '/unc:/NAS/docs/a'],
    [onShare, 'file://nas/docs/../a', '/unc:/nas/docs/a'],
    [onShare, '\\\\NAS\\docs2', '!unc'],
  ]);

  table('without a current directory', (input, options) => windows({ cwd: undefined }).resolve(input, options), [
    ['C:\\a', '/c:/a'],
    ['C:\\a', { from: 'b' }, '/c:/a'],
    ['a', { from: 'C:\\b' }, '/c:/b/a'],
    ['a', '!not-absolute'],
    ['\\a', '!not-absolute'],
  ]);
});

describe('PathContext.relative', () => {
  table('examples', (context, input, options) => context.relative(input, options), [
    [windows(), 'd:\\CODE\\lib\\A.ts', '../lib/A.ts'],
    [windows(), 'C:\\a', '/c:/a'],
    [windows({ cwd: '\\\\NAS\\docs\\p' }), 'file://nas/docs/p/a.js', 'a.js'],
    [windows({ cwd: '//nas/docs', unc: true }), '//nas/other', '/unc:/nas/other'],
    [unix(), '/Code/app', { from: '/code' }, '../Code/app'],
    [unix(), 'src/a', { from: 'lib' }, '../src/a'],
    [unix(), '/c:/a', { from: '/d:' }, '../c:/a'],
    [unix({ platform: 'macos' }), '/CODE/app', '.'],
    [unix({ cwd: undefined }), '/a', { from: '/b' }, '../a'],
    [unix({ cwd: undefined }), '/a', '!not-absolute'],
    [unix(), '/a', '/a/b', '!wrong-type'],
  ]);
});

describe('PathContext against node:path', () => {
  const unixText = textOf('/', '/', '.', '..', '../', 'a', 'A', 'c:', '\\', '~').filter(Boolean);

  law('resolve and relative agree with posix', unixText, unixText, (text, from) => {
    const context = unix();
    const [to, start] = [text, from].map((each) => posix.resolve('/code/app', each));
    expect(context.format(context.resolve(text, { from }))).to.equal(posix.resolve(start, text));
    expect(context.format(context.relative(text, { from }))).to.equal(posix.relative(start, to) || '.');
  });

  const roots = fc.constantFrom('', '', '', '\\', '/', 'C:\\', 'd:/', 'c:', 'D:', '\\\\nas\\docs\\', '//NAS/other/');
  const windowsText = fc
    .tuple(roots, textOf('\\', '/', '.\\', '..\\', '../', 'a\\', 'A\\', 'b c/'))
    .map((parts) => parts.join(''))
    .filter((text) => text !== '' && !/^[\\/]{2}(?!nas)/i.test(text));
  const cwds = fc.constantFrom('D:\\code\\app', 'C:\\', '\\\\nas\\docs\\p');
  // Ours has the volume in capitals, and no backslash after a bare share.
  const respell = (text) => text.replace(/^.:/, (id) => id.toUpperCase()).replace(/^(\\\\[^\\]+\\[^\\]+)\\$/, '$1');
  const lacksDirectory = (text, ...known) =>
    /^.:(?![\\/])/.test(text) && known.every((each) => each[0].toUpperCase() !== text[0].toUpperCase());

  law('resolve agrees with win32', cwds, windowsText, windowsText, (cwd, text, from) => {
    fc.pre(!lacksDirectory(from, cwd));
    const [context, start] = [windows({ cwd, unc: true }), win32.resolve(cwd, from)];
    const ours = outcome(() => context.format(context.resolve(text, { from })));
    if (!lacksDirectory(text, start, cwd)) expect(ours).to.equal(respell(win32.resolve(cwd, start, text)));
    else expect(ours).to.equal(text.length === 2 ? `${text.toUpperCase()}\\` : '!drive-relative');
  });

  law('relative agrees with win32', cwds, windowsText, windowsText, (cwd, text, from) => {
    fc.pre(!lacksDirectory(from, cwd) && !lacksDirectory(text, cwd));
    const [to, start] = [text, from].map((each) => win32.resolve(cwd, each));
    const context = windows({ cwd, unc: true });
    // Node climbs from one share to another, which Windows cannot.
    const isApart = win32.parse(to).root.toLowerCase() !== win32.parse(start).root.toLowerCase();
    const theirs = isApart ? respell(to) : win32.relative(start, to) || '.';
    expect(context.format(context.relative(text, { from }))).to.equal(theirs);
  });
});
