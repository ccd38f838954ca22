// The public types of the class. `UnixPath` is a union, as TypeScript narrows the `else` of `isAbsolute()` only then.
import type { UncOptions } from '../base/options.js';
import { PathClass } from './unix-path.js';

/**
 * An immutable, canonical, purely lexical path. It never touches the file system.
 *
 * | Made by | Text | Parent | Stem | Ext |
 * | --- | --- | --- | --- | --- |
 * | `from('/a//b.txt')` | `/a/b.txt` | `/a` | `b` | `txt` |
 * | `from('./.env')` | `.env` | `.` | `.env` | none |
 * | `from('a/../..')` | `..` | none | `..` | none |
 * | `fromWindows('C:\\a.tar.gz')` | `/c:/a.tar.gz` | `/c:` | `a.tar` | `gz` |
 */
export const UnixPath = PathClass as unknown as UnixPathConstructor;

/** The type of the value `UnixPath`: its factories and other static members. */
export interface UnixPathConstructor extends Pick<typeof PathClass, keyof typeof PathClass> {
  /** Not for calling: use `UnixPath.from`. It lets the class be passed where one is wanted, as to `z.instanceof`. */
  new (key: { readonly 'use UnixPath.from': never }): UnixPath;
}

/** An immutable, canonical path of either kind. Compare two with `equals`: `===` compares identity. */
export type UnixPath = AbsolutePath | RelativePath;

/** A path that the compiler knows to be absolute. */
export interface AbsolutePath extends PathClass {
  /** For the compiler only: absent at run time. */
  readonly '~kind'?: 'absolute';
  /** The top of the path, as a path: `/c:`, `/unc:/server/share` or `/`. For the id alone, use `volume`. */
  readonly anchor: AbsolutePath;
}

/** A path that the compiler knows to be relative. */
export interface RelativePath extends PathClass {
  /** For the compiler only: absent at run time. */
  readonly '~kind'?: 'relative';
}

/** A path, or a string: in Unix syntax, or as `fromHybrid` reads it where the options are a context for Windows. */
export type PathLike = UnixPath | string;

/** What `structuredClone` or `postMessage` leaves of a path. `UnixPath.from` reads it back. */
export interface PathClone {
  /** The text of the path. */
  readonly canonical: string;
}

/** The global `URL`, or the part of it that is needed in a project that has neither the DOM's types nor Node's. */
export type URL = typeof globalThis extends { URL: new (...args: never) => infer Instance }
  ? Instance
  : { readonly href: string };

/** A frozen array of strings. */
export interface FrozenStrings extends ReadonlyArray<string> {
  /** Absent. Without this, immer's `Draft` would type `arcs` as mutable, and `draft.file = path` would not compile. */
  readonly push?: never;
}

/** Options of `UnixPath.fromUserInput`. */
export interface UserInputOptions extends UncOptions {
  /** What `~` stands for: an absolute path. Defaults to `HOME`, or `USERPROFILE` on Windows, then the account's. */
  readonly home?: PathLike | undefined;
}

/** The kind of path that an input gives, as far as its type tells. */
export type PathOf<Input> = Input extends OfKind<'absolute'> | `/${string}`
  ? AbsolutePath
  : Input extends OfKind<'relative'>
    ? RelativePath
    : Input extends `${infer First}${string}`
      ? string extends First
        ? UnixPath
        : RelativePath
      : UnixPath;

// Just enough of a path to tell its kind. The ESM and CommonJS builds each declare an `AbsolutePath`, and a `PathOf`
// that tested for its own would make a path from one build unassignable to the other's.
interface OfKind<Kind> {
  readonly '~kind'?: Kind;
  readonly arcs: unknown;
}

/** The parts that `join` takes: any `PathLike` that is not certain to be absolute. The compiler infers `Kinds`. */
export type RelativeParts<Kinds extends readonly (string | number)[]> = {
  -readonly [Index in keyof Kinds]: RelativePart<Kinds[Index]>;
};

// One argument of `join`. The compiler infers `Kind` from the argument, through the branches below:
//
//   'a/b'             'a' | number    the first character, and the type of `length`
//   '/a'              '/' | number    refused
//   any string        number
//   an AbsolutePath   'absolute'      refused
//
// A direct test, `Part extends AbsolutePath`, would stay unresolved where `Part` is the caller's own type parameter.
// Then `<P extends PathLike>(part: P) => root.join(part)` would not compile.
type RelativePart<Kind extends string | number> = [Kind] extends [number]
  ? PathLike
  : [Kind] extends ['/' | number]
    ? UnixPath | ((`${Kind}${string}` | { readonly length: Kind }) & MustBeRelative)
    : [Kind] extends ['absolute']
      ? string | ({ readonly '~kind'?: Kind } & MustBeRelative)
      : PathLike;

interface MustBeRelative {
  readonly 'an absolute path cannot be joined': never;
}
