// What a collection takes as a new key. A collection is "mixed" if its `Key` is all of `UnixPath`, as by default, so
// that it holds absolute and relative paths side by side.
//
// Each trick in the collections' types has a name, and the user's line that needs it. A type test has that line under
// that name, and stops compiling without the trick. It is in spec/types/tricks.mts, unless the trick's comment names
// another file.
import type { PathLike, UnixPath } from '../../path/kinds.js';

// Trick: comparing callbacks.
//
//   const mixed: PathSet = absolutes;
//
// The direct test, `[UnixPath] extends [Key]`, makes the compiler hold `Key` invariant, and then no collection of one
// kind fits a mixed one. Two callbacks ask the same question without that, given `strictFunctionTypes`.
/** `Then` if `Key` is all of `UnixPath`. `Else` if it is narrower, as `AbsolutePath` is. */
export type IfMixed<Key, Then, Else> = ((key: Key) => void) extends (key: UnixPath) => void ? Then : Else;

// Trick: no kind from the keys.
//
//   new PathSet([absolute]).add(relative);
//
// Without `NoInfer`, the first keys would settle the kind, and this set would take only absolute paths.
//
// Trick: not yet inferred.
//
//   new PathSet(new Set());
//
// The inner `new Set()` takes its type from this parameter, at a time when `Key` is still `never`. The first branch
// makes it a set of `PathLike`.
/**
 * What a collection takes as a new key. A `PathSet<AbsolutePath>` takes only an `AbsolutePath`. Where no kind is
 * declared, any path or string will do.
 */
export type KeyLike<Key> = [Key] extends [never] ? PathLike : IfMixed<Key, PathLike, NoInfer<Key>>;

// Trick: a second constructor.
//
//   new PathSet(['/a']) as Set<AbsolutePath>;
//
// The compiler infers `Key` from the type that is expected, here `AbsolutePath`, so the first signature turns the
// string away. The second has no `NoInfer`, so the keys get a say. Strings are no `Key`, which falls back to its
// constraint, and the set is mixed.
/** A path of the declared kind. Where no kind is declared, any path or string. */
export type FallbackKeyLike<Key> = IfMixed<Key, PathLike, Key>;
