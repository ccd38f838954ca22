import { expect } from 'chai';
import { posix } from 'node:path';
import { PathContext, PathMap, PathSet, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { errorOf, outcome, P, table, withProcess } from '../support/table.js';

describe("the manual's advice on untrusted text", () => {
  const context = windows();
  const root = P('/c:/www');

  it('startsWith does not notice a name that joinWithin refuses', () => {
    expect(root.join('..\\secret.txt').startsWith(root, context)).to.equal(true);
    expect(outcome(() => root.joinWithin('..\\secret.txt'))).to.equal('!outside');
  });

  const toNative = (p) => withProcess({ platform: 'win32' }, () => p.toNative());
  const written = (name) =>
    [String, context.format, toNative].map((write) => outcome(() => write(P('.').joinWithin(name))));

  table('as text, by format and by toNative, on Windows', written, [
    ['c:a', ['c:a', '!forbidden-character', '!forbidden-character']],
    ['a\\b', ['a\\b', '!forbidden-character', '!forbidden-character']],
    ['nul', ['nul', '!reserved-name', '!reserved-name']],
  ]);

  it('text that resolves inside the root can lead outside as it is', () => {
    const text = 'file:/srv/out/x?/../../../../../secret';
    const { resolve } = unix({ cwd: '/srv/out' });
    expect(resolve(text).canonical).to.equal('/srv/out/x');
    expect([posix.resolve('/srv/out', text), resolve(`./${text}`).canonical]).to.deep.equal(
      Array(2).fill('/srv/secret'),
    );
  });

  it('joinWithin lets a name reach the root itself, and a file beside it', () => {
    const reached = (guard) => outcome(() => [root[guard]('x/..'), root[guard]('.').joinExt('json')]);
    expect(['joinWithin', 'joinBelow'].map(reached)).to.deep.equal([['/c:/www', '/c:/www.json'], '!outside']);
  });

  it('a part with a slash makes a directory', () => {
    expect(outcome(() => root.joinBelow('invoice 12/17.pdf').split())).to.deep.equal(['/c:/www/invoice 12', '17.pdf']);
  });

  for (const { platform, cwd, resolve } of [unix(), windows()]) {
    it(`stored text stays inside through the guard, but not through resolve, on ${platform}`, () => {
      const stored = cwd.joinBelow('file:/etc/x').relativeTo(cwd).toJSON();
      expect([cwd.joinBelow(stored), resolve(stored)].map((file) => file.startsWith(cwd))).to.deep.equal([true, false]);
    });
  }

  it('a context that ignores case lets more through, unless it is made with ignoreCase: false', () => {
    const isInside = (options) => P('/v/OUT/a').startsWith('/v/out', options);
    expect([unix({ platform: 'macos' }), windows(), undefined].map(isInside)).to.deep.equal([true, true, false]);
    const strict = [unix({ platform: 'macos', ignoreCase: false }), windows({ ignoreCase: false })];
    expect(strict.map(isInside)).to.deep.equal([false, false]);
  });

  table("a name that a user chose can give another user's root", (user) => P('/up').joinBelow(user), [
    ['alice/', '/up/alice'],
    ['x/../alice', '/up/alice'],
  ]);

  const takenAndWritten = (name) =>
    ['joinBelow', 'joinWithin'].flatMap((guard) => [
      root[guard](name).name,
      outcome(() => context.format(root[guard](name))),
    ]);

  table("Windows' other rules are the job of format", takenAndWritten, [
    ['...', ['...', '!reserved-name', '...', '!reserved-name']],
    ['c:a', ['c:a', '!forbidden-character', 'c:a', '!forbidden-character']],
    ['C:\\a', ['C:\\a', '!forbidden-character', 'C:\\a', '!forbidden-character']],
  ]);
});

describe("the manual's pitfalls of reading text", () => {
  const readers = [unix().resolve, windows().resolve, UnixPath.fromFileURL];

  table("an editor's URI", (text) => readers.map((read) => outcome(() => read(text))), [
    ['untitled:Untitled-1', ['/code/app/untitled:Untitled-1', '!forbidden-character', '!invalid-url']],
    ['git:/a', ['/code/app/git:/a', '!forbidden-character', '!invalid-url']],
  ]);

  const follow = (link, page) => UnixPath.fromFileURL(new URL(link, P(page).toFileURL()));

  it('resolve and join keep the escapes and the fragment of a link', () => {
    const link = '../A%20B.md#top';
    const files = [unix().resolve(link, { from: '/v/a' }), P('/v/a').join(link)];
    expect(files.map(String)).to.deep.equal(Array(2).fill('/v/A%20B.md#top'));
  });

  table('a link, read as a URL', follow, [
    ['../A%20B.md#top', '/v/a/p.md', '/v/A B.md'],
    ['../A%20B.md?raw', '/c:/c#/a/p.md', '/c:/c#/A B.md'],
    ['#top', '/v/a/p.md', '/v/a/p.md'],
    ['../../../etc/passwd', '/v/a/p.md', '/etc/passwd'],
    ...['https://site.example/a', 'mailto:a', '100%.md'].map((link) => [link, '/v/a/p.md', '!invalid-url']),
  ]);

  it("a link that is no URL gets the URL parser's error", () => {
    expect(errorOf(() => follow('https://', '/v/a/p.md'))).to.be.instanceOf(TypeError);
  });

  it('a context does not follow process.chdir, unless it is given the new directory', () => {
    const [context, start] = [new PathContext(), process.cwd()];
    process.chdir('docs');
    try {
      const files = [context.resolve('a'), context.resolve('a', { from: process.cwd() })];
      expect(files.map((file) => context.relative(file).canonical)).to.deep.equal(['a', 'docs/a']);
    } finally {
      process.chdir(start);
    }
  });

  const readEntry = (entry) => [
    unix().parse(entry),
    unix().parse(entry).isAbsolute(),
    withProcess({ platform: 'linux' }, () => UnixPath.fromNative(entry)),
  ];

  table("a listing's entry", readEntry, [
    ['file:/a', ['/a', true, 'file:/a']],
    ['dir/a', ['dir/a', false, 'dir/a']],
  ]);

  table('parse, on Unix and on Windows', (text) => [unix(), windows()].map(({ parse }) => outcome(() => parse(text))), [
    ['file:/a', ['/a', '!no-volume']],
    ['dbo\\Tables', ['dbo\\Tables', 'dbo/Tables']],
  ]);

  const expand = { expand: true };
  const expanded = (name) => [unix(), windows()].map(({ resolve }) => outcome(() => resolve(`~/${name}`, expand).name));

  table('nothing escapes a "$" or a "%"', expanded, [
    ['Main$Part.class', ['!empty', 'Main$Part.class']],
    ['Main\\$Part.class', ['!empty', '$Part.class']],
    ['Main$$Part.class', ['!empty', 'Main$$Part.class']],
    ['caf%C3%A9.zip', ['caf%C3%A9.zip', '!empty']],
    ['caf%%C3%%A9.zip', ['caf%%C3%%A9.zip', '!empty']],
    ['caf^%C3%A9.zip', ['caf^%C3%A9.zip', '!empty']],
  ]);

  const waysRound = (name) => [
    unix().resolve('~', expand).join(name),
    UnixPath.fromUserInput(`~/${name}`, { home: '/home/me' }),
  ];

  table('such a name, without expanding it', waysRound, [
    ['Main$Part.class', Array(2).fill('/home/me/Main$Part.class')],
    ['caf%C3%A9.zip', Array(2).fill('/home/me/caf%C3%A9.zip')],
  ]);

  const withoutPrefix = (text) => text.replace(/^link:/, '').replace(/^file:(?!\/)/, '');
  const readDependency = (text) => [
    unix().resolve(text),
    outcome(() => windows().resolve(text)),
    unix().resolve(withoutPrefix(text)),
  ];

  table('a dependency in package.json', readDependency, [
    ['file:../../lib', ['/code/app/lib', '!forbidden-character', '/lib']],
    ['link:../a', ['/code/app/link:../a', '!forbidden-character', '/code/a']],
    ['file:///c:/lib', ['/c:/lib', '/c:/lib', '/c:/lib']],
  ]);

  table(
    '".." in the Unix spelling of a share',
    (text) => [UnixPath.fromHybrid(text), windows({ unc: true }).resolve(text)],
    [['/unc:/nas/docs/../../other/x', ['/unc:/other/x', '/unc:/nas/docs/other/x']]],
  );

  const shareReaders = [(text) => UnixPath.fromHybrid(text, { unc: true }), windows({ unc: true }).resolve];

  table('a server without a share', (text) => shareReaders.map((read) => outcome(() => read(text))), [
    ['/unc:/nas', ['/unc:/nas', '!unc']],
    ['\\\\nas', ['!unc', '!unc']],
  ]);

  const urlReaders = [UnixPath.from, UnixPath.fromHybrid, unix().resolve];

  table("a URL's two slashes", (text) => urlReaders.map((read) => outcome(() => read(text))), [
    ['s3://bucket/a', ['s3:/bucket/a', '!invalid-url', '!invalid-url']],
    ['/vsicurl/https://host/a.tif', Array(3).fill('/vsicurl/https:/host/a.tif')],
  ]);

  table('quoting that is not recognised', UnixPath.fromUserInput, [["$'a\\tb'", "$'a/tb'"]]);

  it("WSL's stand-in for a colon is not translated", () => {
    expect(UnixPath.fromWindows('C:\\a\uf03ab').toMounted('/mnt')).to.equal('/mnt/c/a\uf03ab');
    expect(outcome(() => UnixPath.fromMounted('/mnt/c/a:b', '/mnt').toWindows())).to.equal('!forbidden-character');
  });

  for (const context of [unix(), windows()]) {
    it(`a collection does not resolve a string, on ${context.platform}`, () => {
      const file = context.resolve('src/a.ts');
      for (const collection of [new PathSet([file], context), new PathMap([[file, 1]], context)]) {
        expect([collection.has('src/a.ts'), collection.has(context.resolve('src/a.ts'))]).to.deep.equal([false, true]);
      }
    });
  }

  const { resolve, format } = windows();

  table('the argument NUL', (options) => format(resolve('NUL'), options), [
    [{}, '!reserved-name'],
    [{ verbatim: true }, '\\\\?\\D:\\code\\app\\NUL'],
  ]);
});

describe("the manual's pitfalls of a context left out", () => {
  for (const context of [windows(), unix({ platform: 'macos' })]) {
    it(`a path does not remember its context, on ${context.platform}`, () => {
      const [file, directory] = ['src/a.ts', 'SRC'].map((text) => context.resolve(text));
      const answers = (options) => [
        file.startsWith(directory, options),
        file.relativeTo(directory, options).canonical,
        outcome(() => file.rebase(directory, '/out', options)),
      ];
      expect(answers(undefined)).to.deep.equal([false, '../src/a.ts', '!outside']);
      expect(answers(context)).to.deep.equal([true, 'a.ts', '/out/a.ts']);
      expect([...new PathSet([file], context).under(directory)]).to.deep.equal([file]);
    });
  }

  const collections = [new PathMap([['C:\\app\\a.ts', 1]], windows()), new PathSet(['C:\\app\\a.ts'], windows())];
  for (const old of collections) {
    it(`a copy of a ${old.constructor.name} has the options from clone, or if they are passed`, () => {
      const answers = (copy) => ['C:\\app\\a.ts', '/c:/APP/a.ts', '/c:/app/a.ts'].map((key) => copy.has(key));
      expect(answers(new old.constructor(old))).to.deep.equal([false, false, true]);
      expect(answers(old.clone())).to.deep.equal([true, true, true]);
      expect(answers(new old.constructor(old, old))).to.deep.equal([true, true, true]);
    });

    it(`a comparison takes the flags of a ${old.constructor.name}, and a constructor its syntax too`, () => {
      const file = windows().resolve('C:\\app\\a.ts');
      const answers = (options) => ['/c:/APP', 'C:\\app'].map((directory) => file.startsWith(directory, options));
      expect(answers(old)).to.deep.equal([true, false]);
      expect(answers(windows())).to.deep.equal([true, true]);
      expect(new PathSet(['C:\\app', '/c:/APP'], old).toJSON()).to.deep.equal(['/c:/app']);
      expect(new PathMap([['C:\\app', 1]], old).toJSON()).to.deep.equal([['/c:/app', 1]]);
    });
  }
});

describe("the manual's pitfall of relativeTo", () => {
  const context = windows({ unc: true });
  const waysOf = (text, from) =>
    [context.resolve(text).relativeTo(from, context), context.relative(text, { from })].map((way) =>
      outcome(() => way.toWindows({ unc: true })),
    );

  table('it climbs out of an anchor, and context.relative does not', waysOf, [
    ['\\\\nas\\music\\a.mp3', '\\\\nas\\lists', ['..\\music\\a.mp3', '\\\\nas\\music\\a.mp3']],
    ['\\\\pc\\music', '\\\\nas\\lists', ['..\\..\\pc\\music', '\\\\pc\\music']],
    ['D:\\a', 'C:\\lists', ['!forbidden-character', 'd:\\a']],
  ]);
});
