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

// The Map's own methods keep the tree, because immer's patches write without the collection, and Vue wakes watchers
// before the collection regains control. Neither can get between a write and its index.
function followWrites(keys: Keys, tree: KeyTree): void {
  const [set, remove, clear] = [keys.set.bind(keys), keys.delete.bind(keys), keys.clear.bind(keys)];
  defineHidden(keys, {
    set(key: string, entry: unknown): Keys {
      const { size } = keys;
      if (set(key, entry).size > size) tree.add(key);
      return keys;
    },
    delete(key: string): boolean {
      if (!remove(key)) return false;
      tree.delete(key);
      return true;
    },
    clear(): void {
      clear();
      tree.clear();
    },
  });
}

function isProxy(keys: Keys): boolean {
  try {
    Map.prototype.has.call(keys, '');
    return false;
  } catch {
    return true;
  }
}

/** The tree, unless some write could pass it by. */
function treeOf(keys: Keys): KeyTree | undefined {
  let tree = trees.get(keys);
  if (tree !== undefined || isProxy(keys)) return tree;
  // immer freezes a Map by giving it methods that throw. One frozen otherwise can still change.
  const isExtensible = Object.isExtensible(keys);
  if (!isExtensible && !Object.hasOwn(keys, 'set')) return undefined;
  trees.set(keys, (tree = new KeyTree(keys.keys())));
  if (isExtensible) followWrites(keys, tree);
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
