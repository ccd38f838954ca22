// Collections made from collections, and set operations between sides of unequal size.
import assert from 'node:assert';
import { PathMap, PathSet, UnixPath } from 'unix-path';
import { manyTexts } from './listing.mjs';
import { printTable, timeAll } from './measure.mjs';

const pairsOf = (keys) => keys.map((key, index) => [key, index]);

async function cloneRow(title, ours, copyNative) {
  assert.equal(ours.clone().size, copyNative().size);
  const [time, nativeTime] = await timeAll([() => ours.clone(), copyNative]);
  return [title, `${Math.round(time / 1000)} µs`, `${(nativeTime / time).toFixed(2)}x`];
}

const texts = manyTexts(10_000);
const [nativeMap, nativeSet] = [new Map(pairsOf(texts)), new Set(texts)];
const copyMap = () => new Map(nativeMap);

printTable(
  'A clone of 10,000 keys',
  ['Clone', 'unix-path', 'new Map(map) or new Set(set)'],
  [
    await cloneRow('PathMap', new PathMap(nativeMap), copyMap),
    await cloneRow('PathMap, ignoreCase', new PathMap(nativeMap, { ignoreCase: true }), copyMap),
    await cloneRow('PathSet', new PathSet(nativeSet), () => new Set(nativeSet)),
  ],
);

// Each answer needs a look at all three keys.
const paths = manyTexts(100_000).map(UnixPath.from);
const [set, map] = [new PathSet(paths), new PathMap(pairsOf(paths))];
const [inside, outside] = [new PathSet(paths.slice(-3)), new PathSet(['/x', '/y', '/z'])];
const operations = {
  isDisjointFrom: (other) => outside.isDisjointFrom(other),
  isSubsetOf: (other) => inside.isSubsetOf(other),
  intersection: (other) => inside.intersection(other).size === 3,
};

const rows = [];
for (const [title, operation] of Object.entries(operations)) {
  assert.ok(operation(set) && operation(map));
  const times = await timeAll([() => operation(set), () => operation(map)]);
  rows.push([title, ...times.map((time) => `${Math.round(time)} ns`)]);
}
printTable('A set of 3 keys against 100,000', ['Operation', 'In a PathSet', 'In a PathMap'], rows);
