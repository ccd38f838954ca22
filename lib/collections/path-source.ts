// How the other side of a set operation is read.
import { checkIterable } from '../base/checks.js';
import { peek } from '../base/reflect.js';
import type { PathLike } from '../path/kinds.js';
import { foldOfKeys, PathCollection } from './path-collection.js';

/** The other side of a set operation: an iterable of paths, or the keys of a Map or anything like one. */
export type PathSource = (Iterable<PathLike> & object) | KeyedByPath;

interface KeyedByPath {
  has(key: never): boolean;
  keys(): Iterator<PathLike>;
}

export function pathsIn(source: PathSource): Iterable<unknown> {
  const isKeyed = typeof peek(source, 'has') === 'function' && typeof peek(source, 'keys') === 'function';
  if (!isKeyed) return checkIterable(source);
  const keys: unknown[] = [...{ [Symbol.iterator]: () => (source as KeyedByPath).keys() }];
  // A list may have those two methods as well, as Immutable's does. Its keys are its indexes.
  return keys[0] === 0 ? checkIterable(source) : keys;
}

/** Whether `source` is a collection that folds its keys as `model` does. */
export function comparesAs(model: PathCollection, source: unknown): source is PathCollection {
  return source instanceof PathCollection && foldOfKeys(source) === foldOfKeys(model);
}

/** Whether `keys` is a user's own method, which may list other keys than the collection holds. */
export function overridesKeys(collection: PathCollection): boolean {
  // Comparing it with `PathMap.prototype.keys` would put that class in the bundle of a user who imports only `PathSet`.
  let owner: object = collection;
  while (!Object.hasOwn(owner, 'keys')) owner = Object.getPrototypeOf(owner) as object;
  return Object.getPrototypeOf(owner) !== PathCollection.prototype;
}
