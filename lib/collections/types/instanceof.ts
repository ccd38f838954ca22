// What `value instanceof PathSet` narrows to. The classes declare a `Symbol.hasInstance` of this type, which exists for
// the compiler only. `Mixed` is the class with its default key: `PathSet<UnixPath>`, or such a `PathMap`.

// Trick: a spelled-out predicate.
//
//   export const Mine = class extends PathSet {};
//
// The user's declaration file must write the type of each static member, and cannot import a name from here. The
// condition is always true, but its result has no name, so the compiler writes it out. Only an installed package shows
// this, so the test is in scripts/consumer/types.ts.
export type InstanceTest<Mixed> = Mixed extends unknown ? Predicate<Mixed> : never;

// Trick: the class as `this`.
//
//   if (value instanceof Subclass) value.ownMember;
//
// A subclass inherits the predicate, which must therefore narrow to the class that it is called on.
type Predicate<Mixed> = <Class>(this: Class, value: unknown) => value is InstanceOf<Class, Mixed>;

// Trick: at least a size.
//
//   if (value instanceof (isMap ? PathMap : PathSet)) value.size;
//
// For a union of classes the compiler leaves `Class` unresolved, and knows of `Instance` only what its constraint says.
type InstanceOf<Class, Mixed> = Class extends { prototype: infer Instance extends { size: number } }
  ? WithoutAnyKeys<Instance, Mixed>
  : never;

// Trick: no keys of type `any`.
//
//   if (value instanceof PathSet) value.forEach((key) => key.misspelled); // must be an error
//
// The `prototype` of a generic class has `any` for each type argument. No path is a symbol, so only `any` lets the keys
// fit `Iterable<symbol>`, and then `Mixed` takes the place of the instance.
//
// Trick: a generic subclass stays itself.
//
//   if (value instanceof GenericSubclass) value.ownMember;
//
// Its keys are `any` as well. So `Mixed` must also fit `Instance`, which it does not if that has further members.
type WithoutAnyKeys<Instance, Mixed> = [Instance, Mixed] extends [{ keys(): Iterable<symbol> }, Instance]
  ? Mixed
  : Instance;
