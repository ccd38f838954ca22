import { checkFunction, checkIterable } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { defineHooks } from './hooks.js';
import { closestEntry, entriesUnder } from './key-index.js';
import { mapIterator } from './mapped-iterator.js';
import { type NotInViews, PathCollection, pathOfKey } from './path-collection.js';
import { comparesAs, overridesKeys, type PathSource, pathsIn } from './path-source.js';
import type { InstanceTest } from './types/instanceof.js';
import type { FallbackKeyLike, IfMixed, KeyLike } from './types/key-kind.js';
import type { Visited } from './types/visited.js';
import { entryBeforeDraft, rawOf, watchKeys } from './wrappers.js';

/** A collection's content, where only the folded texts of its keys matter. */
type Keys = ReadonlyMap<string, unknown>;

/** `source` as a set that compares keys as `model` does. */
function alike(model: PathSet, source: PathSource): PathSet {
  if (source instanceof PathSet && comparesAs(model, source)) return source;
  return new PathSet(pathsIn(source) as Iterable<PathLike>, model);
}

/** The keys of `source`, folded as `model` folds them. A set or a map that has them so already is not copied. */
function keysAlike(model: PathSet, source: PathSource): Keys {
  const isMapAlike = !(source instanceof PathSet) && comparesAs(model, source) && !overridesKeys(source);
  return isMapAlike ? watchKeys(source.content) : alike(model, source).pathsByKey;
}

function someKey(keys: Keys, test: (text: string) => boolean): boolean {
  for (const text of keys.keys()) if (test(text)) return true;
  return false;
}

function isSubset(part: Keys, whole: Keys): boolean {
  // The sizes come first, because immer copies a drafted Map whole before it can be walked.
  return part.size <= whole.size && !someKey(part, (text) => !whole.has(text));
}

function overlap(a: Keys, b: Keys): boolean {
  return a.size > b.size ? overlap(b, a) : someKey(a, (text) => b.has(text));
}

// Not a method, and no method calls `clone` or `filter`: a subclass may have its own members of any such name.
/** A new set with the options of `set`, and those of its paths that `keep` accepts. No key is read again. */
function copyWhere<Key extends UnixPath>(set: PathSet<Key>, keep: (path: Key, text: string) => unknown): PathSet<Key> {
  const copy = new PathSet<Key>(null, set);
  for (const [text, path] of set.pathsByKey) if (keep(path, text)) copy.pathsByKey.set(text, path);
  return copy;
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

  /**
   * Takes paths or strings, such as parsed JSON. It never infers the kind from them: write `new PathSet<AbsolutePath>`.
   * To copy a set, use `clone` or `filter`, since `new PathSet(old)` drops its options and its kind.
   */
  constructor(paths?: (Iterable<KeyLike<Key>> & object) | null, options?: CompareOptions);
  constructor(paths?: (Iterable<FallbackKeyLike<Key>> & object) | null, options?: CompareOptions);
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

  /** A new, writable `PathSet` with the same paths, options and kind. For React's state: `old.clone().add(path)`. */
  clone(): PathSet<Key> {
    return copyWhere(this, () => true);
  }

  /** A `clone` with just the paths that pass a type guard, and their kind: `set.filter((p) => p.isAbsolute())`. */
  filter<Kept extends Key>(keep: (path: Key) => path is Kept): PathSet<Kept>;
  /** A `clone` with just the paths for which `keep` is truthy: `set.filter(glob('src/*.ts'))`. */
  filter(keep: (path: Key) => unknown): PathSet<Key>;
  filter(keep: (path: Key) => unknown): PathSet<Key> {
    checkFunction(keep);
    return copyWhere(this, (path) => keep(path));
  }

  // Trick: a view as the other side.
  //
  //   const native: Set<UnixPath> = new PathSet();
  //
  // Under ES2025, `Set` has these operations too. The class fits it only by the signatures with a `ReadonlyPathSet`.
  //
  // Trick: any source for a mixed set.
  //
  //   const standIn: PathSet['union'] = (other: ReadonlyPathSet | string[]) => set.union(other);
  //
  // A stand-in must fit every signature, and this one would not fit a bare `Iterable<Key>`.

  /**
   * A new set of the paths in either. It keeps the kind if `other` is an iterable of that kind. A map is not, so pass
   * `map.keys()`.
   */
  union(other: IfMixed<Key, PathSource, Iterable<Key>>): PathSet<Key>;
  union(other: ReadonlyPathSet): PathSet;
  union(other: PathSource): PathSet;
  union(other: PathSource): PathSet {
    return new PathSet([...this, ...alike(this, other)], this);
  }

  /** A new set of the paths in both, in this set's order and spelling. */
  intersection(other: ReadonlyPathSet): PathSet<Key>;
  intersection(other: PathSource): PathSet<Key>;
  intersection(other: PathSource): PathSet<Key> {
    const keys = keysAlike(this, other);
    return copyWhere(this, (_path, text) => keys.has(text));
  }

  /** A new set of the paths that `other` lacks. */
  difference(other: ReadonlyPathSet): PathSet<Key>;
  difference(other: PathSource): PathSet<Key>;
  difference(other: PathSource): PathSet<Key> {
    const keys = keysAlike(this, other);
    return copyWhere(this, (_path, text) => !keys.has(text));
  }

  /** A new set of the paths in just one of the two. It keeps the kind as `union` does. */
  symmetricDifference(other: IfMixed<Key, PathSource, Iterable<Key>>): PathSet<Key>;
  symmetricDifference(other: ReadonlyPathSet): PathSet;
  symmetricDifference(other: PathSource): PathSet;
  symmetricDifference(other: PathSource): PathSet {
    const theirs = alike(this, other).pathsByKey;
    const result: PathSet = copyWhere(this, (_path, text) => !theirs.has(text));
    for (const [text, path] of theirs) if (!this.pathsByKey.has(text)) result.pathsByKey.set(text, path);
    return result;
  }

  /** Whether `other` has every path of this set. */
  isSubsetOf(other: ReadonlyPathSet): boolean;
  isSubsetOf(other: PathSource): boolean;
  isSubsetOf(other: PathSource): boolean {
    return isSubset(this.pathsByKey, keysAlike(this, other));
  }

  /** Whether this set has every path of `other`. */
  isSupersetOf(other: ReadonlyPathSet): boolean;
  isSupersetOf(other: PathSource): boolean;
  isSupersetOf(other: PathSource): boolean {
    return isSubset(keysAlike(this, other), this.pathsByKey);
  }

  /** Whether the two have no path in common. */
  isDisjointFrom(other: ReadonlyPathSet): boolean;
  isDisjointFrom(other: PathSource): boolean;
  isDisjointFrom(other: PathSource): boolean {
    return !overlap(this.pathsByKey, keysAlike(this, other));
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

  /**
   * The canonical texts, which the constructor reads back. The options are not among them.
   *
   * For keys of one kind, the constructor takes paths, not the stored texts: `UnixPath.from(text).asAbsolute()`.
   */
  toJSON(): string[] {
    return Array.from(this, String);
  }
}

/**
 * A `PathSet` without the members that write. immer's `Draft` does not give them back, so a draft has no `add`. Give
 * the draft the type `Editable<State>`, from "Read-only state with immer" in this package's docs/recipes.md.
 */
export interface ReadonlyPathSet<Key extends UnixPath = UnixPath> extends Omit<PathSet<Key>, NotInViews | 'add'> {
  /** Calls `visit` for each path, in insertion order. */
  forEach(visit: (value: Key, key: Key, set: Visited<ReadonlyPathSet<Key>>) => void, thisArg?: unknown): void;
}
