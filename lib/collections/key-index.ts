// The tree of a Map's keys, built by the first query that needs it. It lives beside the Map, not in the collection, so
// deep equality, freezing and immer's copies never see it.
import { isDraft } from 'immer';
import { defineHidden } from '../base/reflect.js';
import { parentOf } from '../text/names.js';
import { startsWith } from '../text/relations.js';
import { KeyTree } from './key-tree.js';
import { watchKeys } from './wrappers.js';

type Keys = Map<string, unknown>;

// Looking up each ancestor needs no tree, but hashes every prefix, which is quadratic in the length.
const LONGEST_KEY_TO_PROBE = 1024;

const trees = new WeakMap<Keys, KeyTree>();
const scanned = new WeakSet<Keys>();

const inherited = (keys: Keys): Keys => Object.getPrototypeOf(keys) as Keys;

// These go on the Map itself, so that every write updates the tree at once. Were that left to the collection, immer's
// patches would write past it, and a Vue watcher would run between a write and the update. They act on `this`, because
// a cloning library may copy them to another Map.
const INDEXED_WRITES = {
  set(this: Keys, key: string, entry: unknown): Keys {
    const { size } = this;
    if (inherited(this).set.call(this, key, entry).size > size) trees.get(this)?.add(key);
    return this;
  },
  delete(this: Keys, key: string): boolean {
    if (!inherited(this).delete.call(this, key)) return false;
    trees.get(this)?.delete(key);
    return true;
  },
  clear(this: Keys): void {
    inherited(this).clear.call(this);
    trees.get(this)?.clear();
  },
};

function isProxy(keys: Keys): boolean {
  try {
    Map.prototype.has.call(keys, '');
    return false;
  } catch {
    return true;
  }
}

/** The tree, built if need be. A Map whose writes cannot be followed, such as one behind a proxy, gets none. */
function treeOf(keys: Keys): KeyTree | undefined {
  let tree = trees.get(keys);
  if (tree !== undefined || isProxy(keys)) return tree;
  // A Map with a `set` of its own has ours already, or the one that throws, by which immer freezes it.
  if (!Object.hasOwn(keys, 'set')) {
    // `Object.freeze` alone does not stop a Map from changing, but it does stop us from following that.
    if (!Object.isExtensible(keys)) return undefined;
    defineHidden(keys, INDEXED_WRITES);
  }
  trees.set(keys, (tree = new KeyTree(keys.keys())));
  return tree;
}

// immer copies the Map at each change, so a copy often sees just one query. A scan is far cheaper than a new tree.
function isFirstQueryOfCopy(keys: Keys): boolean {
  if (trees.has(keys) || scanned.has(keys) || !(isDraft(keys) || Object.isFrozen(keys))) return false;
  scanned.add(keys);
  return true;
}

export function keysUnder(keys: Keys, directory: string): string[] {
  const tree = isFirstQueryOfCopy(keys) ? undefined : treeOf(keys);
  return tree?.under(directory) ?? [...keys.keys()].filter((key) => startsWith(key, directory));
}

export function closestKey(keys: Keys, key: string): string | undefined {
  const tree = key.length > LONGEST_KEY_TO_PROBE ? treeOf(watchKeys(keys)) : undefined;
  if (tree !== undefined) return tree.closest(key);
  let candidate: string | undefined = key;
  while (candidate !== undefined && !keys.has(candidate)) candidate = parentOf(candidate);
  return candidate;
}

export function entriesUnder<Entry>(entries: Map<string, Entry>, directory: string): Entry[] {
  return keysUnder(watchKeys(entries), directory).map((key) => entries.get(key) as Entry);
}

export function closestEntry<Entry>(entries: Map<string, Entry>, key: string): Entry | undefined {
  const closest = closestKey(entries, key);
  return closest === undefined ? undefined : entries.get(closest);
}
