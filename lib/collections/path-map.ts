import { checkFunction, checkIterable } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { defineHooks } from './hooks.js';
import { closestEntry, entriesUnder } from './key-index.js';
import { mapIterator } from './mapped-iterator.js';
import { PathCollection, pathOfKey, type Visited } from './path-collection.js';
import { asStored, entryBeforeDraft, rawOf, watchKeys } from './wrappers.js';

// Replaced and never changed, so that a patch carries a key's spelling and value together. An array, because Vue
// would unwrap a ref held in an object.
type Entry<V> = readonly [path: UnixPath, value: V];

function toPair<V>(entry: Entry<V>): [UnixPath, V] {
  return [entry[0], entry[1]];
}

/** The entry to write. If the value is no new one, it is the old entry: Vue and immer take any other for a change. */
function entryFor<V>(map: PathMap<V>, key: string, path: UnixPath, value: V): Entry<V> {
  const before = entryBeforeDraft(map.entriesByKey, key);
  const restores = before !== undefined && Object.is(before[1], value);
  // Reading the present entry drafts it, and then writing the old one is a change. Only a spelling makes us read it.
  if (restores && !map.ignoreCase && !map.ignoreUnicodeForm) return before;
  const present = rawOf(map.entriesByKey).get(key);
  if (present !== undefined && Object.is(present[1], value)) return present;
  const spelled = present?.[0] ?? path;
  return restores && spelled.equals(before[0]) ? before : [spelled, value];
}

/**
 * A Map whose keys are paths, compared by value and kept in insertion order. Every method takes a path or a string in
 * Unix syntax, or also in Windows syntax if the options are a context for Windows. A bad key gets a `PathError` and
 * changes nothing.
 */
export class PathMap<V> extends PathCollection {
  /** @internal */
  readonly entriesByKey = new Map<string, Entry<V>>();

  /** @internal */
  get content(): Map<string, unknown> {
    return this.entriesByKey;
  }

  /** Takes `[key, value]` pairs, such as the parsed JSON of another map. */
  constructor(entries?: Iterable<readonly [PathLike, V]> | null, options?: CompareOptions) {
    super(options);
    defineHooks(PathMap.prototype, 'PathMap', (map) => new Map(map));
    for (const pair of checkIterable(entries ?? [])) {
      if (!Array.isArray(pair)) refuse('wrong-type', pair, 'is not an entry', 'pass a [path, value] pair');
      this.set(pair[0] as PathLike, pair[1] as V);
    }
  }

  /** The value at the key, if there is one. */
  get(key: PathLike): V | undefined {
    return this.entriesByKey.get(this.keyOf(key))?.[1];
  }

  /** Sets the value. A key that is already there keeps its place and its spelling. */
  set(key: PathLike, value: V): this {
    const path = pathOfKey(this, key);
    const text = this.keyOf(path);
    const entries = this.entriesByKey;
    entries.set(text, entryFor(this, text, path, asStored(entries, value)));
    return this;
  }

  /** The value at the key, after setting it to `value` if the key is missing. */
  getOrInsert(key: PathLike, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value at the key, after setting it to `compute(key)` if the key is missing. */
  getOrInsertComputed(key: PathLike, compute: (key: UnixPath) => V): V {
    checkFunction(compute);
    const path = pathOfKey(this, key);
    if (this.has(path)) return this.get(path) as V;
    const value = compute(path);
    this.set(path, value);
    // Read back, to get Vue's proxy of the value. A watcher may have deleted it by now.
    return this.has(path) ? (this.get(path) as V) : value;
  }

  /** The entry at `path` or at its nearest ancestor. Costs the path's depth. */
  closest(path: PathLike): [UnixPath, V] | undefined {
    const entry = closestEntry(this.entriesByKey, this.keyOf(path));
    return entry && toPair(entry);
  }

  /**
   * The entries now at or below `directory`. Costs what it finds. They are sorted by spelling, even where keys ignore
   * case. To put parents first then, sort with `([a], [b]) => UnixPath.compare(a, b, map)`.
   */
  under(directory: PathLike): MapIterator<[UnixPath, V]> {
    return entriesUnder(this.entriesByKey, this.keyOf(directory))
      .map(toPair)
      .sort((a, b) => UnixPath.compare(a[0], b[0]))
      .values();
  }

  /** The keys, in insertion order. */
  keys(): MapIterator<UnixPath> {
    return mapIterator(watchKeys(this.entriesByKey).values(), (entry) => entry[0]);
  }

  /** The values, in insertion order. */
  values(): MapIterator<V> {
    return mapIterator(this.entriesByKey.values(), (entry) => entry[1]);
  }

  /** The `[key, value]` pairs, in insertion order. */
  entries(): MapIterator<[UnixPath, V]> {
    return mapIterator(this.entriesByKey.values(), toPair);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): MapIterator<[UnixPath, V]> {
    return this.entries();
  }

  /** Calls `visit` for each entry, in insertion order. */
  forEach(visit: (value: V, key: UnixPath, map: Visited<PathMap<V>>) => void, thisArg?: unknown): void {
    checkFunction(visit);
    for (const [path, value] of this) visit.call(thisArg, value, path, this as never);
  }

  /** The `[text, value]` pairs, which the constructor reads back. The options are not among them. */
  toJSON(): [string, V][] {
    return Array.from(this, ([path, value]) => [path.toString(), value]);
  }
}

/** A `PathMap` without the members that write. */
export interface ReadonlyPathMap<V> extends Omit<
  PathMap<V>,
  'clear' | 'delete' | 'deleteUnder' | 'forEach' | 'getOrInsert' | 'getOrInsertComputed' | 'set'
> {
  /** Calls `visit` for each entry, in insertion order. */
  forEach(visit: (value: V, key: UnixPath, map: Visited<ReadonlyPathMap<V>>) => void, thisArg?: unknown): void;
}
