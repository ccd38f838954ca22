// The members by which immer drafts a collection, and Node prints one.
import { immerable } from 'immer';
import { defineHidden, type Inspect, INSPECT } from '../base/reflect.js';

const beingPrinted = new WeakSet();

/**
 * Makes instances draftable, and print as the Map or Set that `toBuiltIn` gives, under their own name. The first
 * constructor to run does it, because doing it at load would keep an unused class in a user's bundle.
 */
export function defineHooks<Collection extends object>(
  prototype: Collection,
  name: string,
  toBuiltIn: (collection: Collection) => object,
): void {
  if (Object.hasOwn(prototype, INSPECT)) return;
  defineHidden(prototype, {
    [immerable]: true,
    [INSPECT](this: Collection, depth: number | null, options: object, inspect?: Inspect): unknown {
      if (inspect === undefined) return toBuiltIn(this);
      if (depth !== null && depth < 0) return `[${name}]`;
      // Each print makes a new Map, so the printer cannot see a cycle by itself.
      if (beingPrinted.has(this)) return '[Circular]';
      beingPrinted.add(this);
      try {
        return inspect(toBuiltIn(this), { ...options, depth }).replace(/^(?:Map|Set)/, name);
      } finally {
        beingPrinted.delete(this);
      }
    },
  });
}
