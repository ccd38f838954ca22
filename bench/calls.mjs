// The calls that real programs make beside the six headline ones, each against what Node offers.
import assert from 'node:assert';
import { posix, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PathContext, UnixPath } from 'unix-path';
import { flat, listing } from './listing.mjs';
import { printTable, timePerCall } from './measure.mjs';

const CWD = '/home/dev/app';
const texts = listing.filter((text) => !posix.basename(text).startsWith('.'));
const each = (make) => flat(texts.map(make));

const directoryTexts = each((text) => posix.dirname(text));
const parts = each((text, i) => ['./', '../', './lib/', '../lib/'][i % 4] + posix.basename(text));
const relativeTexts = each((text) => text.slice(CWD.length + 1));
const dotted = each((_, i) => `./${relativeTexts[i]}`);
const slashed = each((text) => `${text}/`);
const climbing = each((text) => `/..${text}`);
const hrefs = each((text) => pathToFileURL(text).href);
const volumeTexts = each((text) => `c:${text}`);
const backslashed = each((_, i) => relativeTexts[i].replaceAll('/', '\\'));

const paths = texts.map(UnixPath.from);
const directories = directoryTexts.map(UnixPath.from);
const volumePaths = each((text) => `/c:${text}`).map(UnixPath.from);
const unix = new PathContext({ platform: 'unix', cwd: CWD });
const windows = new PathContext({ platform: 'windows', cwd: 'C:\\Users\\dev\\app' });

function lengthOfAncestors(path) {
  let length = 0;
  for (const ancestor of path.ancestors()) length += ancestor.toString().length;
  return length;
}

function lengthUpward(path) {
  let length = 0;
  for (const directory of path.upward()) length += directory.toString().length;
  return length;
}

function lengthOfDirnames(text) {
  let length = 0;
  for (let directory = text; directory !== '/'; length += directory.length) directory = posix.dirname(directory);
  return length;
}

// Each row: our call, what it runs against, both sides, and how to spell their result as ours.
const rows = [
  [
    'join of ./a, ../a, ./lib/a, ../lib/a',
    'posix.join',
    (i) => directories[i].join(parts[i]).toString(),
    (i) => posix.join(directoryTexts[i], parts[i]),
  ],
  ['from of ./x', 'posix.normalize', (i) => UnixPath.from(dotted[i]).toString(), (i) => posix.normalize(dotted[i])],
  [
    'from of x/',
    'posix.normalize',
    (i) => UnixPath.from(slashed[i]).toString(),
    (i) => posix.normalize(slashed[i]),
    (text) => text.slice(0, -1),
  ],
  ['fromFileURL', 'fileURLToPath', (i) => UnixPath.fromFileURL(hrefs[i]).toString(), (i) => fileURLToPath(hrefs[i])],
  ['toWindows', 'win32.normalize', (i) => volumePaths[i].toWindows(), (i) => win32.normalize(volumeTexts[i])],
  ['hasExt', 'extname and ===', (i) => paths[i].hasExt('.js'), (i) => posix.extname(texts[i]) === '.js'],
  ['a walk of ancestors()', 'a dirname loop', (i) => lengthOfAncestors(paths[i]), (i) => lengthOfDirnames(texts[i])],
  [
    'a walk of upward()',
    'a dirname loop',
    (i) => lengthUpward(paths[i]),
    (i) => texts[i].length + lengthOfDirnames(texts[i]),
  ],
  [
    'context.resolve, Unix',
    'posix.resolve',
    (i) => unix.resolve(relativeTexts[i]).toString(),
    (i) => posix.resolve(CWD, relativeTexts[i]),
  ],
  [
    'context.resolve, Windows',
    'win32.resolve',
    (i) => windows.resolve(backslashed[i]).toString(),
    (i) => win32.resolve('C:\\Users\\dev\\app', backslashed[i]),
    (text) => text.replace('C:', '/c:').replaceAll('\\', '/'),
  ],
];

for (const [title, , ours, theirs, respell = (result) => result] of rows) {
  texts.forEach((text, i) => assert.equal(ours(i), respell(theirs(i)), `${title} of ${text}`));
}

const table = [];
for (const [title, against, ours, theirs] of rows) {
  const [time, other] = await timePerCall(texts.length, [ours, theirs]);
  table.push([title, `${time.toFixed(0)} ns`, against, `${(other / time).toFixed(2)}x`]);
}
printTable('Their time over ours: above 1x, we are faster', ['Call', 'unix-path', 'Against', 'Ratio'], table);

const [accepted, refused] = await timePerCall(texts.length, [
  (i) => UnixPath.tryFrom(texts[i]).toString(),
  (i) => UnixPath.tryFrom(climbing[i]) === undefined,
]);
const multiple = `${(refused / accepted).toFixed(1)} times`;
console.log(`\ntryFrom takes ${accepted.toFixed(0)} ns to accept and ${refused.toFixed(0)} ns to refuse: ${multiple}.`);
