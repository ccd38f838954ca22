import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { unix, windows } from '../support/contexts.js';
import { law, path, relativeOf, sharePath, textOf, volumePath, wildText, windowsName } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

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
    ['file:///..', '/'],
    ['file://nas/docs', '!unc'],
    ['file://localhost/a', '/a'],
    ['FILE:/a%20b', '/a b'],
    ['file:a', '/code/app/file:a'],
    ['a/file://b', '/code/app/a/file:/b'],
    ['https://example.com/a', '!invalid-url'],
    ...['HTTPS', 'ms-word', 'iris.beep', 's3'].map((scheme) => [`${scheme}://host/a`, '!invalid-url']),
    ['a', { from: 'git+ssh://host/a' }, '!invalid-url'],
    ['./https://a', '/code/app/https:/a'],
    [P('file:/a'), '/code/app/file:/a'],
    [new URL('https://example.com/a'), '!invalid-url'],
    [{ href: '' }, '!invalid-url'],
    ['', '!empty'],
    ['/a', { from: '' }, '!empty'],
    ['a\0', '!nul'],
    ['a'.repeat(65_536), '!too-long'],
    [undefined, '!wrong-type'],
    ['a', '/b', '!wrong-type'],
    ['a', P('/b'), '!wrong-type'],
    ['a', new URL('file:///b'), '!wrong-type'],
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
    ['d:a', { from: 'D:\\x' }, '/d:/x/a'],
    ['c:', '/c:'],
    ['c:.', '!drive-relative'],
    ['c:a', '!drive-relative'],
    ['aux.', '/d:/code/app/aux.'],
    ['a|b', '!forbidden-character'],
    ['/c:/a', '/c:/a'],
    ['\\C:\\..\\a', '/c:/a'],
    ['/d:', '/d:'],
    ['/c:a', '!forbidden-character'],
    ['/a/c:/b', '!forbidden-character'],
    ['/c:/a|b', '!forbidden-character'],
    ['file:/C:/a%20b', '/c:/a b'],
    ['a/file://b', '!forbidden-character'],
    ['s3://bucket/a', '!invalid-url'],
    ['c://a', '/c:/a'],
    ['\\\\.\\pipe\\a', '!no-volume'],
    [P('/a'), '/d:/a'],
    [P('/C:'), '/c:'],
    [P('..\\x'), '!forbidden-character'],
    [P('../../../c:/a'), '!forbidden-character'],
    ['file:///C:/../a%20b', '/c:/a b'],
    ['file:///a', '/d:/a'],
    ['file:///c:/a%5C..%5Cb', '!forbidden-character'],
  ]);

  it('refuses a URL whose scheme is not file, wherever "file:" stands in it', () => {
    expect(errorOf(() => unix().resolve('profile://a')).message).to.contain('pass a path or a file URL');
  });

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
    [windows(), '/unc:/nas/docs', '!unc'],
    [windows({ unc: true }), '\\unc:\\nas\\docs\\..\\a', '/unc:/nas/docs/a'],
    [windows({ unc: true }), '/unc:/nas', '!unc'],
    [windows({ unc: true }), '/UNC:/nas/docs', '!forbidden-character'],
    [unix({ unc: true }), 'file://nas/docs', '!unc'],
    [unix({ unc: true, platform: 'macos' }), new URL('file://nas/docs'), '!unc'],
    [unix({ unc: true }), 'file:////nas/docs', '!unc'],
    [unix(), '/unc:/nas/docs', '/unc:/nas/docs'],
    [onShare, '/unc:/nas/docs/a', '/unc:/nas/docs/a'],
    [onShare, '/unc:/NAS/docs', '/unc:/NAS/docs'],
    [windows({ cwd: '//nas/caf\u00e9' }), '//nas/cafe\u0301', '!unc'],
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
    ['c:', '/c:'],
    ['c:a', '!drive-relative'],
    ['\\\\nas\\docs', '!unc'],
  ]);
});

describe('PathContext.parse', () => {
  table('examples', (context, input) => context.parse(input), [
    [windows({ cwd: undefined }), 'src\\a.ts', 'src/a.ts'],
    [windows(), '.\\a\\..\\..\\b', '../b'],
    [windows(), 'C:\\..\\a\\', '/c:/a'],
    [windows(), '/c:', '/c:'],
    [windows(), new URL('file:///C:/a%20b'), '/c:/a b'],
    [windows(), P('a/b'), 'a/b'],
    [windows(), '\\a', '!no-volume'],
    [windows(), P('/a'), '!no-volume'],
    [windows(), 'd:a', '!drive-relative'],
    [windows(), 'd:', '!drive-relative'],
    [windows(), 'a|b', '!forbidden-character'],
    [windows(), '\\\\nas\\docs', '!unc'],
    [windows({ cwd: '//nas/docs' }), '\\\\nas\\docs', '/unc:/nas/docs'],
    [unix(), './a\\b//c:/', 'a\\b/c:'],
    [unix(), '/../a', '/a'],
    [unix(), '', '!empty'],
  ]);

  const context = fc.constantFrom(
    unix(),
    windows(),
    windows({ unc: true, wildcards: true }),
    windows({ cwd: '//nas/a' }),
  );
  const starts = ['', '', '/', '\\', 'C:\\', 'd:', '/c:', '\\\\nas\\a\\', '/unc:/nas/a/', 'file:/', 'file://nas/a/'];
  const text = fc.oneof(
    wildText,
    fc.tuple(fc.constantFrom(...starts), textOf('/', '\\', '..', '.', 'a', 'B', '*', ' ')).map((two) => two.join('')),
  );
  const anyPath = fc.oneof(path, volumePath, sharePath, relativeOf(fc.oneof(windowsName, fc.constantFrom('*', '??'))));

  law('parse(format(p)) equals p', context, anyPath, fc.boolean(), (context, p, slashes) => {
    const written = outcome(() => [context.format(p, { slashes })]);
    fc.pre(Array.isArray(written));
    expect(context.parse(written[0]).equals(p, context)).to.equal(true);
  });

  table('except after a first name "file:", in any case', (text) => unix().parse(unix().format(P(text))), [
    ...['file:/a', 'FILE:/a', 'fIle:/a'].map((text) => [text, '/a']),
    ...['files:/a', 'a/file:/b', '/file:/a'].map((text) => [text, text]),
  ]);

  law('resolve(parse(x)) equals resolve(x)', context, fc.oneof(text, anyPath), (context, input) => {
    fc.pre(outcome(() => context.parse(input) && 'read') === 'read');
    expect(context.resolve(context.parse(input))).to.deep.equal(context.resolve(input));
  });

  law('resolve reads the text of any path that it gave', context, fc.oneof(text, anyPath), (context, input) => {
    const resolved = outcome(() => context.resolve(input));
    fc.pre(!resolved.startsWith('!'));
    expect(context.resolve(resolved).canonical).to.equal(resolved);
  });
});

describe('a context with wildcards', () => {
  const context = windows({ wildcards: true, unc: true });

  table('its members', (member, input, options) => context[member](input, options), [
    ['resolve', 'src/*', '/d:/code/app/src/*'],
    ['resolve', 'a', { from: 'C:\\?' }, '/c:/?/a'],
    ['resolve', '~\\*', { expand: true }, '/c:/Users/me/*'],
    ['resolve', 'file:///c:/%3F', '/c:/?'],
    ['resolve', P('*'), '/d:/code/app/*'],
    ['parse', 'a.vue?type=script', 'a.vue?type=script'],
    ['relative', 'D:\\code\\*', '../*'],
    ['display', 'd:/code/app/src/*', 'src\\*'],
    ['format', P('/unc:/nas/docs/**/a?'), '\\\\nas\\docs\\**\\a?'],
    ['format', P('/c:/*/aux'), '!reserved-name'],
    ['resolve', '*|a', '!forbidden-character'],
    ...['\\\\n*\\docs', '\\\\nas\\?', '/unc:/nas/*', 'file://nas/*'].map((text) => [
      'parse',
      text,
      '!forbidden-character',
    ]),
    ...['/unc:/n*/docs', '/unc:/nas/?', '/unc:/nas/docs*'].map((text) => ['format', P(text), '!forbidden-character']),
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
  const unixText = textOf('/', '/', '.', '..', '../', 'a', 'A', 'c:', '\\', '~').filter(
    // Text such as `ac://` is refused as a URL.
    (text) => text !== '' && !/^[a-z][a-z.]+:\/\//i.test(text),
  );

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

  law(
    'parse never takes for relative what node:path calls absolute',
    fc.oneof(unixText, windowsText, wildText),
    (text) => {
      for (const [context, theirs] of [
        [unix(), posix],
        [windows({ unc: true }), win32],
      ]) {
        if (theirs.isAbsolute(text)) expect(outcome(() => context.parse(text).isAbsolute())).not.to.equal(false);
      }
    },
  );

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
