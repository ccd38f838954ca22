// Runs in an empty folder, and writes results.json there: Wine's stdout is unusable.
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import process from 'node:process';
import { PathContext, UnixPath } from 'unix-path';
import { portableChecks, runChecks } from './checks.mjs';

const here = () => UnixPath.cwd();
const file = () => here().join('My Files', 'café 日本.txt');
const context = new PathContext();
const open = (text, options) => readFileSync(context.format(context.resolve(text, options)), 'utf8');

function writeAndRead(path, options) {
  mkdirSync(path.parent.toNative(options), { recursive: true });
  writeFileSync(path.toNative(options), path.name);
  return [readdirSync(path.parent.toNative(options)), readFileSync(path.toNative(options), 'utf8')];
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
const windowsChecks = [
  ['cwd has a volume', () => /^[a-z]:$/.test(here().volume), true],
  ['a reserved name', () => writeAndRead(here().join('reserved/aux.c')), '!reserved-name'],
  ['a reserved name, verbatim', () => writeAndRead(here().join('reserved/aux.c'), verbatim), [['aux.c'], 'aux.c']],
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
];
const unixChecks = [['a backslash in a name', () => writeAndRead(here().join('odd/a\\b:c')), [['a\\b:c'], 'a\\b:c']]];

const { platform } = process;
const results = runChecks([...portableChecks, ...fileChecks, ...(platform === 'win32' ? windowsChecks : unixChecks)]);
writeFileSync('results.json', JSON.stringify({ platform, results }));
