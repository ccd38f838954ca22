// The type of the third argument of `forEach`'s callback. It is there to keep immer and Vue from taking a collection
// for a native one.
import type { PathLike } from '../../path/kinds.js';

// Trick: two signatures of `has`.
//
//   produce(state, (draft) => void draft.files.deleteUnder('/a'));
//
// immer's `Draft` and Vue's `readonly` type whatever fits `ReadonlyMap<infer K, infer V>` as a native Map, without our
// further members, and likewise a Set. Yet a PathMap must still fit `ReadonlyMap<UnixPath, V>`. So we make the
// inference go wrong: `K` is inferred from the last signature, with `bigint`, and then checked against the first, which
// takes none. The price is that a user's own generic function of `Map<K, V>` cannot infer its types either.
//
// Trick: members mapped one by one.
//
//   readonly(state).files.closest('/a');
//
// `Omit<Collection, 'has'>` would be shorter, but the compiler infers nothing through it, and never meets the `bigint`.
//
// Trick: a spelled-out collection.
//
//   export const { forEach } = new PathSet();
//
// The user's declaration file cannot import the name `Visited`. The condition is always true, but its result has no
// name, so the compiler writes it out. Only an installed package shows this, so the test is in
// scripts/consumer/types.ts.
/** The collection as `forEach` passes it to its callback. Each can be assigned to the other. */
export type Visited<Collection> =
  Collection extends Iterable<unknown>
    ? { readonly [Member in Exclude<keyof Collection, 'has' | symbol>]: Collection[Member] } & {
        readonly [Symbol.iterator]: Collection[typeof Symbol.iterator];
        readonly [Symbol.toStringTag]: string;
        has(key: PathLike | symbol): boolean;
        has(key: PathLike | bigint, unused: never): boolean;
      }
    : never;
