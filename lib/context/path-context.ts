import { readFlag } from '../base/checks.js';
import type { CompareOptions, UncOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { type AbsolutePath, type PathLike, UnixPath, type URL } from '../path/kinds.js';
import { pathOf } from '../path/unix-path.js';
import { readFold } from '../text/folding.js';
import { resolveExpanded } from './expand.js';
import { splitList } from './lists.js';
import { readInput } from './input.js';
import { readDirectoryOption, readEnv, readFrom, readPlatform } from './options.js';
import { relative, resolve } from './resolve.js';
import type { ContextState } from './state.js';
import type { Lookup } from './variables.js';
import { display, format } from './write.js';

// An alias, which the compiler can spell out in a user's declarations. An interface would have to be exported.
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
  };

// Not `#private`, which a proxy cannot reach, and not enumerable, so that it is neither printed nor copied.
const STATE = Symbol('state');

interface State extends ContextState {
  readonly lookup: Lookup;
}

function stateOf(context: PathContext): State {
  return (context as PathContext & { [STATE]: State })[STATE];
}

function absolute(text: string): AbsolutePath {
  return pathOf(text) as AbsolutePath;
}

/**
 * An immutable description of where a program runs. Here a string always means the platform's syntax, so code that
 * takes a context can be tested for Windows anywhere. It does no I/O, and serves as the options of any comparison.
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
    const state = { isWindows: platform === 'windows', cwd, home, unc: this.unc, lookup: readEnv(options, platform) };
    Object.freeze(Object.defineProperty(this, STATE, { value: Object.freeze(state) }));
  }

  /**
   * The absolute path that text, a path or a file URL names. `..` stops at the root, volume or share.
   * @throws {PathError} for `''`, a name that Windows forbids, a share that is not allowed, or an unset variable.
   */
  resolve(
    input: PathLike | URL,
    options?: {
      /** The current directory for this call. It is resolved itself, but never expanded. */
      readonly from?: PathLike | URL | undefined;
      /** First expands, in text, a leading `~`, `${NAME}`, and `%NAME%` on Windows or `$NAME` elsewhere. */
      readonly expand?: boolean | undefined;
    },
  ): AbsolutePath {
    const state = stateOf(this);
    const from = readFrom(options, state);
    const expands = readFlag(options, 'expand') && typeof input === 'string';
    return absolute(
      expands ? resolveExpanded(input, state, state.lookup, from) : resolve(readInput(input, state), state, from),
    );
  }

  /**
   * The way from `from`, or else `cwd`, to the input. On Windows it is the absolute path where the anchors differ.
   * @throws {PathError} as `resolve` does.
   */
  relative(input: PathLike | URL, options?: { readonly from?: PathLike | URL | undefined }): UnixPath {
    const state = stateOf(this);
    const parsed = readInput(input, state);
    const from = readFrom(options, state) ?? readInput('.', state);
    return pathOf(relative(resolve(parsed, state), resolve(from, state), state, readFold(this)));
  }

  /**
   * The platform's text of a path, for `node:fs` or another program. `slashes` writes `C:/a/b`.
   * @throws {PathError} for text, and on Windows as `toWindows` does.
   */
  format(path: UnixPath, options?: { readonly slashes?: boolean | undefined }): string {
    if (typeof (path as unknown) === 'string') refuse('wrong-type', path, 'is text', 'resolve it first');
    return format(UnixPath.canonize(path), readFlag(options, 'slashes'), stateOf(this));
  }

  /** Text for a message: shortened by `cwd` or `home`, with control characters escaped. Refuses no text or path. */
  display(input: PathLike | URL): string {
    return display(input, stateOf(this), readFold(this));
  }

  /** The entries of a list such as `PATH`, as text, without the empty ones. */
  splitList(text: string): string[] {
    return splitList(text, this.platform === 'windows');
  }
}
