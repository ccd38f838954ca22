import { readFlag } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { peek } from '../base/reflect.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { pathOf } from '../path/unix-path.js';
import { readString, type StringSyntax, syntaxBeside } from '../syntax/beside-options.js';
import { type Fold, foldOf } from '../text/folding.js';
import { keysUnder } from './key-index.js';
import { rawOf } from './wrappers.js';

/**
 * What `PathMap` and `PathSet` share. It holds one Map in an ordinary field and has no private state, because immer
 * turns a drafted subclass of Map into a plain Map, and a proxy cannot reach `#private` members.
 */
export abstract class PathCollection {
  /** Whether keys that differ only in case are one key. */
  readonly ignoreCase: boolean;

  /** Whether keys that differ only in Unicode form are one key. */
  readonly ignoreUnicodeForm: boolean;

  /**
   * @internal How a string is read. Only a collection for Windows has it, so it also chooses how keys are compared.
   * Enumerable, or immer would not copy it.
   */
  declare readonly keySyntax?: StringSyntax;

  /** @internal The whole content, in insertion order, by folded text. Each change of a key is one write to it. */
  abstract get content(): Map<string, unknown>;

  /** @internal */
  protected constructor(options: CompareOptions | undefined) {
    this.ignoreCase = readFlag(options, 'ignoreCase');
    this.ignoreUnicodeForm = readFlag(options, 'ignoreUnicodeForm');
    // The options may be another collection, as they are for the result of a set operation.
    const syntax = (peek(options, 'keySyntax') as StringSyntax | undefined) ?? syntaxBeside(options);
    if (syntax !== 'unix') this.keySyntax = syntax;
  }

  /** The number of keys. */
  get size(): number {
    return this.content.size;
  }

  /** `'Object'`, because Vue makes nothing reactive that has a tag of its own. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** Whether the key is there. */
  has(key: PathLike): boolean {
    return this.content.has(this.keyOf(key));
  }

  /** Removes the key, and tells whether it was there. */
  delete(key: PathLike): boolean {
    return this.content.delete(this.keyOf(key));
  }

  /** Removes every key at or below `directory`, and gives their count. Costs what it finds. */
  deleteUnder(directory: PathLike): number {
    const entries = this.content;
    // A watcher woken by one deletion may have done the next already.
    return keysUnder(rawOf(entries), this.keyOf(directory)).filter((key) => entries.delete(key)).length;
  }

  /** Removes every key. */
  clear(): void {
    this.content.clear();
  }

  /** @internal */
  keyOf(path: PathLike): string {
    const text = typeof path === 'string' ? readString(path, this.keySyntax ?? 'unix') : UnixPath.canonize(path);
    return this.ignoreCase || this.ignoreUnicodeForm ? foldOfKeys(this)(text) : text;
  }
}

/** The rule by which this collection compares its keys. */
export function foldOfKeys(collection: PathCollection): Fold {
  return foldOf(collection.ignoreCase, collection.ignoreUnicodeForm, collection.keySyntax !== undefined);
}

/** The path that a key stands for in this collection. */
export function pathOfKey(collection: PathCollection, key: PathLike): UnixPath {
  return typeof key === 'string' ? pathOf(readString(key, collection.keySyntax ?? 'unix')) : UnixPath.from(key);
}

/** The members that a read-only view of either class leaves out. It has its own `forEach`, which passes a view. */
export type NotInViews = 'clear' | 'delete' | 'deleteUnder' | 'forEach';
