// Runs in an empty folder, and writes results.json there: Wine's stdout is unusable.
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import process from 'node:process';
import { PathContext, PathSet, UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';
import { outcome, portableChecks, runChecks } from './checks.mjs';

const here = () => UnixPath.cwd();
const file = () => here().join('My Files', 'café 日本.txt');
const context = new PathContext();
const open = (text, options) => readFileSync(context.format(context.resolve(text, options)), 'utf8');

function writeAndRead(path, options) {
  mkdirSync(path.parent.toNative(options), { recursive: true });
  writeFileSync(path.toNative(options), path.name);
  return [readdirSync(path.parent.toNative(options)), readFileSync(path.toNative(options), 'utf8')];
}

/** Hands the entries of a real listing, as they come, to a glob, a set and `joinWithin`. */
function useListing() {
  const { parse, format, cwd } = context;
  const entries = readdirSync('.', { recursive: true });
  const found = entries.filter(glob('My Files/*.txt', context));
  const set = new PathSet(entries, context);
  return [
    found.map((entry) => readFileSync(format(cwd.joinWithin(parse(entry))), 'utf8')),
    [...set.under('My Files')],
    found.map((entry) => set.has(entry) && file().endsWith(entry, context)),
    file().startsWith(process.cwd(), context),
  ];
}

function homeWithoutVariable() {
  const name = process.platform === 'win32' ? 'USERPROFILE' : 'HOME';
  const value = process.env[name];
  Reflect.deleteProperty(process.env, name);
  try {
    return new PathContext().resolve('~', { expand: true }).equals(UnixPath.fromNative(homedir()));
  } finally {
    process.env[name] = value;
  }
}

const fileChecks = [
  [
    'require',
    () =>
      createRequire(import.meta.url)('unix-path')
        .UnixPath.cwd()
        .equals(here()),
    true,
  ],
  ['cwd', () => here().toNative(), process.cwd().replace(/^[A-Z]:/, (volume) => volume.toLowerCase())],
  ['home', () => UnixPath.fromUserInput('~').equals(UnixPath.fromNative(homedir())), true],
  ['spaces and accents', () => writeAndRead(file()), [['café 日本.txt'], 'café 日本.txt']],
  [
    'a listing',
    () => readdirSync('.', { recursive: true }).map(UnixPath.fromNative).sort(UnixPath.compare),
    ['My Files', 'My Files/café 日本.txt'],
  ],
  ['a listing beside a context', useListing, [['café 日本.txt'], ['My Files', 'My Files/café 日本.txt'], [true], true]],
  ["the account's home", homeWithoutVariable, true],
  ['a real path', () => UnixPath.fromNative(realpathSync(file().toNative())).equals(file()), true],
  ['reading through a URL', () => readFileSync(file().toFileURL(), 'utf8'), 'café 日本.txt'],
  ['import.meta.url', () => UnixPath.fromFileURL(import.meta.url).relativeTo(here()), '../in-runtime.mjs'],
  [
    'the cwd and home of a context',
    () => [context.cwd, context.home].map((path) => context.format(path)),
    [process.cwd(), homedir()],
  ],
  ['opening relative text', () => open('./none/../My Files/café 日本.txt'), 'café 日本.txt'],
  ['opening a URL', () => open(file().toFileURL().href), 'café 日本.txt'],
];

const verbatim = { verbatim: true };

function writeListAndReadVerbatim(name) {
  const directory = context.resolve('verbatim');
  const format = (path) => context.format(path, verbatim);
  mkdirSync(format(directory));
  writeFileSync(format(directory.join(name)), 'kept');
  return readdirSync(format(directory)).map((entry) => [entry, readFileSync(format(directory.join(entry)), 'utf8')]);
}

/**
 * Tries to read a file beside the root through the text of a joined path: as it is, and stored and read back. `join`
 * shows that each way does lead to the file, so that the refusal of a guard means something.
 */
function readOutsideRoot(method) {
  mkdirSync('uploads', { recursive: true });
  writeFileSync('secret.txt', 'secret');
  const textOf = (root, part) => UnixPath.from(root)[method](part).toJSON();
  const stored = () => textOf(here().join('uploads'), '..\\secret.txt');
  const reads = [
    () => readFileSync(textOf('uploads', '..\\secret.txt'), 'utf8'),
    () => readFileSync(textOf('uploads', 'img\\..\\..\\secret.txt'), 'utf8'),
    () => open(stored()),
    () => readFileSync(UnixPath.fromHybrid(stored()).toNative(), 'utf8'),
  ];
  return reads.map(outcome);
}

/** Tries to list a root through parts that are a name on Unix, but lead back to that root on Windows. */
function listRoot(method) {
  mkdirSync('store', { recursive: true });
  writeFileSync('store/kept.txt', 'kept');
  return ['x\\..', '\\', '.\\'].map((part) =>
    outcome(() => readdirSync(UnixPath.from('store')[method](part).toJSON())),
  );
}

const windowsChecks = [
  ['cwd has a volume', () => /^[a-z]:$/.test(here().volume), true],
  ['a reserved name', () => writeAndRead(here().join('reserved/aux.c')), '!reserved-name'],
  ['a reserved name, verbatim', () => writeAndRead(here().join('reserved/aux.c'), verbatim), [['aux.c'], 'aux.c']],
  ['a final dot', () => context.format(context.resolve('a.')), '!reserved-name'],
  ['a final dot, verbatim', () => writeListAndReadVerbatim('a.'), [['a.', 'kept']]],
  ['a long path, verbatim', () => writeAndRead(here().join('long name/'.repeat(30), 'é'), verbatim), [['é'], 'é']],
  ['reading a verbatim path', () => UnixPath.fromNative(file().toNative(verbatim)).equals(file()), true],
  [
    'opening rooted text',
    () => open(`\\..${process.cwd().slice('C:'.length)}\\My Files\\café 日本.txt`),
    'café 日本.txt',
  ],
  ['opening drive-relative text', () => open(`${here().volume}My Files\\café 日本.txt`), 'café 日本.txt'],
  ['opening text in another case', () => open(file().toNative().toUpperCase()), 'café 日本.txt'],
  [
    'the way to text in another case',
    () => context.relative(file().toNative().toUpperCase()),
    'MY FILES/CAFÉ 日本.TXT',
  ],
  [
    'opening a file in %TEMP%',
    () => {
      writeFileSync(`${tmpdir()}\\unix-path.txt`, 'temporary');
      return open('%temp%\\unix-path.txt', { expand: true });
    },
    'temporary',
  ],
  ['a backslash leads out of a root with join', () => readOutsideRoot('join'), Array(4).fill('secret')],
  ['but not with joinWithin', () => readOutsideRoot('joinWithin'), Array(4).fill('!outside')],
  ['nor with joinBelow', () => readOutsideRoot('joinBelow'), Array(4).fill('!outside')],
  ['a backslash names the root itself with joinWithin', () => listRoot('joinWithin'), Array(3).fill(['kept.txt'])],
  ['but not with joinBelow', () => listRoot('joinBelow'), Array(3).fill('!outside')],
];
const unixChecks = [['a backslash in a name', () => writeAndRead(here().join('odd/a\\b:c')), [['a\\b:c'], 'a\\b:c']]];

const { platform } = process;
const results = runChecks([...portableChecks, ...fileChecks, ...(platform === 'win32' ? windowsChecks : unixChecks)]);
writeFileSync('results.json', JSON.stringify({ platform, results }));
