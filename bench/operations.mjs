// UnixPath beside node:path, pathe and upath, one operation at a time.
import assert from 'node:assert';
import { posix, win32 } from 'node:path';
import * as pathe from 'pathe';
import { PathContext, PathMap, UnixPath } from 'unix-path';
import upath from 'upath';
import { flat, listing, shuffled } from './listing.mjs';
import { geometricMean, loopOver, printTable, timeAll, timePerCall } from './measure.mjs';

// pathe takes the name of a dotfile for an extension, so with those the sides would not agree.
const texts = listing.filter((text) => !posix.basename(text).startsWith('.'));
const directoryTexts = flat(texts.map((text) => posix.dirname(text)));
const names = flat(texts.map((text) => posix.basename(text)));
const baseTexts = shuffled(directoryTexts);
const messyTexts = flat(names.map((name, i) => `${directoryTexts[i]}//./tmp/../${name}`));
const windowsTexts = flat(texts.map((text) => `C:${text.replaceAll('/', '\\')}`));
const volumeTexts = flat(texts.map((text) => `c:${text}`));

const paths = texts.map(UnixPath.from);
const directories = directoryTexts.map(UnixPath.from);
const bases = baseTexts.map(UnixPath.from);
const volumePaths = flat(texts.map((text) => `/c:${text}`)).map(UnixPath.from);

// Half of the paths start with their candidate, in no order that a processor could predict.
const isInside = shuffled(texts.map((_, i) => i % 2 === 0));
const otherDirectory = (i) => (texts[i].startsWith(`${baseTexts[i]}/`) ? '/home/dev/lib' : baseTexts[i]);
const candidateTexts = flat(texts.map((_, i) => (isInside[i] ? directoryTexts[i] : otherDirectory(i))));
const prefixes = flat(candidateTexts.map((text) => `${text}/`));
const candidates = candidateTexts.map(UnixPath.from);

// Equal but separate strings, or a comparison would stop at their addresses.
const twinTexts = flat(texts);
const twins = twinTexts.map(UnixPath.from);

const foldedKey = (text) => text.toLowerCase().normalize();
const macMap = new PathMap(
  paths.map((path, i) => [path, i]),
  new PathContext({ platform: 'macos' }),
);
const foldedMap = new Map(texts.map((text, i) => [foldedKey(text), i]));

const stripExt = (text, ext) => text.slice(0, text.length - ext.length);
const [source, target] = ['/home/dev/app/node_modules', '/srv/out'];

// Each row: ours, node:path, pathe, upath. They are written out so that every call site sees one library.
const headline = {
  from: [
    (i) => UnixPath.from(texts[i]).toString(),
    (i) => posix.normalize(texts[i]),
    (i) => pathe.normalize(texts[i]),
    (i) => upath.normalize(texts[i]),
  ],
  join: [
    (i) => directories[i].join(names[i]).toString(),
    (i) => posix.join(directoryTexts[i], names[i]),
    (i) => pathe.join(directoryTexts[i], names[i]),
    (i) => upath.join(directoryTexts[i], names[i]),
  ],
  parent: [
    (i) => paths[i].parent.toString(),
    (i) => posix.dirname(texts[i]),
    (i) => pathe.dirname(texts[i]),
    (i) => upath.dirname(texts[i]),
  ],
  withExt: [
    (i) => paths[i].withExt('out').toString(),
    (i) => `${stripExt(texts[i], posix.extname(texts[i]))}.out`,
    (i) => `${stripExt(texts[i], pathe.extname(texts[i]))}.out`,
    (i) => `${stripExt(texts[i], upath.extname(texts[i]))}.out`,
  ],
  relativeTo: [
    (i) => paths[i].relativeTo(bases[i]).toString(),
    (i) => posix.relative(baseTexts[i], texts[i]),
    (i) => pathe.relative(baseTexts[i], texts[i]),
    (i) => upath.relative(baseTexts[i], texts[i]),
  ],
  fromWindows: [
    (i) => UnixPath.fromWindows(windowsTexts[i]).toString(),
    (i) => win32.normalize(windowsTexts[i]).replaceAll('\\', '/'),
    (i) => pathe.normalize(windowsTexts[i]),
    (i) => upath.normalize(windowsTexts[i]),
  ],
};

const further = {
  'from, text to normalize': [
    (i) => UnixPath.from(messyTexts[i]).toString(),
    (i) => posix.normalize(messyTexts[i]),
    (i) => pathe.normalize(messyTexts[i]),
    (i) => upath.normalize(messyTexts[i]),
  ],
  'pipeline, string to string': [
    (i) => UnixPath.from(texts[i]).rebase(source, target).joinExt('gz').toString(),
    (i) => `${posix.join(target, posix.relative(source, texts[i]))}.gz`,
    (i) => `${pathe.join(target, pathe.relative(source, texts[i]))}.gz`,
    (i) => `${upath.join(target, upath.relative(source, texts[i]))}.gz`,
  ],
};

// Where node:path has no such operation, the other side is what one writes with plain strings.
const withStrings = {
  startsWith: [
    (i) => paths[i].startsWith(candidates[i]),
    (i) => texts[i].startsWith(prefixes[i]) || texts[i] === candidateTexts[i],
  ],
  // In Node 20, this is much faster than a string's own `startsWith`.
  'startsWith, against indexOf': [
    (i) => paths[i].startsWith(candidates[i]),
    (i) => texts[i].indexOf(prefixes[i]) === 0 || texts[i] === candidateTexts[i],
  ],
  'equals, against ===': [(i) => paths[i].equals(twins[i]), (i) => texts[i] === twinTexts[i]],
  'get under macOS rules, against a Map': [(i) => macMap.get(twins[i]), (i) => foldedMap.get(foldedKey(twinTexts[i]))],
  'toWindows, against an unchecked replaceAll': [
    (i) => volumePaths[i].toWindows(),
    (i) => volumeTexts[i].replaceAll('/', '\\'),
  ],
};

function checkAgreement(title, [ours, ...others]) {
  // The one difference allowed: the others write a volume as `C:`.
  const expected = (i) => (title === 'fromWindows' ? ours(i).replace('/c:', 'C:') : ours(i));
  for (const other of others) texts.forEach((text, i) => assert.equal(other(i), expected(i), `${title} of ${text}`));
}

async function timeRows(rows) {
  const timed = [];
  for (const [title, sides] of Object.entries(rows)) {
    timed.push([title, ...(await timePerCall(texts.length, sides))]);
  }
  return timed;
}

const format =
  (width) =>
  ([title, ours, ...others]) => [
    title,
    `${ours.toFixed(0)} ns`,
    ...Array.from({ length: width }, (_, i) => (others[i] ? `${(others[i] / ours).toFixed(2)}x` : '-')),
  ];

for (const [title, sides] of Object.entries({ ...headline, ...further, ...withStrings })) checkAgreement(title, sides);
assert.deepEqual(
  paths.map((path, i) => path.startsWith(candidates[i])),
  isInside,
);
const meanLength = texts.join('').length / texts.length;
console.log(`${texts.length} files, ${meanLength.toFixed(0)} characters on average; all sides agree.`);

const header = ['Operation', 'unix-path', 'node:path', 'pathe', 'upath'];
const six = await timeRows(headline);
const mean = (column) => geometricMean(six.map((row) => row[column]));
const ratios = 'Their time over ours: above 1x, we are faster';
printTable(ratios, header, [...six, ['geometric mean', ...[1, 2, 3, 4].map(mean)]].map(format(3)));
printTable('Further rows', header, (await timeRows(further)).map(format(3)));

const [mixedPaths, mixedTexts] = [shuffled(paths), shuffled(texts)];
const byArcs = (a, b) => (a.replaceAll('/', '\0') < b.replaceAll('/', '\0') ? -1 : 1);
assert.deepEqual(mixedPaths.toSorted(UnixPath.compare).map(String), mixedTexts.toSorted(byArcs));

const sink = [];
const perPath = async (title, ...calls) => [title, ...(await timeAll(calls)).map((time) => time / texts.length)];
const rest = [
  ...(await timeRows(withStrings)),
  await perPath(
    'sort, a path, against the default order',
    () => mixedPaths.toSorted(UnixPath.compare),
    () => mixedTexts.toSorted(),
  ),
  await perPath(
    'hashCode',
    loopOver(texts.length, (i) => paths[i].hashCode()),
  ),
  await perPath(
    'Object.freeze of a new object',
    loopOver(texts.length, (i) => (sink[0] = Object.freeze({ canonical: texts[i] })).canonical.length),
  ),
];
printTable('Beside plain strings', ['Operation', 'unix-path', 'strings'], rest.map(format(1)));
