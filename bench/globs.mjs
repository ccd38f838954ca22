// A compiled glob beside a compiled Minimatch and picomatch, on patterns of several shapes.
import { Minimatch } from 'minimatch';
import assert from 'node:assert';
import picomatch from 'picomatch';
import { UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';
import { flat, listing } from './listing.mjs';
import { geometricMean, printTable, timePerCall } from './measure.mjs';

const texts = flat(listing.map((text) => text.slice('/home/dev/app/'.length)));
const paths = texts.map(UnixPath.from);

const patterns = [
  '**/*.{js,ts}',
  '**/{lib,dist}/**/*.{js,ts}',
  'node_modules/typescript/lib/**/*.d.ts',
  '**/node_modules/**',
  '**/!(*.d).ts',
  '**/[a-c]*',
];
// As in the ignore list of a tool: most paths match none of them.
const forty = [
  ...'test tests __tests__ fixtures coverage tmp docs examples bench vendor'.split(' ').map((name) => `**/${name}/**`),
  ...'log snap md txt png svg css html yml lock'.split(' ').map((ext) => `**/*.${ext}`),
  ...'LICENSE* CHANGELOG* *.test.* *.spec.* *.min.js tsconfig*.json .npmignore .env* Makefile *~'
    .split(' ')
    .map((name) => `**/${name}`),
  ...'src build out public scripts packages/*/dist apps/*/build .github .vscode target'
    .split(' ')
    .map((name) => `${name}/**`),
];

const rows = [];
for (const [title, list] of [...patterns.map((each) => [`\`${each}\``, [each]]), ['a list of forty', forty]]) {
  const matches = glob(list);
  const compiled = list.map((each) => new Minimatch(each));
  const [only] = compiled;
  const ours = (i) => matches(paths[i]);
  const theirs = list.length === 1 ? (i) => only.match(texts[i]) : (i) => compiled.some((each) => each.match(texts[i]));
  // The one difference allowed: our `dir/**` also matches a file named `dir`.
  texts.forEach((text, i) => assert.equal(ours(i), theirs(i) || compiled.some((each) => each.match(`${text}/`)), text));
  const isMatch = picomatch(list.length === 1 ? list[0] : list);
  const fastest = (i) => isMatch(texts[i]);
  texts.forEach((text, i) => assert.equal(ours(i), fastest(i), text));
  const [time, ...others] = await timePerCall(texts.length, [ours, theirs, fastest]);
  const share = `${((100 * paths.filter(matches).length) / paths.length).toFixed(0)}%`;
  rows.push([title, share, time, ...others.map((other) => other / time)]);
}
rows.push(['geometric mean', '-', ...[2, 3, 4].map((column) => geometricMean(rows.map((row) => row[column])))]);

printTable(
  'Globs. Their time over ours: above 1x, we are faster',
  ['Pattern', 'Paths that match', 'unix-path', 'Minimatch', 'picomatch'],
  rows.map(([title, share, time, ...ratios]) => [
    title,
    share,
    `${time.toFixed(0)} ns`,
    ...ratios.map((ratio) => `${ratio.toFixed(2)}x`),
  ]),
);
