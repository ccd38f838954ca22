import type { UncOptions } from '../base/options.js';
import { Path } from './unix-path.js';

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
export const UnixPath = Path;

/** An immutable, canonical path of either kind. */
export type UnixPath = AbsolutePath | RelativePath;

/** A path that the compiler knows to be absolute. */
export interface AbsolutePath extends Path {
  /** For the compiler only: absent at run time. */
  readonly '~kind'?: 'absolute';
}

/** A path that the compiler knows to be relative. */
export interface RelativePath extends Path {
  /** For the compiler only: absent at run time. */
  readonly '~kind'?: 'relative';
}

/** A path, or a string in Unix syntax. */
export type PathLike = UnixPath | string;

/** What `structuredClone` or `postMessage` leaves of a path. `UnixPath.from` reads it back. */
export interface PathClone {
  /** The text of the path. */
  readonly canonical: string;
}

/** A frozen array of strings. */
export interface FrozenStrings extends ReadonlyArray<string> {
  /** Absent. Saying so stops immer's `Draft` from typing the array as mutable, which no path could be assigned to. */
  readonly push?: never;
}

/** Options of `UnixPath.fromUserInput`. */
export interface UserInputOptions extends UncOptions {
  /** What `~` stands for: an absolute path. Defaults to `HOME`, or to `USERPROFILE` on Windows. */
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

// Testing for `AbsolutePath` itself would make the types of the ESM and CommonJS builds incompatible.
interface OfKind<Kind> {
  readonly '~kind'?: Kind;
  readonly arcs: unknown;
}

export type RelativeParts<Kinds extends readonly string[]> = { [Index in keyof Kinds]: RelativePart<Kinds[Index]> };

// `Kind` is inferred as a path's kind or a literal's first character. Testing the argument's own type instead would
// leave the test unresolved, and so failing, in every generic caller.
type RelativePart<Kind extends string> = [Kind] extends [never]
  ? PathLike
  : [Kind] extends ['/']
    ? UnixPath | (`${Kind}${string}` & MustBeRelative)
    : [Kind] extends ['absolute']
      ? string | ({ readonly '~kind'?: Kind } & MustBeRelative)
      : PathLike;

interface MustBeRelative {
  readonly 'an absolute path cannot be joined': never;
}
