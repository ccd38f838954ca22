import { checkIterable, checkText, readFlag, readOption } from '../base/checks.js';
import type { CompareOptions } from '../base/options.js';
import { refuse } from '../base/path-error.js';
import { type PathLike, UnixPath } from '../path/kinds.js';
import { CONTEXT_MARKS, isContext, readString, syntaxBeside } from '../syntax/beside-options.js';
import { checkAbsolute } from '../text/canonical.js';
import { composeForm, foldNothing } from '../text/folding.js';
import { anyOf, type Matcher, matcherOf, resolve } from './matcher.js';

/** Options of `glob`. A `PathContext` serves too: it gives its comparison options and the syntax of paths. */
export interface GlobOptions extends CompareOptions {
  /** An absolute path that relative patterns and paths are resolved against. It is never read as a pattern. */
  readonly base?: PathLike | undefined;
  /** Lets wildcards match a name that starts with a dot. */
  readonly dot?: boolean | undefined;
  /** picomatch's name for `ignoreCase`. */
  readonly nocase?: boolean | undefined;
  /** Patterns to exclude, as if each were listed with a leading `!`. */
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

/**
 * Compiles patterns into a predicate for `filter`, with the same results on every platform. A path matches if its
 * whole canonical text fits any pattern and no `!pattern`. Patterns are trusted input: a crafted one can be very slow.
 * @example paths.filter(glob(['src/*.ts', '!src/*.d.ts'], { base: projectRoot }))
 * @throws {PathError} for a pattern that is malformed, in Windows syntax, too long, or has too many expansions.
 */
export function glob(patterns: string | readonly string[], options?: GlobOptions): (path: PathLike) => boolean {
  const dot = readFlag(options, 'dot');
  const ignoreCase = readFlag(options, 'ignoreCase') || readFlag(options, 'nocase');
  const ignoreUnicodeForm = readFlag(options, 'ignoreUnicodeForm');
  checkOptionNames(Object(options) as object);
  const compose = ignoreUnicodeForm ? composeForm : foldNothing;
  const syntax = syntaxBeside(options);
  const textOf = (path: PathLike): string =>
    compose(typeof path === 'string' ? readString(path, syntax) : UnixPath.canonize(path));
  const givenBase = readOption(options, 'base') as PathLike | undefined;
  const base = givenBase === undefined ? undefined : checkAbsolute(textOf(givenBase));

  function compile(input: string, excludes: boolean): Matcher {
    const negations = countNegations(input);
    const pattern = input.slice(negations) || refuse('empty', input, 'excludes nothing', 'put a pattern after it');
    // Excluding a directory must exclude its dotfiles too.
    const matches = matcherOf(pattern, base, { dot: dot || excludes, ignoreCase, ignoreUnicodeForm, excludes }, input);
    return negations > 0 && negations % 2 === 0 ? (text) => !matches(text) : matches;
  }

  const listed = listOf(patterns);
  const ignored = listOf(readOption(options, 'ignore') ?? []);
  for (const pattern of ignored.filter(countNegations)) {
    refuse('invalid-name', pattern, 'is negated, which ignore does not take', 'remove the "!", or escape it as "\\!"');
  }
  const negated = listed.filter(countNegations);
  const plain = listed.filter((pattern) => countNegations(pattern) === 0);
  const isIncluded = plain.length === 0 ? () => negated.length > 0 : anyOf(plain.map((each) => compile(each, false)));
  const isExcluded = anyOf([...negated, ...ignored].map((pattern) => compile(pattern, true)));

  return (path) => {
    const text = resolve(textOf(path), base);
    return text !== undefined && isIncluded(text) && !isExcluded(text);
  };
}

/**
 * A pattern that matches exactly this text, and can be part of a longer one. For a whole directory, prefer `base`.
 * @example glob(`${escapeGlob('app/[...slug]')}/*.tsx`)
 */
export function escapeGlob(pathOrText: PathLike): string {
  const text = typeof pathOrText === 'string' ? checkText(pathOrText) : UnixPath.canonize(pathOrText);
  // An escaped colon keeps a first name such as `c:` from being read as a volume.
  return text.replace(/[\\*?[\]{}()!+@|,"]|(?<=^[A-Za-z]):/g, '\\$&');
}
