// A collection keeps the kind of its keys. Compiled against the built declarations, never run.
import { produce } from 'immer';
import {
  type AbsolutePath,
  PathContext,
  PathMap,
  PathSet,
  type ReadonlyPathMap,
  type ReadonlyPathSet,
  type RelativePath,
  UnixPath,
} from 'unix-path';
import type { PathSet as CommonJsSet } from 'unix-path' with { 'resolution-mode': 'require' };
import { reactive } from 'vue';
import { exactly } from './exactly.js';

declare const file: AbsolutePath;
declare const name: RelativePath;
declare const either: UnixPath;
declare const text: string;
declare function open(file: AbsolutePath): void;
const context = new PathContext();

// What comes out has the kind that went in.
export const files = new PathSet<AbsolutePath>([file], context);
export const sizes = new PathMap<number, AbsolutePath>([[file, 1]], context);
[...files, ...files.under('/a'), ...sizes.keys()].forEach(open);
for (const [key] of [...sizes, ...sizes.under(text), ...files.entries()]) open(key);
open(files.closest(either) ?? file);
open(sizes.closest(text)?.[0] ?? file);
files.forEach(open);
sizes.forEach((_size, key) => open(key));
sizes.getOrInsertComputed(file, (key) => key.anchor.arcs.length);
[...files.union(files).symmetricDifference([file]).intersection([text]).difference(sizes)].forEach(open);
export const names: RelativePath[] = [...new PathSet<RelativePath>([name])];

// A declared type is enough.
export class Workspace {
  readonly docs: PathMap<string, AbsolutePath> = new PathMap([], context);
  readonly shown: PathSet<AbsolutePath> = new PathSet();
  get view(): ReadonlyPathSet<AbsolutePath> {
    return this.shown;
  }
}

// Stored text gets its kind by a check.
export const loaded = new PathSet<AbsolutePath>(
  files.toJSON().map((each) => UnixPath.from(each).asAbsolute()),
  context,
);
export const copy = new PathMap<number, AbsolutePath>(sizes, sizes);

// A question takes any path or text.
export const answers = [files.has(text), files.delete(name), sizes.get(either), sizes.deleteUnder(text)];

// Only a path of that kind gets in.
// @ts-expect-error the wrong kind
files.add(name);
// @ts-expect-error of unknown kind
sizes.set(either, 1);
// @ts-expect-error text shows no kind
files.add(text);
// @ts-expect-error nor in the constructor
new PathSet<AbsolutePath>([text]);
// @ts-expect-error nor through getOrInsert
sizes.getOrInsert(text, 1);
// @ts-expect-error a union with anything else is mixed
[...files.union([name])].forEach(open);
declare const mixed: PathSet;
// @ts-expect-error a mixed set may hold relative paths
export const narrowed: PathSet<AbsolutePath> = mixed;

// @ts-expect-error a declared type does not make text absolute
export const declared: PathSet<AbsolutePath> = new PathSet([text]);
// @ts-expect-error nor a relative key
export const declaredMap: PathMap<number, AbsolutePath> = new PathMap([[name, 1]]);
// @ts-expect-error a view is no narrower than its collection
export const narrowedView: ReadonlyPathSet<AbsolutePath> = mixed;
// @ts-expect-error text has no brand either
new PathSet<UnixPath & { checked: true }>().add(text);

// A union keeps the kind only with an iterable of that kind.
exactly<PathSet<AbsolutePath>>()(files.union(new Set([file])).union(new PathSet([file])));
exactly<PathSet>()(files.symmetricDifference([text]));
exactly<PathSet>()(files.union(sizes));

// A test of the class keeps a kind that is known.
export const openAll = (given: PathSet<AbsolutePath> | string) => given instanceof PathSet && given.forEach(open);

// Without a type argument, the kind is never inferred from the first keys.
export const plain = new PathSet([file]).add(name).add(text);
export const plainMap = new PathMap([[file, 1]]).set(name, 2).set(text, 3);

// It fits where a mixed view or a native collection is wanted.
export const views: [ReadonlyPathSet, ReadonlyPathMap<number>, ReadonlyPathMap<number, AbsolutePath>] = [
  files,
  sizes,
  sizes,
];
export const widened: [PathSet, PathMap<number>, CommonJsSet<AbsolutePath>] = [files, sizes, files];
export const natives: [Set<AbsolutePath>, Map<AbsolutePath, number>] = [files, sizes];

// Drafts and reactive state keep the kind, and every member.
produce({ files, sizes }, (draft) => {
  draft.sizes.set(file, 2).deleteUnder(file);
  [...draft.files.add(file).under(file)].forEach(open);
  draft.files = files;
});
[...reactive({ files }).files.under(file)].forEach(open);

// Code that is generic in the kind.
export function withAll<Key extends UnixPath>(keys: readonly Key[]): PathSet<Key> {
  const set = new PathSet<Key>(keys);
  for (const key of keys) set.add(key);
  return set;
}
export const merged = <Key extends UnixPath>(keys: Key[], more: ReadonlyPathSet<Key>): PathSet<Key> =>
  more.union(keys).symmetricDifference(more);
