import { readFlag } from '../base/checks.js';
import type { CompareOptions, UncOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { defineHidden } from '../base/reflect.js';
import { type AbsolutePath, type PathLike, UnixPath, type URL } from '../path/kinds.js';
import { pathOf } from '../path/unix-path.js';
import { readFold } from '../syntax/comparison.js';
import { resolveExpanded } from './expand.js';
import { splitList } from './lists.js';
import { readInput } from './input.js';
import { readDirectoryOption, readEnv, readFrom, readPlatform } from './options.js';
import { parse, relative, resolve } from './resolve.js';
import type { ContextState } from './state.js';
import type { Lookup } from './variables.js';
import { display, format } from './write.js';

// The options are aliases, which the compiler can spell out in a user's declarations. An interface would have to
// be exported.
type PathContextOptions = CompareOptions &
  UncOptions & {
    /** Defaults to the running one, and to `'unix'` in a browser. */
    readonly platform?: PathContext['platform'] | undefined;
    /** A path, or absolute text in the platform's syntax. Defaults to the process's, on the running platform. */
    readonly cwd?: PathLike | URL | undefined;
    /** What `~` stands for. Given and defaulted as `cwd` is. */
    readonly home?: PathLike | URL | undefined;
    /** The variables for `expand`. Defaults to a copy of the process's, on the running platform. */
    readonly env?: Readonly<Record<string, string | undefined>> | undefined;
    /** On Windows, lets `*` and `?` pass in a name, as in `src/*` or `a.vue?type=script`. No file has such a name. */
    readonly wildcards?: boolean | undefined;
  };

type RelativeOptions = {
  /** The current directory for this call. It is resolved itself, but never expanded. */
  readonly from?: PathLike | URL | undefined;
};

type ResolveOptions = RelativeOptions & {
  /** First expands, in text, a leading `~`, `${NAME}`, and `%NAME%` on Windows or `$NAME` elsewhere. */
  readonly expand?: boolean | undefined;
};

type FormatOptions = {
  /** Writes `C:/a/b` on Windows. */
  readonly slashes?: boolean | undefined;
  /** On Windows, writes an absolute path as `\\?\C:\a`, where `aux.c` and `a.` are legal. Not with `slashes`. */
  readonly verbatim?: boolean | undefined;
};

const METHODS = ['resolve', 'parse', 'relative', 'format', 'display', 'splitList'] as const;

// Not `#private`, which a proxy cannot reach, and not enumerable, so that it is neither printed nor copied.
const STATE = Symbol('state');

interface State extends ContextState {
  readonly lookup: Lookup;
}

function stateOf(context: PathContext | undefined): State {
  const state = (context as { [STATE]?: State } | undefined)?.[STATE];
  // A cloning library may keep the prototype, and so the methods, but not the hidden state.
  return state ?? refuse('wrong-type', context, 'is only a copy of a context', 'pass the copy to new PathContext');
}

function absolute(text: string): AbsolutePath {
  return pathOf(text) as AbsolutePath;
}

/**
 * An immutable description of where a program runs. Its methods read a string in the platform's syntax, so code that
 * takes a context can be tested for Windows anywhere. It does no I/O, and serves as the options of any comparison.
 * Its methods work when taken off it: `const { resolve, format } = context`.
 *
 * | With `cwd` | `resolve` of | Gives |
 * | --- | --- | --- |
 * | `/app` | `../../a` | `/a` |
 * | `D:\app` | `src\a` | `/d:/app/src/a` |
 * | `D:\app` | `\a` | `/d:/a` |
 */
export class PathContext {
  /** Whose syntax and rules apply. */
  readonly platform: 'windows' | 'macos' | 'unix';

  /** The current directory, if it is known. It does not follow a later `process.chdir`. */
  readonly cwd: AbsolutePath | undefined;

  /** The home directory, if it is known. */
  readonly home: AbsolutePath | undefined;

  /** Whether every network share is allowed, and not just that of `cwd` or `home`. */
  readonly unc: boolean;

  /** Whether names that differ only in case are the same. Defaults to true on Windows and macOS. */
  readonly ignoreCase: boolean;

  /** Whether names that differ only in Unicode form are the same. Defaults to true on macOS. */
  readonly ignoreUnicodeForm: boolean;

  /** True if `*` and `?` pass in a Windows name. Otherwise the property is absent. */
  declare readonly wildcards?: boolean;

  /**
   * Reads from the process, once, whatever is not given.
   * @throws {PathError} for an unknown platform, or a `cwd` or `home` that is not absolute.
   */
  constructor(options?: PathContextOptions) {
    const platform = readPlatform(options);
    const cwd = readDirectoryOption(options, 'cwd', platform);
    const home = readDirectoryOption(options, 'home', platform);
    this.platform = platform;
    this.cwd = cwd === undefined ? undefined : absolute(cwd);
    this.home = home === undefined ? undefined : absolute(home);
    this.unc = readFlag(options, 'unc');
    this.ignoreCase = readFlag(options, 'ignoreCase', platform !== 'unix');
    this.ignoreUnicodeForm = readFlag(options, 'ignoreUnicodeForm', platform === 'macos');
    const wildcards = readFlag(options, 'wildcards');
    if (wildcards) this.wildcards = true;
    const lookup = readEnv(options, platform);
    const state: State = { isWindows: platform === 'windows', cwd, home, unc: this.unc, wildcards, lookup };
    // Each method is looked up when it is called, so that a spy on the prototype sees the call.
    const methods = Object.getPrototypeOf(this) as Record<(typeof METHODS)[number], (...args: unknown[]) => unknown>;
    for (const name of METHODS) defineHidden(this, { [name]: (...args: unknown[]) => methods[name].apply(this, args) });
    Object.freeze(Object.defineProperty(this, STATE, { value: Object.freeze(state) }));
  }

  // A signature without options lets a method be a callback, as in `paths.map(format)`, which passes it an index.

  /**
   * The absolute path that text, a path or a file URL names. `..` stops at the root, volume or share.
   * @throws {PathError} for `''`, a name that Windows forbids, a share that is not allowed, or an unset variable.
   */
  resolve(input: PathLike | URL): AbsolutePath;
  resolve(input: PathLike | URL, options?: ResolveOptions): AbsolutePath;
  resolve(input: PathLike | URL, options?: ResolveOptions): AbsolutePath {
    const state = stateOf(this);
    const from = readFrom(options, state);
    const expands = readFlag(options, 'expand') && typeof input === 'string';
    return absolute(
      expands ? resolveExpanded(input, state, state.lookup, from) : resolve(readInput(input, state), state, from),
    );
  }

  /**
   * The path that the input spells, without looking at a current directory: `a` stays relative. `file:/a` is read as a
   * URL, which gives `/a` outside Windows, and is refused on Windows as it has no volume. So for the entries of a
   * listing, use `UnixPath.fromNative`, which reads no URL.
   *
   * A final `/`, a leading `./` and `a/..` are gone once text is a path, so test the text for them first. A glob
   * pattern is no path: give it to `glob` as it is.
   * Laws: `parse(format(p))` equals `p`, unless `p` starts with the name `file:`, in any letter case.
   * `resolve(parse(x))` equals `resolve(x)`.
   * @example
   * // With a context for Windows, this adds two names. With any other, it adds one.
   * directory.join(context.parse('dbo\\Tables'))
   * @throws {PathError} as `resolve` does, and on Windows for `\a`, `c:a` and `c:`.
   */
  parse(input: PathLike | URL): UnixPath {
    return pathOf(parse(readInput(input, stateOf(this))));
  }

  /**
   * The way from `from`, or else `cwd`, to the input. On Windows it is the absolute path where the anchors differ.
   * @throws {PathError} as `resolve` does.
   */
  relative(input: PathLike | URL): UnixPath;
  relative(input: PathLike | URL, options?: RelativeOptions): UnixPath;
  relative(input: PathLike | URL, options?: RelativeOptions): UnixPath {
    const state = stateOf(this);
    const parsed = readInput(input, state);
    const from = readFrom(options, state) ?? readInput('.', state);
    return pathOf(relative(resolve(parsed, state), resolve(from, state), state, readFold(this)));
  }

  /**
   * The platform's text of a path, for `node:fs` or another program. On Windows, `slashes` writes `C:/a/b`,
   * and `verbatim` writes `\\?\C:\a\b`.
   * @throws {PathError} for text, for both options at once, and on Windows as `toWindows` does.
   */
  format(path: UnixPath): string;
  format(path: UnixPath, options?: FormatOptions): string;
  format(path: UnixPath, options?: FormatOptions): string {
    if (typeof (path as unknown) === 'string') refuse('wrong-type', path, 'is text', 'resolve it first');
    return format(UnixPath.canonize(path), options, stateOf(this));
  }

  /** Text for a message: shortened by `cwd` or `home`, with control characters escaped. Refuses no text or path. */
  display(input: PathLike | URL): string {
    return display(input, stateOf(this), readFold(this));
  }

  /** The entries of a list such as `PATH`, as text, without the empty ones. */
  splitList(text: string): string[] {
    return splitList(text, stateOf(this).isWindows);
  }
}
