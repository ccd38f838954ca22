import { checkFunction, checkIterable } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { peek } from '../base/reflect.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { defineHooks } from './hooks.js';
import { closestEntry, entriesUnder } from './key-index.js';
import { mapIterator } from './mapped-iterator.js';
import type { IfPlain, InstanceTest, KeyLike, NotInViews, Visited } from './member-types.js';
import { PathCollection, pathOfKey } from './path-collection.js';
import { entryBeforeDraft, rawOf } from './wrappers.js';

/** The other side of a set operation: an iterable of paths, or the keys of a Map or anything like one. */
export type PathSource = (Iterable<PathLike> & object) | KeyedByPath;

interface KeyedByPath {
  has(key: never): boolean;
  keys(): Iterator<PathLike>;
}

function pathsIn(source: PathSource): Iterable<unknown> {
  const isKeyed = typeof peek(source, 'has') === 'function' && typeof peek(source, 'keys') === 'function';
  if (!isKeyed) return checkIterable(source);
  const keys: unknown[] = [...{ [Symbol.iterator]: () => (source as KeyedByPath).keys() }];
  // A list may have those two methods as well, as Immutable's does. Its keys are its indexes.
  return keys[0] === 0 ? checkIterable(source) : keys;
}

/** `source` as a set that compares keys as `model` does. */
function alike(model: PathSet, source: PathSource): PathSet {
  if (
    source instanceof PathSet &&
    source.ignoreCase === model.ignoreCase &&
    source.ignoreUnicodeForm === model.ignoreUnicodeForm
  ) {
    return source;
  }
  return new PathSet(pathsIn(source) as Iterable<PathLike>, model);
}

/** The paths of `set` whose presence in `other` is as wanted. */
function* select<Key extends UnixPath>(set: PathSet<Key>, other: PathSet, present: boolean): SetIterator<Key> {
  for (const [key, path] of set.pathsByKey) if (other.pathsByKey.has(key) === present) yield path;
}

function isEmpty(paths: Iterator<UnixPath>): boolean {
  return paths.next().done === true;
}

/**
 * A Set of paths, compared by value and kept in insertion order. Every method takes a path or a string in Unix syntax,
 * or also in Windows syntax if the options are a context for Windows. A bad key gets a `PathError` and changes nothing.
 * Set operations use the receiver's options, and pass them on. The compiler alone checks `Key`, the kind of path.
 */
export class PathSet<Key extends UnixPath = UnixPath> extends PathCollection {
  /** For the compiler only: it types the result of the usual `instanceof`. */
  declare static [Symbol.hasInstance]: InstanceTest<PathSet>;

  /** @internal Named apart from a map's field, or chai would call an empty set and an empty map equal. */
  readonly pathsByKey = new Map<string, Key>();

  /** @internal */
  get content(): Map<string, unknown> {
    return this.pathsByKey;
  }

  // The second signature is for keys that are not of the expected kind: `new PathSet(['/a']) as Set<AbsolutePath>`.
  /** Takes paths or strings, such as parsed JSON. A copy drops the options: `new PathSet(old, old)` keeps them. */
  constructor(paths?: (Iterable<KeyLike<Key>> & object) | null, options?: CompareOptions);
  constructor(paths?: (Iterable<IfPlain<Key, PathLike, Key>> & object) | null, options?: CompareOptions);
  constructor(paths?: Iterable<unknown> | null, options?: CompareOptions) {
    super(options);
    defineHooks(PathSet.prototype, 'PathSet', (set) => new Set(set));
    for (const path of checkIterable(paths ?? [])) this.add(path as Key);
  }

  /** Adds the path. One that is already there keeps its place and its spelling. */
  add(key: KeyLike<Key>): this {
    const path = pathOfKey(this, key) as Key;
    const text = this.keyOf(path);
    const entries = this.pathsByKey;
    const before = entryBeforeDraft(entries, text);
    entries.set(text, rawOf(entries).get(text) ?? (before?.equals(path) ? before : path));
    return this;
  }

  /** The member that is `path` or its nearest ancestor. Costs the path's depth. */
  closest(path: PathLike): Key | undefined {
    return closestEntry(this.pathsByKey, this.keyOf(path));
  }

  /**
   * The members now at or below `directory`. Costs what it finds. They are sorted by spelling, even where keys ignore
   * case. To put parents first then, sort with `(a, b) => UnixPath.compare(a, b, set)`.
   */
  under(directory: PathLike): SetIterator<Key> {
    return entriesUnder(this.pathsByKey, this.keyOf(directory)).sort(UnixPath.compare).values();
  }

  // Without the signatures that take a `ReadonlyPathSet`, the class would not fit the `Set` type of ES2025.
  // `IfPlain` lets a function of `(other: ReadonlyPathSet | string[])` stand in for a plain set's `union`.

  /** A new set of the paths in either. It keeps the kind if `other` is an iterable of that kind. */
  union(other: IfPlain<Key, PathSource, Iterable<Key>>): PathSet<Key>;
  union(other: ReadonlyPathSet): PathSet;
  union(other: PathSource): PathSet;
  union(other: PathSource): PathSet {
    return new PathSet([...this, ...alike(this, other)], this);
  }

  /** A new set of the paths in both, in this set's order and spelling. */
  intersection(other: ReadonlyPathSet): PathSet<Key>;
  intersection(other: PathSource): PathSet<Key>;
  intersection(other: PathSource): PathSet<Key> {
    return new PathSet<Key>(select(this, alike(this, other), true), this);
  }

  /** A new set of the paths that `other` lacks. */
  difference(other: ReadonlyPathSet): PathSet<Key>;
  difference(other: PathSource): PathSet<Key>;
  difference(other: PathSource): PathSet<Key> {
    return new PathSet<Key>(select(this, alike(this, other), false), this);
  }

  /** A new set of the paths in just one of the two. It keeps the kind as `union` does. */
  symmetricDifference(other: IfPlain<Key, PathSource, Iterable<Key>>): PathSet<Key>;
  symmetricDifference(other: ReadonlyPathSet): PathSet;
  symmetricDifference(other: PathSource): PathSet;
  symmetricDifference(other: PathSource): PathSet {
    const that = alike(this, other);
    return new PathSet([...select(this, that, false), ...select(that, this, false)], this);
  }

  /** Whether `other` has every path of this set. */
  isSubsetOf(other: ReadonlyPathSet): boolean;
  isSubsetOf(other: PathSource): boolean;
  isSubsetOf(other: PathSource): boolean {
    return isEmpty(select(this, alike(this, other), false));
  }

  /** Whether this set has every path of `other`. */
  isSupersetOf(other: ReadonlyPathSet): boolean;
  isSupersetOf(other: PathSource): boolean;
  isSupersetOf(other: PathSource): boolean {
    return isEmpty(select(alike(this, other), this, false));
  }

  /** Whether the two have no path in common. */
  isDisjointFrom(other: ReadonlyPathSet): boolean;
  isDisjointFrom(other: PathSource): boolean;
  isDisjointFrom(other: PathSource): boolean {
    return isEmpty(select(alike(this, other), this, true));
  }

  /** The paths, in insertion order. */
  values(): SetIterator<Key> {
    return this.pathsByKey.values();
  }

  /** The same as `values`. */
  keys(): SetIterator<Key> {
    return this.values();
  }

  /** The same as `values`. */
  [Symbol.iterator](): SetIterator<Key> {
    return this.values();
  }

  /** A `[path, path]` pair for each path, as a Set gives. */
  entries(): SetIterator<[Key, Key]> {
    return mapIterator(this.values(), (path) => [path, path]);
  }

  /** Calls `visit` for each path, in insertion order. */
  forEach(visit: (value: Key, key: Key, set: Visited<PathSet<Key>>) => void, thisArg?: unknown): void {
    checkFunction(visit);
    for (const path of this) visit.call(thisArg, path, path, this as never);
  }

  /** The canonical texts, which the constructor reads back. The options are not among them. */
  toJSON(): string[] {
    return Array.from(this, String);
  }
}

/** A `PathSet` without the members that write. */
export interface ReadonlyPathSet<Key extends UnixPath = UnixPath> extends Omit<PathSet<Key>, NotInViews | 'add'> {
  /** Calls `visit` for each path, in insertion order. */
  forEach(visit: (value: Key, key: Key, set: Visited<ReadonlyPathSet<Key>>) => void, thisArg?: unknown): void;
}
