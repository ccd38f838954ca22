// Reads a pattern as canonically as a path, into where it starts and what must lie below.
import { refuse } from '../../base/path-error.js';
import { lowerVolume, volumeOf } from '../../syntax/volumes.js';
import { SHARE_OR_DEVICE } from '../../syntax/windows.js';
import { climbsAt, isAbsolute, refold, splitTop } from '../../text/canonical.js';
import { composeForm } from '../../text/folding.js';
import { tokensOf } from '../tokens.js';
import { checkBackslashes, refuseSeparators } from './backslashes.js';
import { expandBraces } from './braces.js';

interface ReadOptions {
  readonly ignoreUnicodeForm: boolean;
  readonly isWindows: boolean;
  readonly excludes: boolean;
}

/** One of the things that a pattern stands for. `{a,../b}/*` has two: `.` with `a/*`, and `..` with `b/*`. */
export interface Alternative {
  /** `/`, `.` or a run of `..`. */
  readonly top: string;
  /** The pattern for what follows the top, or `.` if nothing does. */
  readonly rest: string;
}

// V8 compiles no run of plain text over 32,767 units.
const MAX_PATTERN_LENGTH = 32_000;
const GLOBSTAR_ARC = /(?<=^|\/)\*\*(?:\/|$)/;
// Stands for a `/` that separates no arcs of the pattern, as in `@(a/b|c)` or `[^/]`. No pattern holds NUL.
const INNER_SLASH = '\0';

/** Leaves as `/` and `.` just those that folding should see. Neither needs an escape, so `\/` and `\.` lose theirs. */
function prepareToFold(pattern: string): string {
  return tokensOf(pattern.replace(/\\([./])|(\\.)/gs, '$1$2'))
    .map(({ text, isInGroup }) => (text === '/' && !isInGroup ? text : text.replaceAll('/', INNER_SLASH)))
    .join('');
}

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

/** The folded pattern, and for `C:/a` or `//server/share` also the way that a path spells those. */
function spellingsOf(pattern: string, folded: string): string[] {
  if (SHARE_OR_DEVICE.test(pattern) && folded !== '/') return [folded, `/unc:${folded}`];
  const isOnVolume = [pattern, folded].every((each) => volumeOf(`/${each}`) !== undefined);
  return isOnVolume ? [...new Set([folded, `/${folded}`, lowerVolume(`/${folded}`)])] : [folded];
}

function readExpansion(expansion: string, options: ReadOptions, input: string): Alternative[] {
  if (/^[A-Za-z]:\\/.test(expansion)) refuseSeparators(input);
  // `escapeGlob('C:/a')` is `C\:/a`, a name and no volume. On Windows no name holds `:`, so it is the volume after all.
  const unescaped = options.isWindows ? expansion.replace(/^([A-Za-z])\\:/, '$1:') : expansion;
  const pattern = prepareToFold(options.ignoreUnicodeForm ? composeForm(unescaped) : unescaped);
  const folded = foldPattern(options.excludes && pattern.endsWith('/') ? `${pattern}**` : pattern);
  if (folded === undefined) return [];
  return spellingsOf(pattern, folded)
    .map(splitTop)
    .map(([top, rest]) => ({ top, rest: rest.replaceAll(INNER_SLASH, '/') }));
}

/** `input` is what the caller gave, for the error. */
export function readPattern(pattern: string, options: ReadOptions, input: string): Alternative[] {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    refuse('too-long', input, `is a pattern over ${MAX_PATTERN_LENGTH} characters long`, 'use a shorter pattern');
  }
  checkBackslashes(pattern, options.isWindows, input);
  return expandBraces(pattern, input).flatMap((expansion) => readExpansion(expansion, options, input));
}
