import { isDraft, isDraftable } from 'immer';
import { checkFunction, checkIterable } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { defineHooks } from './hooks.js';
import { closestEntry, entriesUnder } from './key-index.js';
import { mapIterator } from './mapped-iterator.js';
import { type NotInViews, PathCollection, pathOfKey } from './path-collection.js';
import type { InstanceTest } from './types/instanceof.js';
import type { FallbackKeyLike, KeyLike } from './types/key-kind.js';
import type { Visited } from './types/visited.js';
import { asStored, entryBeforeDraft, rawOf, watchKeys } from './wrappers.js';

// Replaced and never changed, so that a patch carries a key's spelling and value together. An array, because Vue
// would unwrap a ref held in an object.
type Entry<V, Key> = readonly [path: Key, value: V];

function toPair<V, Key>(entry: Entry<V, Key>): [Key, V] {
  return [entry[0], entry[1]];
}

/** The entry to write. If the value is no new one, it is the old entry: Vue and immer take any other for a change. */
function entryFor<V, Key extends UnixPath>(map: PathMap<V, Key>, key: string, path: Key, value: V): Entry<V, Key> {
  const before = entryBeforeDraft(map.entriesByKey, key);
  const restores = before !== undefined && Object.is(before[1], value);
  // In `set('/a', old.get('/a'))`, reading the present entry would draft the object, which would then look like a new
  // value. So we skip that read, unless keys fold and it has to tell the spelling. A value that is never drafted, such
  // as 5, needs the read: an earlier `get` may have drafted its entry, and writing the old one over that is a change.
  if (restores && isDraftable(value) && !map.ignoreCase && !map.ignoreUnicodeForm) return before;
  const present = rawOf(map.entriesByKey).get(key);
  if (present !== undefined && Object.is(present[1], value)) return present;
  const spelled = present?.[0] ?? path;
  return restores && spelled.equals(before[0]) ? before : [spelled, value];
}

/**
 * The entry for a copy of its map. The one given may be a proxy, which immer revokes when its recipe ends, so we make
 * our own. But a drafted value stays in its drafted entry: an immer 11 before 11.2.26 drops the patches of a draft
 * inside a new array.
 */
function entryForCopy<V, Key>(entry: Entry<V, Key>): Entry<V, Key> {
  return isDraft(entry) && isDraft(entry[1]) ? entry : toPair(entry);
}

// Not a method, and no method calls `clone` or `filter`: a subclass may have its own members of any such name.
/** A new map with the options of `map`, and those of its entries that `keep` accepts. No key is read again. */
function copyWhere<V, Key extends UnixPath>(
  map: PathMap<V, Key>,
  keep: (value: V, key: Key) => unknown,
): PathMap<V, Key> {
  const copy = new PathMap<V, Key>(null, map);
  for (const [text, entry] of map.entriesByKey) {
    if (keep(entry[1], entry[0])) copy.entriesByKey.set(text, entryForCopy(entry));
  }
  return copy;
}

/**
 * A Map whose keys are paths, compared by value and kept in insertion order. Every method takes a path or a string in
 * Unix syntax, or also in Windows syntax if the options are a context for Windows. A bad key gets a `PathError` and
 * changes nothing. The compiler alone checks `Key`, the kind of path.
 */
export class PathMap<V, Key extends UnixPath = UnixPath> extends PathCollection {
  // Trick: values stay `any`.
  //
  //   if (value instanceof PathMap) value.get('a').anything();
  //
  // `instanceof Map` gives values of that type too, and with `unknown` such a program would stop compiling.
  /** For the compiler only: it types the result of the usual `instanceof`, and leaves its values `any`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  declare static [Symbol.hasInstance]: InstanceTest<PathMap<any>>;

  /** @internal */
  readonly entriesByKey = new Map<string, Entry<V, Key>>();

  /** @internal */
  get content(): Map<string, unknown> {
    return this.entriesByKey;
  }

  /**
   * Takes `[key, value]` pairs, as in parsed JSON. It never infers the kind from them: write
   * `new PathMap<number, AbsolutePath>`. To copy a map, use `clone` or `filter`, since `new PathMap(old)` drops its
   * options and its kind.
   */
  constructor(entries?: Iterable<readonly [KeyLike<Key>, V]> | null, options?: CompareOptions);
  constructor(entries?: Iterable<readonly [FallbackKeyLike<Key>, V]> | null, options?: CompareOptions);
  constructor(entries?: Iterable<unknown> | null, options?: CompareOptions) {
    super(options);
    defineHooks(PathMap.prototype, 'PathMap', (map) => new Map(map));
    for (const pair of checkIterable(entries ?? [])) {
      if (!Array.isArray(pair)) refuse('wrong-type', pair, 'is not an entry', 'pass a [path, value] pair');
      this.set(pair[0] as Key, pair[1] as V);
    }
  }

  /** The value at the key, if there is one. */
  get(key: PathLike): V | undefined {
    return this.entriesByKey.get(this.keyOf(key))?.[1];
  }

  /** Sets the value. A key that is already there keeps its place and its spelling. */
  set(key: KeyLike<Key>, value: V): this {
    const path = pathOfKey(this, key) as Key;
    const text = this.keyOf(path);
    const entries = this.entriesByKey;
    entries.set(text, entryFor(this, text, path, asStored(entries, value)));
    return this;
  }

  /** The value at the key, after setting it to `value` if the key is missing. */
  getOrInsert(key: KeyLike<Key>, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value at the key, after setting it to `compute(key)` if the key is missing. */
  getOrInsertComputed(key: KeyLike<Key>, compute: (key: Key) => V): V {
    checkFunction(compute);
    const path = pathOfKey(this, key) as Key;
    if (this.has(path)) return this.get(path) as V;
    const value = compute(path);
    this.set(path, value);
    // Read back, to get Vue's proxy of the value. A watcher may have deleted it by now.
    return this.has(path) ? (this.get(path) as V) : value;
  }

  /** The entry at `path` or at its nearest ancestor. Costs the path's depth. */
  closest(path: PathLike): [Key, V] | undefined {
    const entry = closestEntry(this.entriesByKey, this.keyOf(path));
    return entry && toPair(entry);
  }

  /**
   * The entries now at or below `directory`. Costs what it finds. They are sorted by spelling, even where keys ignore
   * case. To put parents first then, sort with `([a], [b]) => UnixPath.compare(a, b, map)`.
   */
  under(directory: PathLike): MapIterator<[Key, V]> {
    return entriesUnder(this.entriesByKey, this.keyOf(directory))
      .map(toPair)
      .sort((a, b) => UnixPath.compare(a[0], b[0]))
      .values();
  }

  /**
   * A new, writable `PathMap` with the same entries, options and kind. The values are shared, not copied. For React's
   * state: `old.clone().set(key, value)`.
   */
  clone(): PathMap<V, Key> {
    return copyWhere(this, () => true);
  }

  /** A `clone` with just the values that pass a type guard, and their type: `map.filter((v) => v !== undefined)`. */
  filter<Kept extends V>(keep: (value: V, key: Key) => value is Kept): PathMap<Kept, Key>;
  /** A `clone` with just the entries for which `keep` is truthy: `map.filter((size, path) => path.hasExt('ts'))`. */
  filter(keep: (value: V, key: Key) => unknown): PathMap<V, Key>;
  filter(keep: (value: V, key: Key) => unknown): PathMap<V, Key> {
    checkFunction(keep);
    return copyWhere(this, keep);
  }

  /** The keys, in insertion order. */
  keys(): MapIterator<Key> {
    return mapIterator(watchKeys(this.entriesByKey).values(), (entry) => entry[0]);
  }

  /** The values, in insertion order. */
  values(): MapIterator<V> {
    return mapIterator(this.entriesByKey.values(), (entry) => entry[1]);
  }

  /** The `[key, value]` pairs, in insertion order. */
  entries(): MapIterator<[Key, V]> {
    return mapIterator(this.entriesByKey.values(), toPair);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): MapIterator<[Key, V]> {
    return this.entries();
  }

  /** Calls `visit` for each entry, in insertion order. */
  forEach(visit: (value: V, key: Key, map: Visited<PathMap<V, Key>>) => void, thisArg?: unknown): void {
    checkFunction(visit);
    for (const [path, value] of this) visit.call(thisArg, value, path, this as never);
  }

  /**
   * The `[text, value]` pairs, which the constructor reads back. The options are not among them.
   *
   * For keys of one kind, the constructor takes paths, not the stored texts: `UnixPath.from(text).asAbsolute()`.
   */
  toJSON(): [string, V][] {
    return Array.from(this, ([path, value]) => [path.toString(), value]);
  }
}

type NotInMapViews = NotInViews | 'getOrInsert' | 'getOrInsertComputed' | 'set';

/**
 * A `PathMap` without the members that write. immer's `Draft` does not give them back, so a draft has no `set`. Give
 * the draft the type `Editable<State>`, from "Read-only state with immer" in this package's docs/recipes.md.
 */
export interface ReadonlyPathMap<V, Key extends UnixPath = UnixPath> extends Omit<PathMap<V, Key>, NotInMapViews> {
  /** Calls `visit` for each entry, in insertion order. */
  forEach(visit: (value: V, key: Key, map: Visited<ReadonlyPathMap<V, Key>>) => void, thisArg?: unknown): void;
}
