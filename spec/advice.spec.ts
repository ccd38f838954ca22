import { expect } from 'chai';
import fc from 'fast-check';
import ignore from 'ignore';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { escapeGlob, glob } from '../lib/glob.js';
import { PathContext, PathError, PathMap, pathSchema, UnixPath } from '../lib/index.js';
import { unix, windows } from './support/contexts.js';
import { commonName, law, pathOf, volumePath, wildText, windowsName } from './support/laws.js';
import { recipe } from './support/manual.js';
import { errorOf, P, table, withProcess } from './support/table.js';

const { fromWindows, fromHybrid, fromUserInput, fromFileURL, fromMounted } = UnixPath;
const unc = { unc: true };
const wildcards = true;
const expand = { expand: true };
const READ_AS_WINDOWS = "read that text as Windows syntax first, with fromWindows or a context's parse";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

// Each row: a call that is refused, the fix that its message names, and the same call after following that fix.
// prettier-ignore
const rows = [
  [() => P(''), 'write "." for the current directory', () => P('.')],
  [() => P('a\0'), 'remove it', () => P('a')],
  [() => P('a'.repeat(70_000)), 'use a shorter path', () => P('a')],
  [() => P('/../../a'), 'remove each ".." that does', () => P('/a')],
  [() => P(1), 'pass a string or a UnixPath', () => P('1')],
  [() => P(new URL('file:///a')), 'read a URL with fromFileURL', () => fromFileURL(new URL('file:///a'))],
  [() => new UnixPath('a'), 'use UnixPath.from, fromWindows, fromHybrid or fromArcs', () => UnixPath.from('a')],
  [() => UnixPath.fromArcs('a'), 'pass an array or another iterable', () => UnixPath.fromArcs(['a'])],
  [() => UnixPath.fromArcs(['a/b']), 'split it, use join, or replace the "/" if it is part of a name', () => UnixPath.fromArcs(['a', 'b']).join('a/b')],
  [() => UnixPath.fromArcs(['a', '']), 'leave it out', () => UnixPath.fromArcs(['a'])],
  [() => UnixPath.fromArcs([], true), 'pass { absolute }', () => UnixPath.fromArcs([], { absolute: true })],
  [() => UnixPath.fromArcs([], { absolute: 1 }), 'pass true or false', () => UnixPath.fromArcs([], { absolute: true })],
  [() => UnixPath.tryFrom('a', 'dos'), /^use one of unix, windows, /, () => UnixPath.tryFrom('a', 'windows')],
  [() => pathSchema({ kind: 'any' }), 'use absolute or relative', () => pathSchema({ kind: 'relative' })],
  [() => new PathMap(['a']), 'pass a [path, value] pair', () => new PathMap([['a', 1]])],
  [() => P('a').edit(), 'pass a callback', () => P('a').edit(() => {})],
  [() => P('a').edit(async () => {}), 'await what it needs first, and edit synchronously', () => P('a').edit(() => {})],
  [() => P('a').slice('1'), 'pass a number', () => P('a').slice(1)],
  [() => P('/a').toSpecifier(), 'call relativeTo first', () => P('/a').relativeTo('/b').toSpecifier()],
  ...['/d:/a', '/unc:/nas/docs/a'].map((text) => [() => P(text).toSpecifier(), /^call relativeTo first, or from another volume or share use toFileURL as the recipe "An import specifier"/, () => [P(text).relativeTo(P(text).dir).toSpecifier(), recipe('specifier')(windows(unc), P(text), P('/c:/main.js'))]]),
  [() => P('a').join('/b'), 'pass a relative path, or put "." before it to append it all the same', () => P('a').join('./b')],
  [() => P('a').joinWithin('../b'), 'remove the "..", or use join if it is trusted', () => P('a').joinWithin('b').join('../b')],
  [() => P('a').joinWithin('..\\b'), 'pass a part that stays inside, or use join if it is trusted', () => P('a').joinWithin('c\\b').join('..\\b')],
  ...[['.'], ['b\\..'], ['b', '../c'], []].map((parts) => [() => P('a').joinBelow(...parts), 'pass the name of something in that directory', () => P('a').joinBelow('b', 'c')]),
  [() => P('a').makeAbsolute('b'), 'pass one that starts at the root', () => P('a').makeAbsolute('/b')],
  [() => P('a').makeAbsolute('C:\\b'), 'read Windows text with fromWindows', () => P('a').makeAbsolute(fromWindows('C:\\b'))],
  [() => P('a').makeAbsolute('C:/'), 'read Windows text with fromWindows', () => P('a').makeAbsolute(fromWindows('C:/'))],
  [() => P('a').asAbsolute(), 'if that is expected, resolve it with makeAbsolute', () => P('a').makeAbsolute('/b').asAbsolute()],
  ...['C:\\a', 'C:/a', 'C:/', '\\\\nas\\a'].map((text) => [() => P(text).asAbsolute(), 'read Windows text with fromWindows', () => fromWindows(text, unc).asAbsolute()]),
  [() => P('/a').asRelative(), 'if that is expected, get the way to it with relativeTo', () => P('/a').relativeTo('/b').asRelative()],
  [() => P('a').relativeTo('../b'), 'call makeAbsolute on both', () => P('a').makeAbsolute('/c').relativeTo(P('../b').makeAbsolute('/c'))],
  [() => P('/a/x').rebase('/b', '/c'), 'name a directory that holds it', () => P('/a/x').rebase('/a', '/c')],
  [() => P('/c:/a/x').rebase('C:\\A', '/c:'), 'pass the context whose rules allow that spelling', () => P('/c:/a/x').rebase('C:\\A', '/c:', windows())],
  [() => P('..').withExt('a'), 'join a name to it first', () => P('..').join('x').withExt('a')],
  [() => P('a').withName('b/c'), 'pass text other than "", "." and "..", without "/"', () => P('a').withName('c')],
  [() => P('a').joinExt('b/c'), 'leave out the "/"', () => P('a').joinExt('bc')],

  [() => fromWindows(P('a')), 'pass a string', () => fromWindows('a')],
  [() => fromWindows('c:a'), 'put a separator after the colon', () => fromWindows('c:\\a')],
  [() => fromWindows('\\a'), 'start it with one, such as c:, or use fromHybrid', () => [fromWindows('c:\\a'), fromHybrid('\\a')]],
  [() => fromWindows('\\\\.\\pipe\\a'), 'pass a path on a volume, such as c:\\a', () => fromWindows('c:\\a')],
  [() => fromWindows('C:\\a.txt:12'), 'remove or replace it', () => fromWindows('C:\\a.txt12')],
  [() => fromWindows('file:///C:/a'), 'read a URL with fromFileURL', () => fromFileURL('file:///C:/a')],
  [() => fromWindows('.\\My App"'), 'double the backslash', () => fromWindows('.\\My App\\')],
  [() => fromHybrid('C:\\My App" --force'), 'double the backslash', () => fromHybrid('C:\\My App\\')],
  [() => fromHybrid('C:"'), 'double the backslash', () => fromHybrid('C:\\')],
  [() => fromWindows('\\\\nas\\a'), 'pass { unc: true } to allow it', () => fromWindows('\\\\nas\\a', unc)],
  [() => fromWindows('\\\\nas'), 'name both, and pass { unc: true }', () => fromWindows('\\\\nas\\a', unc)],
  [() => fromWindows('\\\\nas', unc), 'name both', () => fromWindows('\\\\nas\\a', unc)],
  [() => fromHybrid('"C:\\a"'), 'read it with fromUserInput', () => fromUserInput('"C:\\a"')],
  [() => fromHybrid('"C:\\a'), 'pass one path with nothing around it', () => fromHybrid('C:\\a')],
  [() => fromHybrid('"C:\\a" "C:\\b"'), 'pass one path with nothing around it', () => fromHybrid('C:\\a')],
  [() => fromHybrid('file:///a'), 'read it with fromFileURL', () => fromFileURL('file:///a')],
  [() => fromHybrid('https://a/b'), 'pass a path', () => fromHybrid('/b')],
  [() => fromMounted('//nas/a', '/mnt'), 'read it with fromWindows and { unc: true }, or start it with one "/"', () => [fromWindows('//nas/a', unc), fromMounted('/nas/a', '/mnt')]],
  ...['\\\\nas\\a', '\\\\?\\C:\\a'].map((text) => [() => fromMounted(text, '/mnt'), 'read it with fromWindows and { unc: true }', () => fromWindows(text, unc)]),

  [() => P('/a').toWindows(), 'place it below one, such as /c:', () => P('/c:/a').toWindows()],
  [() => P('/c:/Why?').toWindows(), 'rename it', () => P('/c:/Why').toWindows()],
  [() => P('/d:/a').relativeTo('/c:/b').toWindows(), 'use an absolute path to reach another volume', () => P('/d:/a').toWindows()],
  [() => P('/c:').join('dbo\\Tables').toWindows(), READ_AS_WINDOWS, () => P('/c:').join(fromWindows('dbo\\Tables')).toWindows()],
  [() => windows().format(P('/c:').join('dbo\\*')), READ_AS_WINDOWS, () => windows({ wildcards }).format(P('/c:').join(windows({ wildcards }).parse('dbo\\*')))],
  [() => P('aux.c').toWindows(), 'rename it', () => P('aux1.c').toWindows()],
  [() => P('/c:/aux.c').toWindows(), 'rename it, or pass { verbatim: true }', () => P('/c:/aux.c').toWindows({ verbatim: true })],
  [() => P('a').toWindows({ verbatim: true }), 'call makeAbsolute first', () => P('a').makeAbsolute('/c:').toWindows({ verbatim: true })],

  [() => P('a').toFileURL(), 'call makeAbsolute first', () => P('a').makeAbsolute('/').toFileURL()],
  [() => P('/a\ud800').toFileURL(), 'remove it', () => P('/a').toFileURL()],
  [() => P('/unc:/localhost/a').toFileURL(unc), 'name the server 127.0.0.1', () => P('/unc:/127.0.0.1/a').toFileURL(unc)],
  [() => P('/unc:/büro/a').toFileURL(unc), 'use its ASCII name or its IPv4 address', () => P('/unc:/xn--bro-hoa/a').toFileURL(unc)],
  [() => P('/unc:/dav@SSL/a').toFileURL(unc), 'write it with toWindows instead', () => P('/unc:/dav@SSL/a').toWindows(unc)],
  [() => fromFileURL('file://dav@SSL@8443/a', unc), 'read it in Windows syntax instead, as \\\\server@SSL\\share', () => fromWindows('\\\\dav@SSL@8443\\a', unc)],
  [() => P('/unc:/nas/a').toMounted('/mnt'), 'map it to a drive, and use that', () => P('/n:').toMounted('/mnt')],
  [() => fromFileURL(P('/a')), 'pass a URL or its text', () => fromFileURL('file:///a')],
  [() => fromFileURL(''), 'pass a URL, such as file:///a', () => fromFileURL('file:///a')],
  [() => fromFileURL('/a'), 'pass one, such as file:///a', () => fromFileURL('file:///a')],
  [() => fromFileURL('file:a'), 'write it as file:///a', () => fromFileURL('file:///a')],
  [() => fromFileURL('file:///a%2Fb'), 'write the separator unescaped', () => fromFileURL('file:///a/b')],
  [() => fromFileURL('file:///a%'), 'write a literal "%" as %25', () => fromFileURL('file:///a%25')],
  [() => fromFileURL('file:///a%00'), 'remove it', () => fromFileURL('file:///a')],
  [() => fromFileURL('file:///a\tb'), 'remove it, or escape it with "%"', () => fromFileURL('file:///a%09b')],
  [() => fromFileURL('file://nas:445/a', unc), 'leave it out', () => fromFileURL('file://nas/a', unc)],
  [() => fromFileURL('file://[::1]/a', unc), "use the server's name", () => fromFileURL('file://nas/a', unc)],

  [() => fromUserInput('""'), 'write "." for the current directory', () => fromUserInput('"."')],
  [() => fromUserInput('/a\n/b'), 'pass one at a time', () => ['/a', '/b'].map(fromUserInput)],
  [() => fromUserInput("'/a' '/b'"), 'pass one at a time', () => ["'/a'", "'/b'"].map(fromUserInput)],
  [() => fromUserInput("'a' 'b'"), 'pass one at a time, or if it is one path, swap its outer quotes for double quotes', () => ["'a'", `"a' 'b"`].map(fromUserInput)],
  [() => fromUserInput('"a" "b"'), 'pass one at a time, or if it is one path, swap its outer quotes for single quotes', () => ['"a"', `'a" "b'`].map(fromUserInput)],
  [() => fromUserInput('/a /b'), 'pass one at a time, or put a single one in quotes', () => fromUserInput('"/a /b"')],
  [() => fromUserInput('""/a""'), 'remove all but one pair of quotes around the path', () => fromUserInput('"/a"')],
  [() => fromUserInput('/a\\ b\\'), 'remove the last backslash', () => fromUserInput('/a\\ b')],
  [() => fromUserInput('a\\ b'), 'remove it if it is an escape, or write "/" for it', () => ['a b', 'a/ b'].map(fromUserInput)],
  [() => fromUserInput('"\\303\\251"'), 'run git with -z, which leaves names as they are', () => fromUserInput('é')],
  [() => fromUserInput(utf16('a').toString()), 'decode it as UTF-16, with TextDecoder', () => fromUserInput(new TextDecoder('utf-16').decode(utf16('a')))],
  [() => fromUserInput('Jos\ufffd'), 'read the text in its real encoding', () => fromUserInput('José')],
  [() => withProcess({}, () => fromUserInput('~')), 'pass { home }', () => withProcess({}, () => fromUserInput('~', { home: '/h' }))],
  [() => withProcess({}, UnixPath.cwd), 'use an absolute path instead', () => withProcess({}, () => P('/a'))],

  [() => new PathContext({ platform: 'dos' }), 'use windows, macos or unix', () => new PathContext({ platform: 'windows' })],
  [() => unix({ cwd: 'a' }), 'pass one that starts at the root', () => unix({ cwd: '/a' })],
  [() => windows({ cwd: '\\a' }), 'start it with one', () => windows({ cwd: 'c:\\a' })],
  [() => unix({ env: new Map() }), 'pass an object such as process.env', () => unix({ env: process.env })],
  [() => unix({ env: { A: 1 } }), 'make it a string', () => unix({ env: { A: '1' } })],
  [() => unix().resolve(1), 'pass a string, a UnixPath or a URL', () => unix().resolve('1')],
  [() => unix().relative('/a', P('/b')), 'pass { from }', () => unix().relative('/a', { from: P('/b') })],
  [() => unix().format('a'), 'resolve it first', () => unix().format(unix().resolve('a'))],
  [() => windows().format(P('/c:/aux')), 'rename it, or pass { verbatim: true }', () => windows().format(P('/c:/aux'), { verbatim: true })],
  [() => windows().format(P('aux')), 'rename it', () => windows().format(P('aux1'))],
  [() => windows().format(P('/c:/aux'), { verbatim: true, slashes: true }), 'leave out slashes', () => windows().format(P('/c:/aux'), { verbatim: true })],
  [() => windows().resolve('//nas/a'), 'make the context with { unc: true } to allow it', () => windows(unc).resolve('//nas/a')],
  [() => windows({ cwd: undefined }).resolve('a'), 'make the context with { cwd }', () => windows().resolve('a')],
  [() => windows({ home: undefined }).resolve('~', expand), 'make the context with { home }', () => windows().resolve('~', expand)],
  [() => unix().resolve('$A', expand), 'give it a value', () => unix({ env: { A: 'a' } }).resolve('$A', expand)],
  [() => unix().resolve('${DATA:-a}', expand), 'write the name alone', () => unix().resolve('${DATA}', expand)],
  [() => windows({ env: { A: '|' } }).resolve('%A%', expand), 'correct it or its variables', () => windows({ env: { A: 'a' } }).resolve('%A%', expand)],
  [() => windows({ env: { A: '*' } }).resolve('%A%', expand), 'correct it or its variables, or make the context with { wildcards: true }', () => windows({ env: { A: '*' }, wildcards }).resolve('%A%', expand)],
  [() => windows().resolve('a*'), 'remove or replace it, or make the context with { wildcards: true }', () => windows({ wildcards }).resolve('a*')],
  [() => windows().format(P('a?')), 'rename it, or make the context with { wildcards: true }', () => windows({ wildcards }).format(P('a?'))],
  [() => P('/c:').startsWith('C:\\*', windows()), /wildcards: true }$/, () => P('/c:').startsWith('C:\\*', windows({ wildcards }))],
  [() => windows(unc).resolve('//nas/*'), 'remove or replace it', () => windows(unc).resolve('//nas/a')],
  [() => windows(unc).format(P('/unc:/nas/*')), 'rename it', () => windows(unc).format(P('/unc:/nas/a'))],
  [() => windows().parse('\\a'), 'use resolve to take the current one', () => windows().resolve('\\a')],
  [() => windows().parse('c:'), 'put a separator after the colon', () => windows().parse('c:\\')],
  [() => unix().resolve('https://a/b'), 'pass a path or a file URL', () => unix().resolve('file:///b')],
  [() => unix(unc).resolve('file://nas/a'), 'use its mounted path', () => unix().resolve('/mnt/a')],
  [() => PathContext.prototype.resolve.call({ ...unix() }, 'a'), 'pass the copy to new PathContext', () => new PathContext({ ...unix() }).resolve('a')],

  [() => glob(['a', '']), 'leave it out', () => glob(['a'])],
  [() => glob('!'), 'put a pattern after it', () => glob('!a')],
  [() => glob('[z-a]'), 'correct it, or use escapeGlob for plain text', () => glob(['[a-z]', escapeGlob('[z-a]')])],
  [() => glob('C:\\a\\*'), 'write its separators as "/"', () => glob('C:/a/*')],
  [() => glob('src\\data\\*'), 'write its separators as "/"', () => glob('src/data/*')],
  [() => glob(`${'*a'.repeat(2000)}@(b|c)`)(`${'a'.repeat(6000)}b`), 'use a simpler pattern', () => glob('*a@(b|c)')(`${'a'.repeat(6000)}b`)],
  [() => glob('*', { ignore: '!a' }), 'drop the "!" to exclude it, or use the "ignore" package to include it again', () => [glob('*', { ignore: 'a' }), ignore().add('!a')]],
  [() => glob('*', { cwd: '/a' }), /^use base, /, () => glob('*', { base: '/a' })],
  [() => glob('a'.repeat(33_000)), 'use a shorter pattern', () => glob('a')],
  [() => glob('{a,b}'.repeat(20)), 'use a wildcard or a class in place of some braces', () => glob('[ab]'.repeat(20))],
];

const fixOf = ({ message }) => message.slice(message.lastIndexOf('; ') + 2, -1);

describe('the fix that a message names', () => {
  for (const [refused, fix, followed] of rows) {
    it(`works: ${fix}`, () => {
      const error = errorOf(refused);
      expect(error).to.be.instanceOf(PathError);
      if (fix instanceof RegExp) expect(fixOf(error)).to.match(fix);
      else expect(fixOf(error)).to.equal(fix);
      expect(followed).not.to.throw();
    });
  }

  it('has a row for each fix that ends a call of refuse', () => {
    const fixes = rows.map(([refused]) => fixOf(errorOf(refused)));
    const sources = readdirSync('lib', { recursive: true }).filter((file) => file.endsWith('.ts'));
    const named = sources.flatMap((file) => [
      ...readFileSync(`lib/${file}`, 'utf8').matchAll(/refuse\('.*, '([^']+)'\)+(?: : \w+)?;$/gm),
    ]);
    expect(named.length).to.be.above(40);
    expect(fixes).to.include.members(named.map(([, fix]) => fix.replaceAll('\\\\', '\\')));
  });

  const readers = { fromWindows, fromHybrid, fromUserInput, fromFileURL };
  const text = fc.tuple(fc.constantFrom('', '"', 'C:\\', 'file:///'), wildText).map((parts) => parts.join(''));
  const refusalOf = (read, input) => {
    try {
      read(input, { home: '/home' });
    } catch (error) {
      return error;
    }
  };

  law('is never the same reader, nor one that finds the same fault', text, (input) => {
    for (const [name, read] of Object.entries(readers)) {
      const error = refusalOf(read, input);
      const advised = error && /from[A-Z]\w+/.exec(fixOf(error))?.[0];
      expect(advised).not.to.equal(name);
      const next = advised && refusalOf(readers[advised], input);
      // Text may have a second fault, and every fault of a URL has one code.
      if (next && next.code !== 'invalid-url') expect(next.code).not.to.equal(error.code);
      if (next) expect(fixOf(next)).not.to.contain(name);
    }
  });
});

describe('advice leads to what was meant', () => {
  it('for an exclusion that was negated twice', () => {
    const files = ['a.js', 'node_modules/b/c.js'];
    expect(fixOf(errorOf(() => glob('**', { ignore: ['!**/node_modules/**'] })))).to.match(/^drop the "!"/);
    expect(files.filter(glob('**', { ignore: ['**/node_modules/**'] }))).to.deep.equal(['a.js']);
  });

  const advisesContext = (text, from) => fixOf(errorOf(() => P(text).rebase(from, '/out'))).includes('context');

  table('for a rebase without the context', advisesContext, [
    ['/c:/app/src/a.ts', '/c:/app/SRC', true],
    ['/caf\u00e9/a', '/CAFE\u0301', true],
    ['/c:/app/a.ts', 'C:\\app', true],
    ['/c:/app/a.ts', 'C:/', true],
    ['/unc:/nas/docs/a', '\\\\nas\\docs', true],
    ['/c:/app/src/a.ts', '/c:/app/test', false],
    ['/c:/app/srcs/a.ts', '/c:/app/SRC', false],
    ['/c:/app/a.ts', 'app', false],
  ]);

  law('for a rebase that other rules would allow', pathOf(commonName), pathOf(commonName), (path, from) => {
    fc.pre(!path.startsWith(from));
    expect(advisesContext(path, from)).to.equal(path.startsWith(from, windows()));
  });

  const writers = [(p) => p.toWindows(unc), windows(unc).format, windows(unc).resolve];
  const advisesReading = (text) => writers.map((write) => fixOf(errorOf(() => write(P(text)))) === READ_AS_WINDOWS);

  table('for Windows text that became one name', advisesReading, [
    ['/c:/dbo\\Tables/a?', [true, true, true]],
    ['C:\\app\\a.ts', [true, true, true]],
    ['/c:/*\\a', [true, true, true]],
    ['/unc:/nas/docs\\a', [true, true, true]],
    ['/c:/a?/dbo\\Tables', [false, false, false]],
    ['../d:/dbo\\Tables', [false, false, false]],
  ]);

  law(
    'for Windows text that was joined to a directory',
    volumePath,
    fc.array(windowsName, { minLength: 2 }),
    (directory, names) => {
      const text = names.join('\\');
      expect(advisesReading(directory.join(text))).to.deep.equal([true, true, true]);
      for (const read of [fromWindows, windows().parse]) {
        expect(directory.join(read(text)).toWindows()).to.equal(directory.join(...names).toWindows());
      }
    },
  );

  const afterSwappingQuotes = (text) => {
    const quote = fixOf(errorOf(() => fromUserInput(text))).endsWith('double quotes') ? '"' : "'";
    return fromUserInput(quote + text.slice(1, -1) + quote);
  };

  table('for one path that looks like a list', afterSwappingQuotes, [
    ["'/m/Talkin' 'Bout.mp3'", "/m/Talkin' 'Bout.mp3"],
    ["'C:\\m\\Talkin' 'Bout.mp3'", "/c:/m/Talkin' 'Bout.mp3"],
    ['"/m/12" "Mix.mp3"', '/m/12" "Mix.mp3'],
  ]);

  it('for a file that is to be included again', () => {
    expect(ignore().add(['gen/**', '!gen/keep.js']).filter(['gen/a.js', 'gen/keep.js'])).to.deep.equal(['gen/keep.js']);
  });

  it('for a root before a closing quote', () => {
    const { resolve } = windows({ cwd: 'C:\\app' });
    expect(fixOf(errorOf(() => resolve('C:"')))).to.equal('double the backslash');
    expect(['C:\\', 'C:'].map((text) => resolve(text).canonical)).to.deep.equal(['/c:', '/c:/app']);
  });

  (process.platform === 'win32' ? it : it.skip)('for the same on a real command line, on Windows', () => {
    const received = (argument) =>
      spawnSync(process.execPath, ['-p', 'process.argv[1]', argument], {
        argv0: 'node',
        windowsVerbatimArguments: true,
        encoding: 'utf8',
      }).stdout.trim();
    expect(['"C:\\"', '"C:\\\\"'].map(received)).to.deep.equal(['C:"', 'C:\\']);
  });

  it("for a URL's path that is to be appended", () => {
    const site = P('/site');
    const joins = ['join', 'joinBelow', 'joinWithin'].map((method) => (part) => site[method](part));
    for (const join of [...joins, (part) => site.join('.', part)]) {
      expect(fixOf(errorOf(() => join('/js/a.js')))).to.contain('put "." before it');
      expect(join('./js/a.js').canonical).to.equal('/site/js/a.js');
    }
    const { issues } = pathSchema({ kind: 'relative' })['~standard'].validate('/js/a.js');
    expect(fixOf(issues[0])).to.equal('pass a relative path');
  });

  const blamesEncoding = (text) =>
    [fromUserInput, windows().resolve].map((read) => errorOf(() => read(text)).message.includes('UTF-16'));
  const lines = utf16('C:\\a.txt\r\n日本\r\nC:\\b.txt\r\n').toString().split('\n').slice(0, -1);

  table('for text from a UTF-16 file', blamesEncoding, [
    ...lines.map((line) => [line, [true, true]]),
    [utf16('a').toString('latin1'), [true, true]],
    [utf16('a').swap16().toString(), [true, true]],
    [Buffer.from('ab', 'utf16le').toString(), [true, true]],
    ['C:\\a\0', [false, false]],
    ['C:\\a\0\0\0', [false, false]],
    ['./a\0./b\0', [false, false]],
  ]);
});

describe('the fix for a forbidden character', () => {
  const [otherVolume, rename] = ['use an absolute path to reach another volume', 'rename it'];

  table('in a path that is written', (text) => fixOf(errorOf(() => P(text).toWindows())), [
    ...['../../d:/a', '../D:', 'd:/a', '../unc:/nas/docs'].map((text) => [text, otherVolume]),
    ...['a/d:/b', '../d:a'].map((text) => [text, rename]),
  ]);

  table('in text that is read', (text) => fixOf(errorOf(() => fromWindows(text))), [
    ['a"', 'double the backslash'],
    ['a" b', 'double the backslash'],
    ['FILE:/a', 'read a URL with fromFileURL'],
    ...['a"b', '" a', '"a" b', 'profile:/a'].map((text) => [text, 'remove or replace it']),
  ]);
});
