import { checkIterable, optionsOrNone, readFlag } from '../base/checks.js';
import { HOOKS } from '../base/hooks.js';
import type { ArcsOptions, CompareOptions, UncOptions, WindowsOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { defineHidden, peek } from '../base/reflect.js';
import { readString, syntaxBeside } from '../syntax/beside-options.js';
import { peekFold, readFold } from '../syntax/comparison.js';
import { fromFileURL, toFileURL } from '../syntax/file-url.js';
import { fromHybrid } from '../syntax/hybrid.js';
import { fromMounted, toMounted } from '../syntax/mounts.js';
import { currentDirectory, fromNative, toNative } from '../syntax/native.js';
import { type InputSyntax, readerOf, tryRead } from '../syntax/readers.js';
import { fromUserInput } from '../syntax/pasted/user-input.js';
import { toSpecifier } from '../syntax/specifier.js';
import { anchorOf, dirOf, isOutsideAnchor, volumeOf, withoutAnchor } from '../syntax/volumes.js';
import { fromWindows, toWindows } from '../syntax/windows.js';
import { arcsOf, editArcs, fromArcs, implode, type PathDraft, sliceArcs } from '../text/arcs.js';
import { checkAbsolute, checkRelative, isAbsolute, isCanonical, readUnix, topOf } from '../text/canonical.js';
import { extOf, extsOf, hasExt, joinExt, splitExt, stemOf, withExt, withoutExt, withStem } from '../text/extensions.js';
import { joinBelow, joinWithin } from '../text/guards.js';
import { hash } from '../text/hash.js';
import { append, join, joinOne, makeAbsolute } from '../text/join.js';
import { isOneName, nameOf, parentOf, split, withName } from '../text/names.js';
import { compare } from '../text/order.js';
import { commonAncestor, endsWith, rebase, relativeTo, startsWith } from '../text/relations.js';
import type {
  AbsolutePath,
  FrozenStrings,
  PathClone,
  PathLike,
  PathOf,
  RelativeParts,
  RelativePath,
  UnixPath as AnyPath,
  URL,
  UserInputOptions,
} from './kinds.js';
import { Walk } from './walk.js';

const BRAND = Symbol.for('unix-path.UnixPath');
const CONSTRUCTOR_KEY = Symbol();

/** The members of every path. `kinds.ts` gives the class its public types. */
class UnixPath {
  // Many members have a second signature without options, so that they fit as a callback: `map` passes an index in
  // that place, as in `texts.map(UnixPath.fromWindows)`. `bind` and `Parameters` see only the last signature, so which
  // one comes last is part of the API.

  /** The canonical text: the one own property, and all that a clone needs to keep. */
  declare readonly canonical: string;

  // Only the constructor can set this. Whatever lacks it (a proxy, a clone, a forgery) is checked again.
  readonly #checked = true;

  /** Not for calling: it needs a key that never leaves this module. */
  constructor(key: symbol, canonical: string) {
    if (key !== CONSTRUCTOR_KEY) {
      refuse('wrong-type', key, 'cannot go to new UnixPath', 'use UnixPath.from, fromWindows, fromHybrid or fromArcs');
    }
    this.canonical = canonical;
    Object.freeze(this);
  }

  // Making paths

  /** The root, `/`. */
  static readonly root: AbsolutePath = new UnixPath(CONSTRUCTOR_KEY, '/') as AbsolutePath;

  /** The current directory as a relative path, `.`. */
  static readonly current: RelativePath = new UnixPath(CONSTRUCTOR_KEY, '.');

  /**
   * Reads Unix syntax, in which `\` and `:` are ordinary characters. Drops empty and `.` arcs and a trailing `/`, and
   * folds `..`. Also takes a path or a clone of one. Works unbound: `texts.map(UnixPath.from)`.
   * @throws {PathError} for `''`, NUL, or `..` above the root. To let `''` mean `.`, pass `text || '.'`.
   */
  static from<Input extends PathLike | PathClone>(this: void, input: Input): PathOf<Input> {
    return (UnixPath.#isChecked(input) ? input : pathOf(readUnix(input))) as PathOf<Input>;
  }

  /** Reads text in the given syntax, or takes a path or a clone. Gives `undefined` for an input that is refused. */
  static tryFrom(this: void, input: unknown): AnyPath | undefined;
  static tryFrom(this: void, input: unknown, syntax?: InputSyntax, options?: UserInputOptions): AnyPath | undefined;
  static tryFrom(this: void, input: unknown, syntax: unknown = 'unix', options?: unknown): AnyPath | undefined {
    // A number is the index that `map` passes.
    const read = readerOf(typeof syntax === 'number' ? 'unix' : syntax);
    if (UnixPath.#isChecked(input)) return input;
    const text = tryRead(input, read, options);
    return text === undefined ? undefined : pathOf(text);
  }

  /** The canonical text of `UnixPath.from(input)`. */
  static canonize(this: void, input: PathLike): string {
    return UnixPath.#textOf(input);
  }

  /**
   * Makes a path of arcs, folding `.` and `..`. It is relative unless `absolute` is set.
   * @throws {PathError} for an arc that is empty or holds `/`.
   */
  static fromArcs(this: void, arcs: Iterable<string> & object): AnyPath;
  static fromArcs(this: void, arcs: Iterable<string> & object, options?: ArcsOptions): AnyPath;
  static fromArcs(this: void, arcs: Iterable<string> & object, options?: ArcsOptions): AnyPath {
    return pathOf(fromArcs(arcs, readFlag(options, 'absolute')));
  }

  /**
   * The inverse of `explode`: `['', 'a', 'b']` is `/a/b`.
   * @throws {PathError} for an arc that holds `/`.
   */
  static implode(this: void, arcs: Iterable<string> & object): AnyPath {
    return pathOf(implode(arcs));
  }

  /**
   * Reads Windows syntax, with either separator: `C:\a\b` is `/c:/a/b`.
   * @throws {PathError} for `\a`, `c:a`, a device, a forbidden character, or a share without `{ unc: true }`.
   */
  static fromWindows(this: void, text: string): AnyPath;
  static fromWindows(this: void, text: string, options?: UncOptions): AnyPath;
  static fromWindows(this: void, text: string, options?: UncOptions): AnyPath {
    return pathOf(fromWindows(text, options));
  }

  /**
   * Reads a setting that is shared between platforms: Windows syntax if it starts with a volume id or a device
   * prefix, and otherwise Unix syntax with `\` as a second separator.
   * @throws {PathError} for `c:a`, a quoted volume id, a leading `scheme://`, or a share without `{ unc: true }`.
   */
  static fromHybrid(this: void, text: string): AnyPath;
  static fromHybrid(this: void, text: string, options?: UncOptions): AnyPath;
  static fromHybrid(this: void, text: string, options?: UncOptions): AnyPath {
    return pathOf(fromHybrid(text, options));
  }

  /** `fromWindows` on Windows and `from` elsewhere, browsers included. Use it on what `node:fs` returns. */
  static fromNative(this: void, text: string): AnyPath;
  static fromNative(this: void, text: string, options?: UncOptions): AnyPath;
  static fromNative(this: void, text: string, options?: UncOptions): AnyPath {
    return pathOf(fromNative(text, options));
  }

  /**
   * Reads a `file:` URL, ignoring a query or fragment. Prefer its text: Firefox's `URL` drops the server of a share.
   * @throws {PathError} for another scheme, a bad escape, an escaped `/`, or a host without `{ unc: true }`.
   */
  static fromFileURL(this: void, url: URL | string): AbsolutePath;
  static fromFileURL(this: void, url: URL | string, options?: UncOptions): AbsolutePath;
  static fromFileURL(this: void, url: URL | string, options?: UncOptions): AbsolutePath {
    return pathOf(fromFileURL(url, options)) as AbsolutePath;
  }

  /**
   * Reads a mounted volume: `/mnt/c/a` is `/c:/a`. The prefix is `/mnt` for WSL, `/cygdrive` for Cygwin and `/` for
   * Git Bash. A string that starts with `C:/` or `C:\` is on that volume too. The rest is read as by `from`.
   * @throws {PathError} for `//server/share`, `\\server\share`, or `C:/..`.
   */
  static fromMounted(this: void, text: PathLike, prefix: PathLike): AnyPath {
    const path = UnixPath.from(text);
    return derive(path, fromMounted(path.canonical, UnixPath.#textOf(prefix), text));
  }

  /**
   * Reads what people type or paste: `fromHybrid`, after taking off white space, invisible marks and one pair of
   * quotes. Also reads a `file:` URL, a leading `~`, and the shell escapes of a file dragged into a terminal.
   * This is a best effort: read text from a program with `context.resolve`.
   * @throws {PathError} where it notices that the text is ambiguous, as for `/a /b` or an unmatched quote.
   */
  static fromUserInput(this: void, text: string): AnyPath;
  static fromUserInput(this: void, text: string, options?: UserInputOptions): AnyPath;
  static fromUserInput(this: void, text: string, options?: UserInputOptions): AnyPath {
    return pathOf(fromUserInput(text, options));
  }

  /**
   * The deepest path that all of these start with, as the first spells it, or `undefined` if there is none. With a
   * context for Windows, paths on different volumes or shares have none.
   */
  static commonAncestor(this: void, paths: Iterable<PathLike> & object, options?: CompareOptions): AnyPath | undefined;
  static commonAncestor(this: void, paths: Iterable<PathLike> & object): AnyPath | undefined;
  static commonAncestor(this: void, paths: Iterable<PathLike>, options?: CompareOptions): AnyPath | undefined {
    const fold = readFold(optionsOrNone(options));
    const texts = Array.from(checkIterable(paths), (path) => UnixPath.#textBeside(path, options));
    const ancestor = commonAncestor(texts, fold);
    if (ancestor === undefined) return undefined;
    // To Windows, `/` is the root of the current volume, and holds no other.
    const isWindows = syntaxBeside(options) !== 'unix';
    return isWindows && texts.some((text) => isOutsideAnchor(ancestor, text, fold)) ? undefined : pathOf(ancestor);
  }

  /**
   * The current directory of the process.
   * @throws {PathError} where there is none, as in a browser or a deleted directory.
   */
  static cwd(this: void, options?: UncOptions): AbsolutePath {
    return pathOf(currentDirectory(options)) as AbsolutePath;
  }

  /** Whether the value is a path, from this copy of the package or another. A clone is not: pass it to `from`. */
  static isUnixPath(this: void, value: unknown): value is AnyPath {
    if (UnixPath.#isChecked(value)) return true;
    const canonical = peek(value, 'canonical');
    return peek(value, BRAND) === true && typeof canonical === 'string' && isCanonical(canonical);
  }

  /** Makes `instanceof UnixPath` mean `UnixPath.isUnixPath`. */
  static [Symbol.hasInstance](value: unknown): value is AnyPath {
    return UnixPath.isUnixPath(value);
  }

  // Parts

  /** The arcs, frozen: `/a/b` has `['a', 'b']`; `/` and `.` have none. */
  get arcs(): FrozenStrings {
    return Object.freeze(arcsOf(UnixPath.#textOf(this)));
  }

  /** The text after the last `/`. That of `.` is `'.'`, that of `..` is `'..'`, and that of the root is `''`. */
  get name(): string {
    return nameOf(UnixPath.#textOf(this));
  }

  /** The name without its extension. Leading dots belong to the stem. */
  get stem(): string {
    return stemOf(UnixPath.#textOf(this));
  }

  /** The last extension, without its dot. `.bashrc` has none; `a.` has the empty one. */
  get ext(): string | undefined {
    return extOf(UnixPath.#textOf(this));
  }

  /** Every extension, frozen: `a.tar.gz` has `['tar', 'gz']`. */
  get exts(): FrozenStrings {
    return Object.freeze(extsOf(UnixPath.#textOf(this)));
  }

  /** The volume id, as text in the path's spelling: `'c:'` for `/c:/a`. For the top of any path, use `anchor`. */
  get volume(): string | undefined {
    return volumeOf(UnixPath.#textOf(this));
  }

  /**
   * The top of an absolute path, as a path: `/c:`, `/unc:/server/share` or `/`. A relative path has none.
   * `p.equals(p.anchor)` tests for a root. For the id alone, use `volume`.
   */
  get anchor(): AbsolutePath | undefined {
    const anchor = anchorOf(UnixPath.#textOf(this));
    return anchor === undefined ? undefined : (derive<UnixPath>(this, anchor) as AbsolutePath);
  }

  /** The directory that holds this path, or the path itself at the top. Unlike `parent`, it never leaves a volume. */
  get dir(): this {
    return derive(this, dirOf(UnixPath.#textOf(this)));
  }

  /** The path without its last name. `/`, `.` and `..` have none, and that of `/c:` is `/`. See also `dir`. */
  get parent(): this | undefined {
    const parent = parentOf(UnixPath.#textOf(this));
    return parent === undefined ? undefined : (pathOf(parent) as this);
  }

  /** The parent, its parent, and so on, past a volume to `/`. To search for a file, use `upward`. */
  ancestors<Self extends AnyPath>(this: Self): Generator<Self, undefined> {
    const text = UnixPath.#textOf(this);
    return new Walk(text, topOf(text), pathOf).skip() as unknown as Generator<Self, undefined>;
  }

  /**
   * The path, then each `dir`, for a search upward. Unlike `ancestors`, it has the path and stops at the anchor.
   * That of `a/b` ends in `.`, and that of `../a` in `..`.
   * Law: if `toWindows` takes the path, it takes all of these.
   */
  upward<Self extends AnyPath>(this: Self): Generator<Self, undefined> {
    const text = UnixPath.#textOf(this);
    return new Walk(text, anchorOf(text) ?? topOf(text), pathOf) as unknown as Generator<Self, undefined>;
  }

  /** The text cut at each `/`: `/a/b` is `['', 'a', 'b']`. Law: `UnixPath.implode(p.explode())` equals `p`. */
  explode(): string[] {
    return UnixPath.#textOf(this).split('/');
  }

  /**
   * The directory (`.` if there is none) and the last arc. Law: `directory.join(name)` equals the path.
   * @throws {PathError} for the root.
   */
  split(): [directory: this, name: string] {
    const [directory, name] = split(UnixPath.#textOf(this));
    return [derive(this, directory), name];
  }

  /** The path without its extension, and the extension, if it has one. Law: `base.joinExt(ext)` equals the path. */
  splitExt(): [base: this, ext: string] | undefined {
    const parts = splitExt(UnixPath.#textOf(this));
    return parts && [derive(this, parts[0]), parts[1]];
  }

  // Questions

  /** Whether the path starts at the root. */
  isAbsolute(): this is AbsolutePath {
    return isAbsolute(UnixPath.#textOf(this));
  }

  /** Whether the path does not start at the root. */
  isRelative(): this is RelativePath {
    return !isAbsolute(UnixPath.#textOf(this));
  }

  /** Whether the path has a directory part, that is, a `/`. */
  hasPath(): boolean {
    return UnixPath.#textOf(this).includes('/');
  }

  /** Whether the name ends in this extension, or in one of a list: `a.tar.gz` has `gz`, `.gz` and `tar.gz`. */
  hasExt(ext: string | readonly string[], options?: CompareOptions): boolean;
  hasExt(ext: string | readonly string[]): boolean;
  hasExt(ext: string | readonly string[], options?: CompareOptions): boolean {
    return hasExt(UnixPath.#textOf(this), ext, readFold(optionsOrNone(options)));
  }

  // This must stay one signature. With more, released programs stop compiling: a stand-in must fit each of them, and
  // `p[name](text)` can fail if `name` may also be `'hasExt'`.

  /**
   * Whether the path is `directory` or lies below it, by arcs: `/a/bc` is not in `/a/b`, nor `../a` in `.`.
   *
   * **`startsWith('..')` is no guard:** it is false for `../../a`, which is not in `..`. To keep a file inside a root,
   * make it with `joinBelow`, or test `file.startsWith(root, context)`. See "Untrusted text" in docs/pitfalls.md.
   */
  startsWith(directory: PathLike, options?: CompareOptions): boolean {
    const fold = readFold(options);
    return startsWith(fold(UnixPath.#textOf(this)), fold(UnixPath.#textBeside(directory, options)));
  }

  /**
   * Whether the path's last arcs are those of `tail`. An absolute `tail` must equal the path, so `/src/index.ts` ends
   * with `index.ts` but not with `/index.ts`. For an extension, use `hasExt`.
   */
  endsWith(tail: PathLike, options?: CompareOptions): boolean {
    const fold = readFold(options);
    return endsWith(fold(UnixPath.#textOf(this)), fold(UnixPath.#textBeside(tail, options)));
  }

  // Checking the kind

  /**
   * This very path, typed as an `AbsolutePath` after a check: `UnixPath.from(stored).asAbsolute()`. To resolve a
   * relative path instead of refusing it, use `makeAbsolute`.
   * @throws {PathError} for a relative path.
   */
  asAbsolute(): AbsolutePath {
    const fix = 'if that is expected, resolve it with makeAbsolute';
    return derive<UnixPath>(this, checkAbsolute(UnixPath.#textOf(this), fix)) as AbsolutePath;
  }

  /**
   * This very path, typed as a `RelativePath` after a check: `UnixPath.fromArcs(names).asRelative()`. `../a` is
   * relative too, so this does not keep a path inside a directory. For that, use `joinBelow`.
   * @throws {PathError} for an absolute path. For the way to it from a directory, use `relativeTo`.
   */
  asRelative(): RelativePath {
    const fix = 'if that is expected, get the way to it with relativeTo';
    return derive<UnixPath>(this, checkRelative(UnixPath.#textOf(this), fix));
  }

  // Deriving paths. One that comes out unchanged is the receiver itself.

  /**
   * Appends relative parts and folds their `..`: `/a/b` with `../c` is `/a/c`. For untrusted parts, use `joinBelow`.
   * @throws {PathError} for an absolute part, or `..` above the root.
   */
  join<Self extends AnyPath, Kinds extends readonly (string | number)[]>(
    this: Self,
    ...parts: RelativeParts<Kinds>
  ): Self {
    const base = UnixPath.#textOf(this);
    if (parts.length !== 1) return derive(this, join(base, parts.map(UnixPath.#textOf)));
    return derive(this, isOneName(parts[0]) ? append(base, parts[0]) : joinOne(base, UnixPath.#textOf(parts[0])));
  }

  /**
   * `join` for untrusted parts, each of which must lead strictly below the path before it.
   * Where the receiver itself is a right answer, as for a directory to list, use `joinWithin`.
   *
   * Law: the result's `parent` starts with the receiver, so `joinExt`, `withName` and their like stay inside.
   * On Windows that holds for what `context.format` writes, and not for `${path}`.
   *
   * Give each user a root of their own, named by an id that you issued. Do not use a name that the user chose:
   * `x/../alice` gives `alice`.
   *
   * A part may hold `/`, and so name directories. Write the result with `context.format` or `toNative`. If the root
   * may hold symbolic links, refuse the paths that cross one. See "Untrusted text" in docs/pitfalls.md.
   * @example root.joinBelow(fileName)
   * @throws {PathError} for an absolute part, for no part at all, and for one such as `.`, `x/..` or `../bob`. On every
   * platform, that includes a part that fails only on Windows: `..\a`, `x\..`, or `c:` if the receiver is `.`.
   */
  joinBelow<Self extends AnyPath, Kinds extends readonly (string | number)[]>(
    this: Self,
    ...parts: RelativeParts<Kinds>
  ): Self {
    return derive(this, joinBelow(UnixPath.#textOf(this), parts.map(UnixPath.#textOf), parts));
  }

  /**
   * `join` for untrusted parts that may name the receiver itself, as `.` and `x/..` do.
   * For a file to read, write or delete, use `joinBelow`, which refuses those.
   *
   * Law: the result starts with the receiver. The parts are judged together, so `../bob` may follow `alice`.
   *
   * Write the result with `context.format` or `toNative`. If the root may hold symbolic links, refuse the paths that
   * cross one. See "Untrusted text" in docs/pitfalls.md.
   * @throws {PathError} for an absolute part, or parts that leave the receiver, even if they come back. On every
   * platform, it also refuses a result that leaves on Windows, as with `..\a`, or `c:/a` if the receiver is `.`. It
   * judges `\` in the result and not in the parts, so `..\a/../b` passes, and gives `b` below the receiver.
   */
  joinWithin<Self extends AnyPath, Kinds extends readonly (string | number)[]>(
    this: Self,
    ...parts: RelativeParts<Kinds>
  ): Self {
    return derive(this, joinWithin(UnixPath.#textOf(this), parts.map(UnixPath.#textOf)));
  }

  /**
   * The way from `base` to this path: from `/a/b` to `/a/c` is `../c`. Law: `base.join(p.relativeTo(base))` equals `p`.
   *
   * **`p.relativeTo(base).startsWith('..')` is no guard:** it is false for `../../a`. Test
   * `p.startsWith(base, context)` instead. See "Habits from strings" in docs/pitfalls.md.
   *
   * Equal paths give `.`, not `''`: it is truthy, and spoils `prefix + relative`. For "strictly below", test
   * `p.startsWith(base) && !p.equals(base)`. It climbs out of a volume or a share, as in `../../d:/x`, which Windows
   * cannot follow. `PathContext.relative` gives the absolute path there.
   * @throws {PathError} where that needs the current directory: for mixed kinds, or a base with more leading `..`.
   */
  relativeTo(base: PathLike, options?: CompareOptions): RelativePath {
    const start = UnixPath.#textBeside(base, options);
    return derive<UnixPath>(this, relativeTo(UnixPath.#textOf(this), start, readFold(options)));
  }

  /**
   * Moves the path from below `from` to below `to`: `/src/ui/a.ts`, from `/src` to `/out`, is `/out/ui/a.ts`.
   * @throws {PathError} if it does not start with `from`. To ignore case, or to read Windows text, pass the context.
   */
  rebase<To extends PathLike>(from: PathLike, to: To, options?: CompareOptions): PathOf<To>;
  rebase<To extends PathLike>(from: PathLike, to: To): PathOf<To>;
  rebase(from: PathLike, to: PathLike, options?: CompareOptions): AnyPath {
    const fold = readFold(optionsOrNone(options));
    const source = UnixPath.#textBeside(from, options);
    const target = UnixPath.#textBeside(to, options);
    return derive<UnixPath>(this, rebase(UnixPath.#textOf(this), source, target, fold));
  }

  /**
   * Replaces the name.
   * @throws {PathError} if the path has no name, or `name` is empty, `.` or `..`, or holds `/`.
   */
  withName(name: string): this {
    return derive(this, withName(UnixPath.#textOf(this), name));
  }

  /**
   * Replaces the stem and keeps the extension.
   * @throws {PathError} as `withName` does.
   */
  withStem(stem: string): this {
    return derive(this, withStem(UnixPath.#textOf(this), stem));
  }

  /**
   * Resolves the path with `base` as the current directory: `../c` in `/a/b` is `/a/c`. An absolute path comes back as
   * it is. For what a user typed, use `PathContext.resolve`.
   * @throws {PathError} if `base` is relative.
   */
  makeAbsolute(base: PathLike): AbsolutePath {
    return derive<UnixPath>(this, makeAbsolute(UnixPath.#textOf(this), UnixPath.#textOf(base))) as AbsolutePath;
  }

  /**
   * Appends an extension: `a.js` with `'map'` or `'.map'` is `a.js.map`. `''` gives `a.js.`, whose extension is empty.
   * @throws {PathError} if the path has no name, or `ext` holds `/`.
   */
  joinExt(ext: string): this {
    return derive(this, joinExt(UnixPath.#textOf(this), ext));
  }

  /**
   * Replaces the extension or adds one, given as `'ts'` or `'.ts'`. `''` removes it. `user.service` with `'ts'` is
   * `user.ts`, and the title `Vol. 1` with `'txt'` is `Vol.txt`. To keep the whole name, use `joinExt`.
   * @throws {PathError} if the path has no name, or `ext` holds `/`.
   */
  withExt(ext: string): this {
    return derive(this, withExt(UnixPath.#textOf(this), ext));
  }

  /**
   * Removes the longest of these extensions that the name has, such as `'d.ts'`, or changes nothing. To remove
   * whichever is last, use `withExt('')`.
   */
  withoutExt(ext: string | readonly string[], options?: CompareOptions): this {
    return derive(this, withoutExt(UnixPath.#textOf(this), ext, readFold(options)));
  }

  /** The relative path below the anchor. Law: `p.anchor.join(p.withoutAnchor())` equals an absolute `p`. */
  withoutAnchor(): RelativePath {
    return derive<UnixPath>(this, withoutAnchor(UnixPath.#textOf(this)));
  }

  /** Some of the arcs, as for an array. It is absolute only if the path is and `start` is 0 or left out. */
  slice(start?: 0, end?: number): this;
  slice(start?: number, end?: number): AnyPath;
  slice(start?: number, end?: number): AnyPath {
    return derive<UnixPath>(this, sliceArcs(UnixPath.#textOf(this), start, end));
  }

  /**
   * Changes the arcs through an immer draft, and checks them as `fromArcs` does. The recipe's result is ignored.
   * @example path.edit((draft) => draft.arcs.splice(1, 1, 'dist'))
   * @throws {PathError} for an async recipe.
   */
  edit(recipe: (draft: PathDraft) => unknown): AnyPath {
    return derive<UnixPath>(this, editArcs(UnixPath.#textOf(this), recipe));
  }

  // Writing paths

  /** The canonical text: `/c:/a` even on Windows. For `node:fs` or another program, use `toNative`. */
  toString(): string {
    return UnixPath.#textOf(this);
  }

  /**
   * The canonical text, which `UnixPath.from` reads back. For a text column, give a database driver this, not the path.
   * Given the path `/a`, node-postgres stores `"/a"`, with the quotes and without an error.
   */
  toJSON(): string {
    return UnixPath.#textOf(this);
  }

  /**
   * A relative path as an import or a command line needs it: `./a`, `./-f`, `../a`. Escapes nothing.
   * @throws {PathError} for an absolute path. The `specifier` recipe in docs/recipes.md takes one, on any volume.
   */
  toSpecifier(): string {
    return toSpecifier(UnixPath.#textOf(this));
  }

  /**
   * Windows syntax: `/c:/a/b` is `c:\a\b`. For `require`, use `PathContext.format`, which writes `C:`. Node keys a
   * module by its text, so the small letter can load it twice.
   * @throws {PathError} for an absolute path on no volume, or a name that Windows forbids or would take for another.
   */
  toWindows(options?: WindowsOptions): string {
    return toWindows(UnixPath.#textOf(this), options);
  }

  /**
   * `toWindows` on Windows and `toString` elsewhere. Use it on what you pass to `node:fs`. For `require`, use
   * `PathContext.format`: this writes `c:` and not `C:`, and Node keys a module by its text, so it can load one twice.
   */
  toNative(options?: WindowsOptions): string {
    return toNative(UnixPath.#textOf(this), options);
  }

  /**
   * The `file:` URL. `trailingSlash` ends it in `/`, as the base of another URL needs.
   *
   * On Windows, `import(p.toFileURL().href)` can load a module twice: Node keys a module by the text of its URL, and
   * this writes `c:` and not `C:`. Use the `specifier` recipe in docs/recipes.md instead.
   * @throws {PathError} for a relative path, half a surrogate pair, or a share without `{ unc: true }`. A server's name
   * may have only ASCII letters, digits, `_`, `$`, `.` and `-`, and `URL` must keep it: it drops `localhost`, and in
   * Firefox every server.
   */
  toFileURL(options?: UncOptions & { readonly trailingSlash?: boolean | undefined }): URL {
    return toFileURL(UnixPath.#textOf(this), options);
  }

  /**
   * The text with its volume mounted at `prefix`: `/c:/a` at `/mnt` is `/mnt/c/a`. Other paths pass unchanged.
   * @throws {PathError} for a path on a share.
   */
  toMounted(prefix: PathLike): string {
    return toMounted(UnixPath.#textOf(this), UnixPath.#textOf(prefix));
  }

  // Value semantics

  /**
   * Whether `other` is a path with the same arcs. `===` will not do: it compares identity, and even `p.dir === p.dir`
   * can be false. Anything but a path, such as a string, gives `false` and no error.
   */
  equals(other: AnyPath | null | undefined, options?: CompareOptions): boolean {
    if (!UnixPath.isUnixPath(other)) return false;
    const fold = peekFold(options);
    return fold(this.canonical) === fold(other.canonical);
  }

  /** A well-mixed signed 32-bit integer of the text alone. Law: paths equal under the options have one hash. */
  hashCode(options?: CompareOptions): number;
  hashCode(): number;
  hashCode(options?: CompareOptions): number {
    return hash(readFold(optionsOrNone(options))(UnixPath.#textOf(this)));
  }

  /**
   * Orders absolute paths first, then arc by arc in UTF-16 order. Works unbound: `paths.sort(UnixPath.compare)`.
   * For natural order, with `a2` before `a10`, use an `Intl.Collator` with `numeric: true` arc by arc, as docs/api.md
   * shows. Collating whole texts puts `f (5)/t` between `f` and `f/t`.
   */
  static compare(this: void, a: PathLike, b: PathLike, options?: CompareOptions): -1 | 0 | 1;
  static compare(this: void, a: PathLike, b: PathLike): -1 | 0 | 1;
  static compare(this: void, a: PathLike, b: PathLike, options?: CompareOptions): -1 | 0 | 1 {
    const fold = readFold(optionsOrNone(options));
    return compare(fold(UnixPath.#textBeside(a, options)), fold(UnixPath.#textBeside(b, options)));
  }

  // Between paths and canonical text

  static #isChecked(value: unknown): value is UnixPath {
    return typeof value === 'object' && value !== null && #checked in value;
  }

  static #textOf(this: void, value: unknown): string {
    return UnixPath.#isChecked(value) ? value.canonical : readUnix(value);
  }

  /** The text of an argument that comes with options. Beside a Windows context, `'C:\\a'` is `/c:/a`. */
  static #textBeside(value: unknown, options: unknown): string {
    return typeof value === 'string' ? readString(value, syntaxBeside(options)) : UnixPath.#textOf(value);
  }
}

// The build renames the class to keep it apart from the export of the same name, and printers show that name.
Object.defineProperty(UnixPath, 'name', { value: 'UnixPath' });
defineHidden(UnixPath.prototype, { [BRAND]: true, ...HOOKS });

/** Wraps text that is known to be canonical. */
export function pathOf(canonical: string): UnixPath {
  return new UnixPath(CONSTRUCTOR_KEY, canonical);
}

/** The path of the new text, which is the old path itself if the text has not changed. */
function derive<Self extends PathClone>(path: Self, canonical: string): Self {
  return canonical === path.canonical ? path : (pathOf(canonical) as PathClone as Self);
}

// Were the class itself exported, a user's declarations would name its static methods through this private file.
export const PathClass = UnixPath;
export type PathClass = UnixPath;
