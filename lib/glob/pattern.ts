// Reads a pattern as canonically as a path, into where it starts and a test of what lies below.
import { refuse } from '../base/path-error.js';
import { lowerVolume, volumeOf } from '../syntax/volumes.js';
import { climbsAt, isAbsolute, refold, splitTop } from '../text/canonical.js';
import { composeForm } from '../text/folding.js';
import { expandBraces } from './braces.js';
import { fromHex, INNER_SLASH, toDialect } from './dialect.js';
import { toRegExp } from './regexp.js';

export interface PatternOptions {
  readonly dot: boolean;
  readonly ignoreCase: boolean;
  readonly ignoreUnicodeForm: boolean;
  readonly excludes: boolean;
}

/** One of the things that a pattern stands for. */
export interface Alternative {
  /** `/`, `.` or a run of `..`. */
  readonly top: string;
  /** What follows the top, or `.`. */
  readonly rest: string;
  /** Tests a path below the top. */
  readonly fits: (below: string) => boolean;
}

// V8 compiles no run of plain text over 32,767 units.
const MAX_PATTERN_LENGTH = 32_000;
const GLOBSTAR_ARC = /(?<=^|\/)\*\*(?:\/|$)/;
const CLIMB_IN_GROUP = /[(|/]\.\.[)|/]/;
const ESCAPED_SYNTAX = /\\[^a-z\d]/i;

/** The canonical pattern, unless it climbs above the root. A `..` cannot cancel `**`, which is any number of arcs. */
function foldPattern(pattern: string): string | undefined {
  const arcs: string[] = [];
  pattern.split(GLOBSTAR_ARC).forEach((run, index) => {
    if (index > 0 && arcs.at(-1) !== '**') arcs.push('**');
    const folded = refold(`./${run}`, run);
    if (folded !== '.') arcs.push(folded);
  });
  const relative = arcs.join('/');
  if (!isAbsolute(pattern)) return relative || '.';
  return climbsAt(relative, 0) ? undefined : `/${relative}`;
}

/** Text that every match ends in, such as `.ts`. It rules out most paths far sooner than the regular expression. */
export function plainEnding(pattern: string): string {
  return /[\\|]/.test(pattern) ? '' : (/(?<![\w.-])[\w.-]+$/.exec(pattern)?.[0] ?? '');
}

function alternativeOf(folded: string, mayBeText: boolean, options: PatternOptions, input: string): Alternative {
  const [top, names] = splitTop(folded);
  const rest = names.replaceAll(INNER_SLASH, '/');
  if (rest === '.') return { top, rest, fits: () => false };

  const whole = toRegExp(rest, { ...options, fastpaths: top === '.' }, input);
  // picomatch lets a final `/**` match no arc, except after a star.
  const directory = rest.endsWith('*/**')
    ? toRegExp(rest.slice(0, -'/**'.length), { ...options, fastpaths: false }, input)
    : undefined;
  // As in picomatch, a pattern also matches its own text, such as `app/[...slug]/page.tsx`.
  const ownText = mayBeText ? fromHex(rest) : undefined;
  const ending = options.ignoreCase ? '' : plainEnding(rest);
  const mayClimb = CLIMB_IN_GROUP.test(rest);
  return {
    top,
    rest,
    fits: (below) =>
      below.endsWith(ending) &&
      (whole.test(below) || below === ownText || directory?.test(below) === true) &&
      (mayClimb || !climbsAt(below, 0)),
  };
}

function readExpansion(expansion: string, options: PatternOptions, input: string): Alternative[] {
  if (/^[A-Za-z]:\\/.test(expansion)) {
    refuse('invalid-name', input, 'is a Windows path, but "\\" escapes in a pattern', 'write its separators as "/"');
  }
  const pattern = toDialect(options.ignoreUnicodeForm ? composeForm(expansion) : expansion);
  const folded = foldPattern(options.excludes && pattern.endsWith('/') ? `${pattern}**` : pattern);
  if (folded === undefined) return [];
  const isOnVolume = [pattern, folded].every((each) => volumeOf(`/${each}`) !== undefined);
  const spellings = isOnVolume ? [folded, `/${folded}`, lowerVolume(`/${folded}`)] : [folded];
  return [...new Set(spellings)].map((each) => alternativeOf(each, !ESCAPED_SYNTAX.test(expansion), options, input));
}

/** `input` is what the caller gave, for the error. */
export function readPattern(pattern: string, options: PatternOptions, input: string): Alternative[] {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    refuse('too-long', input, `is a pattern over ${MAX_PATTERN_LENGTH} characters long`, 'use a shorter pattern');
  }
  return expandBraces(pattern, input).flatMap((expansion) => readExpansion(expansion, options, input));
}
