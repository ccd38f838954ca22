import { defineHidden, type Inspect, INSPECT } from '../base/reflect.js';

const beingPrinted = new WeakSet();

/** Makes instances print as the Map or Set that `toBuiltIn` gives, under their own name. */
export function definePrinting<Collection extends object>(
  prototype: Collection,
  name: string,
  toBuiltIn: (collection: Collection) => object,
): void {
  defineHidden(prototype, {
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
