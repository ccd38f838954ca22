import { checkIterable, readFlag, readOption } from '../base/checks.js';
import { HOOKS } from '../base/hooks.js';
import type { ArcsOptions, CompareOptions, UncOptions, WindowsOptions } from '../base/options.js';
import { PathError, refuse } from '../base/path-error.js';
import { defineHidden, peek } from '../base/reflect.js';
import { fromFileURL, toFileURL } from '../syntax/file-url.js';
import { fromHybrid } from '../syntax/hybrid.js';
import { fromMounted, toMounted } from '../syntax/mounts.js';
import { currentDirectory, fromNative, toNative } from '../syntax/native.js';
import { type PathSyntax, readerOf } from '../syntax/readers.js';
import { fromUserInput } from '../syntax/user-input.js';
import { volumeOf } from '../syntax/volumes.js';
import { fromWindows, toWindows } from '../syntax/windows.js';
import { arcsOf, editArcs, fromArcs, implode, type PathDraft } from '../text/arcs.js';
import { isAbsolute, isCanonical, readUnix } from '../text/canonical.js';
import { extOf, extsOf, hasExt, joinExt, splitExt, stemOf, withExt, withStem } from '../text/extensions.js';
import { foldOf, readFold } from '../text/folding.js';
import { hash } from '../text/hash.js';
import { append, join, joinWithin, makeAbsolute } from '../text/join.js';
import { isOneName, nameOf, parentOf, split, withName } from '../text/names.js';
import { compare } from '../text/order.js';
import { ancestorsOf, commonAncestor, endsWith, rebase, relativeTo, startsWith } from '../text/relations.js';
import type {
  AbsolutePath,
  FrozenStrings,
  PathClone,
  PathLike,
  PathOf,
  RelativeParts,
  RelativePath,
  UnixPath,
  UserInputOptions,
} from './kinds.js';

const BRAND = Symbol.for('unix-path.UnixPath');
const CONSTRUCTOR_KEY = Symbol();

// Exported by kinds.ts as `UnixPath`. The type of that name is a union, so that `isAbsolute()` narrows in both branches.
export class Path {
  /** The canonical text: the one own property, and all that a clone needs to keep. */
  declare readonly canonical: string;

  // Only the constructor can set this. Whatever lacks it (a proxy, a clone, a forgery) is checked again.
  readonly #checked = true;

  private constructor(key: symbol, canonical: string) {
    if (key !== CONSTRUCTOR_KEY) {
      refuse('wrong-type', key, 'cannot go to new UnixPath', 'use UnixPath.from, fromWindows, fromHybrid or fromArcs');
    }
    this.canonical = canonical;
    Object.freeze(this);
  }

  // Making paths

  /** The root, `/`. */
  static readonly root: AbsolutePath = Path.#of('/');

  /** The current directory as a relative path, `.`. */
  static readonly current: RelativePath = Path.#of('.');

  /**
   * Reads Unix syntax, in which `\` and `:` are ordinary characters. Drops empty and `.` arcs and a trailing `/`, and
   * folds `..`. Also takes a path or a clone of one. Works unbound: `texts.map(UnixPath.from)`.
   * @throws {PathError} for `''`, NUL, or `..` above the root.
   */
  static from<Input extends PathLike | PathClone>(this: void, input: Input): PathOf<Input> {
    return (Path.#isChecked(input) ? input : Path.#of(readUnix(input))) as PathOf<Input>;
  }

  /** Reads text in the given syntax, or takes a path or a clone. Gives `undefined` for an input that is refused. */
  static tryFrom(this: void, input: unknown, syntax: PathSyntax = 'unix', options?: UncOptions): UnixPath | undefined {
    const read = readerOf(syntax);
    try {
      return typeof input === 'string' ? Path.#of(read(input, options)) : Path.from(input as PathClone);
    } catch (error) {
      if (error instanceof PathError) return undefined;
      throw error;
    }
  }

  /** The canonical text of `UnixPath.from(input)`. */
  static canonize(this: void, input: PathLike): string {
    return Path.#textOf(input);
  }

  /**
   * Makes a path of arcs, folding `.` and `..`. It is relative unless `absolute` is set.
   * @throws {PathError} for an arc that is empty or holds `/`.
   */
  static fromArcs(this: void, arcs: Iterable<string> & object, options?: ArcsOptions): UnixPath {
    return Path.#of(fromArcs(arcs, readFlag(options, 'absolute')));
  }

  /**
   * The inverse of `explode`: `['', 'a', 'b']` is `/a/b`.
   * @throws {PathError} for an arc that holds `/`.
   */
  static implode(this: void, arcs: Iterable<string> & object): UnixPath {
    return Path.#of(implode(arcs));
  }

  /**
   * Reads Windows syntax, with either separator: `C:\a\b` is `/c:/a/b`.
   * @throws {PathError} for `\a`, `c:a`, a device, a forbidden character, or a share without `{ unc: true }`.
   */
  static fromWindows(this: void, text: string, options?: UncOptions): UnixPath {
    return Path.#of(fromWindows(text, options));
  }

  /**
   * Reads a command-line argument or environment variable: Windows syntax if it starts with a volume id or a device
   * prefix, and otherwise Unix syntax with `\` as a second separator.
   * @throws {PathError} for `c:a`, a quoted volume id, a URL, or a share without `{ unc: true }`.
   */
  static fromHybrid(this: void, text: string, options?: UncOptions): UnixPath {
    return Path.#of(fromHybrid(text, options));
  }

  /** `fromWindows` on Windows and `from` elsewhere, browsers included. Use it on what `node:fs` returns. */
  static fromNative(this: void, text: string, options?: UncOptions): UnixPath {
    return Path.#of(fromNative(text, options));
  }

  /**
   * Reads a `file:` URL, the same on every platform. Ignores a query or fragment.
   * @throws {PathError} for another scheme, a bad escape, an escaped `/`, or a host without `{ unc: true }`.
   */
  static fromFileURL(this: void, url: URL | string, options?: UncOptions): AbsolutePath {
    return Path.#of(fromFileURL(url, options));
  }

  /**
   * Reads a mounted volume: `/mnt/c/a` is `/c:/a`. The prefix is `/mnt` for WSL, `/cygdrive` for Cygwin and `/` for
   * Git Bash. Other paths pass unchanged.
   * @throws {PathError} for `//server/share`.
   */
  static fromMounted(this: void, text: PathLike, prefix: PathLike): UnixPath {
    const path = Path.from(text);
    return Path.#derive(path, fromMounted(path.canonical, Path.#textOf(prefix), text));
  }

  /**
   * Reads what people type or paste: `fromHybrid`, after taking off white space, invisible marks and one pair of
   * quotes. Also reads a `file:` URL, a leading `~`, and the shell escapes of a file dragged into a terminal.
   * @throws {PathError} where the text is ambiguous, such as several paths or an unmatched quote.
   */
  static fromUserInput(this: void, text: string, options?: UserInputOptions): UnixPath {
    const home = readOption(options, 'home');
    return Path.#of(fromUserInput(text, home === undefined ? undefined : Path.#textOf(home), options));
  }

  /** The deepest path that all of these start with, or `undefined` if there is none. */
  static commonAncestor(this: void, paths: Iterable<PathLike> & object): UnixPath | undefined {
    const ancestor = commonAncestor(Array.from(checkIterable(paths), Path.#textOf));
    return ancestor === undefined ? undefined : Path.#of(ancestor);
  }

  /**
   * The current directory of the process.
   * @throws {PathError} where there is none, as in a browser.
   */
  static cwd(this: void, options?: UncOptions): AbsolutePath {
    return Path.#of(currentDirectory(options));
  }

  /** Whether the value is a path, from this copy of the package or another. A clone is not: pass it to `from`. */
  static isUnixPath(this: void, value: unknown): value is UnixPath {
    if (Path.#isChecked(value)) return true;
    const canonical = peek(value, 'canonical');
    return peek(value, BRAND) === true && typeof canonical === 'string' && isCanonical(canonical);
  }

  /** Makes `instanceof UnixPath` mean `UnixPath.isUnixPath`. */
  static [Symbol.hasInstance](value: unknown): value is UnixPath {
    return Path.isUnixPath(value);
  }

  // Parts

  /** The arcs, frozen: `/a/b` has `['a', 'b']`; `/` and `.` have none. */
  get arcs(): FrozenStrings {
    return Object.freeze(arcsOf(Path.#textOf(this)));
  }

  /** The text after the last `/`. */
  get name(): string {
    return nameOf(Path.#textOf(this));
  }

  /** The name without its extension. Leading dots belong to the stem. */
  get stem(): string {
    return stemOf(Path.#textOf(this));
  }

  /** The last extension, without its dot. `.bashrc` has none; `a.` has the empty one. */
  get ext(): string | undefined {
    return extOf(Path.#textOf(this));
  }

  /** Every extension, frozen: `a.tar.gz` has `['tar', 'gz']`. */
  get exts(): FrozenStrings {
    return Object.freeze(extsOf(Path.#textOf(this)));
  }

  /** The volume id, as the path spells it: `'c:'` for `/c:/a`. */
  get volume(): string | undefined {
    return volumeOf(Path.#textOf(this));
  }

  /** The directory that holds this path. `/`, `.` and `..` have none, so a walk upward always ends. */
  get parent(): this | undefined {
    const parent = parentOf(Path.#textOf(this));
    return parent === undefined ? undefined : (Path.#of(parent) as this);
  }

  /** The parent, its parent, and so on. */
  *ancestors<Self extends Path>(this: Self): Generator<Self, undefined> {
    for (const ancestor of ancestorsOf(Path.#textOf(this))) yield Path.#of(ancestor) as Self;
  }

  /** The text cut at each `/`: `/a/b` is `['', 'a', 'b']`. Law: `UnixPath.implode(p.explode())` equals `p`. */
  explode(): string[] {
    return Path.#textOf(this).split('/');
  }

  /**
   * The directory (`.` if there is none) and the last arc. Law: `directory.join(name)` equals the path.
   * @throws {PathError} for the root.
   */
  split(): [directory: this, name: string] {
    const [directory, name] = split(Path.#textOf(this));
    return [Path.#derive(this, directory), name];
  }

  /** The path without its extension, and the extension, if it has one. Law: `base.joinExt(ext)` equals the path. */
  splitExt(): [base: this, ext: string] | undefined {
    const parts = splitExt(Path.#textOf(this));
    return parts && [Path.#derive(this, parts[0]), parts[1]];
  }

  // Questions

  /** Whether the path starts at the root. */
  isAbsolute(): this is AbsolutePath {
    return isAbsolute(Path.#textOf(this));
  }

  /** Whether the path does not start at the root. */
  isRelative(): this is RelativePath {
    return !isAbsolute(Path.#textOf(this));
  }

  /** Whether the path has a directory part, that is, a `/`. */
  hasPath(): boolean {
    return Path.#textOf(this).includes('/');
  }

  /** Whether the name ends in this extension: `a.tar.gz` has `gz`, `.gz` and `tar.gz`. */
  hasExt(ext: string): boolean {
    return hasExt(Path.#textOf(this), ext);
  }

  /** Whether the path is `directory` or lies below it, by arcs: `/a/bc` is not in `/a/b`, nor `../a` in `.`. */
  startsWith(directory: PathLike, options?: CompareOptions): boolean {
    const fold = readFold(options);
    return startsWith(fold(Path.#textOf(this)), fold(Path.#textOf(directory)));
  }

  /** Whether the path's last arcs are those of `tail`. An absolute `tail` must equal the path. */
  endsWith(tail: PathLike, options?: CompareOptions): boolean {
    const fold = readFold(options);
    return endsWith(fold(Path.#textOf(this)), fold(Path.#textOf(tail)));
  }

  // Deriving paths. One that comes out unchanged is the receiver itself.

  /**
   * Appends relative parts and folds their `..`. For untrusted parts, use `joinWithin`.
   * @throws {PathError} for an absolute part, or `..` above the root.
   */
  join<Self extends Path, Kinds extends readonly string[]>(this: Self, ...parts: RelativeParts<Kinds>): Self {
    const base = Path.#textOf(this);
    const joined =
      parts.length === 1 && isOneName(parts[0]) ? append(base, parts[0]) : join(base, parts.map(Path.#textOf));
    return Path.#derive(this, joined);
  }

  /**
   * `join` for untrusted parts. Law: the result starts with the receiver. Lexical: a symbolic link can still lead out.
   * @throws {PathError} for an absolute part, or a `..` that leaves the receiver, even if it comes back.
   */
  joinWithin<Self extends Path, Kinds extends readonly string[]>(this: Self, ...parts: RelativeParts<Kinds>): Self {
    return Path.#derive(this, joinWithin(Path.#textOf(this), parts.map(Path.#textOf)));
  }

  /**
   * The way from `base` to this path. Law: `base.join(p.relativeTo(base))` equals `p`.
   * @throws {PathError} where that needs the current directory: for mixed kinds, or a base with more leading `..`.
   */
  relativeTo(base: PathLike, options?: CompareOptions): RelativePath {
    return Path.#derive<Path>(this, relativeTo(Path.#textOf(this), Path.#textOf(base), readFold(options)));
  }

  /**
   * Moves the path from below `from` to below `to`.
   * @throws {PathError} if it does not start with `from`.
   */
  rebase<To extends PathLike>(from: PathLike, to: To): PathOf<To> {
    return Path.#derive<Path>(this, rebase(Path.#textOf(this), Path.#textOf(from), Path.#textOf(to))) as PathOf<To>;
  }

  /**
   * Replaces the name.
   * @throws {PathError} if the path has no name, or `name` is empty, `.` or `..`, or holds `/`.
   */
  withName(name: string): this {
    return Path.#derive(this, withName(Path.#textOf(this), name));
  }

  /**
   * Replaces the stem and keeps the extension.
   * @throws {PathError} as `withName` does.
   */
  withStem(stem: string): this {
    return Path.#derive(this, withStem(Path.#textOf(this), stem));
  }

  /**
   * Resolves the path with `base` as the current directory. An absolute path comes back as it is.
   * @throws {PathError} if `base` is relative.
   */
  makeAbsolute(base: PathLike): AbsolutePath {
    return Path.#derive<Path>(this, makeAbsolute(Path.#textOf(this), Path.#textOf(base)));
  }

  /**
   * Appends an extension, given as `'js'` or `'.js'`.
   * @throws {PathError} if the path has no name, or `ext` holds `/`.
   */
  joinExt(ext: string): this {
    return Path.#derive(this, joinExt(Path.#textOf(this), ext));
  }

  /**
   * Replaces the extension or adds one, given as `'js'` or `'.js'`. `''` removes it.
   * @throws {PathError} if the path has no name, or `ext` holds `/`.
   */
  withExt(ext: string): this {
    return Path.#derive(this, withExt(Path.#textOf(this), ext));
  }

  /**
   * Changes the arcs through an immer draft, and checks them as `fromArcs` does. The recipe's result is ignored.
   * @example path.edit((draft) => draft.arcs.splice(1, 1, 'dist'))
   */
  edit(recipe: (draft: PathDraft) => unknown): UnixPath {
    return Path.#derive<Path>(this, editArcs(Path.#textOf(this), recipe));
  }

  // Writing paths

  /** The canonical text. */
  toString(): string {
    return Path.#textOf(this);
  }

  /** The canonical text, which `UnixPath.from` reads back. */
  toJSON(): string {
    return Path.#textOf(this);
  }

  /**
   * Windows syntax: `/c:/a/b` is `c:\a\b`.
   * @throws {PathError} for an absolute path on no volume, or a name that Windows forbids or would take for another.
   */
  toWindows(options?: WindowsOptions): string {
    return toWindows(Path.#textOf(this), options);
  }

  /** `toWindows` on Windows and `toString` elsewhere. Use it on what you pass to `node:fs`. */
  toNative(options?: WindowsOptions): string {
    return toNative(Path.#textOf(this), options);
  }

  /**
   * The `file:` URL, the same on every platform.
   * @throws {PathError} for a relative path, a name that no URL can hold, or a share without `{ unc: true }`.
   */
  toFileURL(options?: UncOptions): URL {
    return toFileURL(Path.#textOf(this), options);
  }

  /** The text with its volume mounted at `prefix`: `/c:/a` at `/mnt` is `/mnt/c/a`. Other paths pass unchanged. */
  toMounted(prefix: PathLike): string {
    return toMounted(Path.#textOf(this), Path.#textOf(prefix));
  }

  // Value semantics

  /** Whether `other` is a path with the same arcs. Never throws: anything but a path gives `false`. */
  equals(other: UnixPath | null | undefined, options?: CompareOptions): boolean {
    if (!Path.isUnixPath(other)) return false;
    const fold = foldOf(peek(options, 'ignoreCase') === true, peek(options, 'ignoreUnicodeForm') === true);
    return fold(this.canonical) === fold(other.canonical);
  }

  /** A well-mixed signed 32-bit integer that depends on the text alone. Law: equal paths have equal hashes. */
  hashCode(): number {
    return hash(Path.#textOf(this));
  }

  /** Orders absolute paths first, then arc by arc in UTF-16 order. Works unbound: `paths.sort(UnixPath.compare)`. */
  static compare(this: void, a: PathLike, b: PathLike): -1 | 0 | 1 {
    return compare(Path.#textOf(a), Path.#textOf(b));
  }

  // Between paths and canonical text

  static #of(canonical: string): Path {
    return new Path(CONSTRUCTOR_KEY, canonical);
  }

  static #derive<Self extends Path>(path: Self, canonical: string): Self {
    return canonical === path.canonical ? path : (Path.#of(canonical) as Self);
  }

  static #isChecked(value: unknown): value is Path {
    return typeof value === 'object' && value !== null && #checked in value;
  }

  static #textOf(this: void, value: unknown): string {
    return Path.#isChecked(value) ? value.canonical : readUnix(value);
  }

  static {
    Object.defineProperty(this, 'name', { value: 'UnixPath' });
    defineHidden(this.prototype, { [BRAND]: true, ...HOOKS });
  }
}
