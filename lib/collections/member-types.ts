import type { PathLike, UnixPath } from '../path/kinds.js';

// `Then` if `Key` is either kind. `[UnixPath] extends [Key]` is invariant: `const all: PathSet = files` would fail.
export type IfPlain<Key, Then, Else> = ((key: Key) => void) extends (key: UnixPath) => void ? Then : Else;

// `NoInfer` is for `new PathSet([absolute]).add(relative)`. `Key` is `never` while the compiler has yet to infer it,
// and then the inner set of `new PathSet(new Set())` must take its type from `PathLike`.
/** What may get into a collection. A string shows no kind, so only a collection of either kind takes one. */
export type KeyLike<Key> = [Key] extends [never] ? PathLike : IfPlain<Key, PathLike, NoInfer<Key>>;

// `value instanceof PathSet` would give keys of type `any`. Only those fit `symbol`, and then this gives `Plain`, but
// for a subclass. `size` is what is still known after `value instanceof (isMap ? PathMap : PathSet)`. The condition in
// the first line has the type spelled out in the declarations of `export const Mine = class extends PathSet {}`.
export type InstanceTest<Plain> = Plain extends unknown ? Predicate<Plain> : never;
type Predicate<Plain> = <Class>(this: Class, value: unknown) => value is Instance<Class, Plain>;
type Instance<Of, Plain> = Of extends { prototype: infer Own extends { size: number } } ? NoAny<Own, Plain> : never;
type NoAny<Own, Plain> = [Own, Plain] extends [{ keys(): Iterable<symbol> }, Own] ? Plain : Own;

export type NotInViews = 'clear' | 'delete' | 'deleteUnder' | 'forEach';

// immer's `Draft` and Vue's `reactive` type whatever fits `ReadonlyMap<infer K, infer V>` as a plain Map, and likewise
// a Set, so `draft.files.under('/a')` would not compile. Yet a PathMap must still fit `ReadonlyMap<UnixPath, V>`.
// The two signatures of `has` achieve both: `K` is inferred from the second, with `bigint`, and then checked against
// the first, which takes none. The members are mapped one by one, as the compiler would infer nothing through `Omit`.
// The condition makes the compiler spell the type out, so that a user's declarations need not name it.
/** The collection as `forEach` passes it to its callback. Each can be assigned to the other. */
export type Visited<Collection> =
  Collection extends Iterable<unknown>
    ? { readonly [Key in Exclude<keyof Collection, 'has' | symbol>]: Collection[Key] } & {
        readonly [Symbol.iterator]: Collection[typeof Symbol.iterator];
        readonly [Symbol.toStringTag]: string;
        has(key: PathLike | symbol): boolean;
        has(key: PathLike | bigint, unused: never): boolean;
      }
    : never;
