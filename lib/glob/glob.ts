// A pattern is read (`read/`), each thing that it stands for gets a matcher (`choose.ts`), and those match (`match/`).
import { checkIterable, checkText, readFlag, readOption } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { CONTEXT_MARKS, isContext, readString, syntaxBeside } from '../syntax/beside-options.js';
import { checkAbsolute } from '../text/canonical.js';
import { composeForm, foldAsMacOS, foldNothing, foldOf, isAscii } from '../text/folding.js';
import { chooseMatcher } from './choose.js';
import { placeAll, resolve } from './match/base.js';
import { allBut, anyOf, type Matcher } from './match/matcher.js';
import { readPattern } from './read/pattern.js';

/** Options of `glob`. A `PathContext` serves too: it gives its comparison options and the syntax of paths. */
export interface GlobOptions extends CompareOptions {
  /** An absolute path that relative patterns and paths are resolved against. It is never read as a pattern. */
  readonly base?: PathLike | undefined;
  /** Lets wildcards match a name that starts with a dot. */
  readonly dot?: boolean | undefined;
  /** minimatch's and picomatch's name for `ignoreCase`. */
  readonly nocase?: boolean | undefined;
  /** Exclusions, without the `!`. They only take away from what the list matches, and an empty list matches nothing. */
  readonly ignore?: string | readonly string[] | undefined;
}

const OPTION_NAMES = ['base', 'dot', 'ignore', 'ignoreCase', 'ignoreUnicodeForm', 'nocase'];
// `!(a|b)` is an extglob and not an exclusion, but `!(?:a|b)` excludes a group.
const NEGATIONS = /^!+(?!\((?!\?[!=<:]))/;

function checkOptionNames(options: object): void {
  // Without a context's other properties, `cwd` is a mistake for `base`.
  const known = isContext(options) ? [...OPTION_NAMES, ...CONTEXT_MARKS, 'wildcards'] : OPTION_NAMES;
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) refuse('wrong-type', unknown, 'is not an option', `use ${OPTION_NAMES.join(', ')}`);
}

function checkPattern(value: unknown): string {
  return value === '' ? refuse('empty', value, 'is an empty pattern', 'leave it out') : checkText(value);
}

function listOf(patterns: unknown): string[] {
  return Array.from(typeof patterns === 'string' ? [patterns] : checkIterable(patterns), checkPattern);
}

function countNegations(pattern: string): number {
  return NEGATIONS.exec(pattern)?.[0].length ?? 0;
}

function isOddlyNegated(pattern: string): boolean {
  return countNegations(pattern) % 2 === 1;
}

function withoutNegations(input: string): string {
  return input.slice(countNegations(input)) || refuse('empty', input, 'excludes nothing', 'put a pattern after it');
}

/**
 * Compiles patterns into a predicate for `filter`. A path matches if its whole canonical text fits any pattern and no
 * `!pattern`. The syntax is that of bash with `extglob` and `globstar`, with `/` as the separator on every platform.
 * Patterns are trusted input: one in the syntax of regular expressions can be very slow.
 *
 * A pattern cannot tell a file from a directory, so `_*` with a final `/` or `/**` also matches the file `_app.tsx`.
 * For just what is below a directory, add `/*` after the `/**`.
 *
 * `base` is compared as by `equals`. For where a pattern is not, see "Case and spelling" in docs/glob.md.
 *
 * A context's `cwd` is no base. To test absolute paths with relative patterns, pass
 * `{ ...context, base: context.cwd }`.
 * @example paths.filter(glob(['src/*.ts', '!src/*.d.ts'], { base: projectRoot }))
 * @throws {PathError} for a pattern that is malformed, has `\` for a separator, or is too long or complex.
 */
export function glob(patterns: string | readonly string[], options?: GlobOptions): (path: PathLike) => boolean {
  const dot = readFlag(options, 'dot');
  const ignoreCase = readFlag(options, 'ignoreCase') || readFlag(options, 'nocase');
  const ignoreUnicodeForm = readFlag(options, 'ignoreUnicodeForm');
  checkOptionNames(Object(options) as object);
  const compose = ignoreUnicodeForm ? composeForm : foldNothing;
  const syntax = syntaxBeside(options);
  const isWindows = syntax !== 'unix';
  const fold = foldOf(ignoreCase, ignoreUnicodeForm, isWindows);
  const isMacRule = fold === foldAsMacOS;
  const textOf = (path: PathLike): string =>
    typeof path === 'string' ? readString(path, syntax) : UnixPath.canonize(path);
  const givenBase = readOption(options, 'base') as PathLike | undefined;
  const base = givenBase === undefined ? undefined : checkAbsolute(compose(textOf(givenBase)));

  function compile(inputs: readonly string[], excludes: boolean, onlyAscii: boolean): Matcher {
    const reading = { ignoreUnicodeForm, isWindows, excludes };
    // Excluding a directory must exclude its dotfiles too.
    const matching = { dot: dot || excludes, ignoreCase, isMacRule, onlyAscii };
    const alternatives = inputs.flatMap((input) =>
      readPattern(withoutNegations(input), reading, input).map((each) => ({
        ...each,
        fits: chooseMatcher(each, matching, input),
      })),
    );
    return placeAll(alternatives, excludes, base, fold);
  }

  const listed = listOf(patterns);
  const ignored = listOf(readOption(options, 'ignore') ?? []);
  for (const pattern of ignored.filter(countNegations)) {
    const fix = 'drop the "!" to exclude it, or use the "ignore" package to include it again';
    refuse('invalid-name', pattern, 'is negated, but the option ignore can only exclude', fix);
  }
  const negated = listed.filter(countNegations);
  const plain = listed.filter((pattern) => countNegations(pattern) === 0);

  function compileList(onlyAscii: boolean): Matcher {
    const isIncluded = plain.length === 0 ? () => negated.length > 0 : compile(plain, false, onlyAscii);
    const isExcluded = anyOf([
      compile([...negated.filter(isOddlyNegated), ...ignored], true, onlyAscii),
      // `!!a` excludes all that is not `a`.
      ...negated
        .filter((pattern) => !isOddlyNegated(pattern))
        .map((pattern) => allBut(compile([pattern], true, onlyAscii))),
    ]);
    return (given) => {
      const text = resolve(given, base);
      return text !== undefined && isIncluded(text) && !isExcluded(text);
    };
  }

  // Resolved against a base outside ASCII, a path in ASCII is no longer so.
  const onlyAscii = isMacRule && isAscii(base ?? '');
  const matches = compileList(onlyAscii);
  if (!onlyAscii) return (path) => matches(compose(textOf(path)));

  // A path outside ASCII may have to be respelled for each pattern. Such paths get matchers of their own, so that any
  // other pays for one test, however long the list is.
  let matchesAnyText: Matcher | undefined;
  return (path) => {
    const text = textOf(path);
    return isAscii(text) ? matches(text) : (matchesAnyText ??= compileList(false))(compose(text));
  };
}

/**
 * Escapes what a pattern would take for syntax. The result can be part of a longer pattern. For a whole directory,
 * prefer `base`. With a context for Windows, `glob` refuses an escaped `*`, `?` or `\`, which no name there can hold.
 * @example glob(`${escapeGlob('app/[...slug]')}/*.tsx`)
 */
export function escapeGlob(pathOrText: PathLike): string {
  const text = typeof pathOrText === 'string' ? checkText(pathOrText) : UnixPath.canonize(pathOrText);
  // An escaped colon keeps a first name such as `c:` from being read as a volume.
  return text.replace(/[\\*?[\]{}()!+@|,"]|(?<=^[A-Za-z]):/g, '\\$&');
}
