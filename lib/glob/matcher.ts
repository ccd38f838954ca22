// Places patterns and paths against a base. The base is compared as a path, and never becomes part of a pattern.
import { climbsAt, countClimbs, isAbsolute, splitTop } from '../text/canonical.js';
import { type Fold, foldOf } from '../text/folding.js';
import { joinOne } from '../text/join.js';
import { below, countArcs, relativeTo } from '../text/relations.js';
import { type Alternative, type PatternOptions, readPattern } from './pattern.js';

/** Tests canonical text, which is absolute if there is a base. */
export type Matcher = (text: string) => boolean;

/** The path as seen from `base`, unless it climbs above the root. */
export function resolve(text: string, base: string | undefined): string | undefined {
  if (base === undefined || isAbsolute(text)) return text;
  return countClimbs(text) > countArcs(base, 1) ? undefined : joinOne(base, text);
}

function anchor({ top, rest, fits }: Alternative, base: string | undefined, fold: Fold): Matcher {
  const directory = resolve(top, base);
  if (directory === undefined) return () => false;
  // Absolute paths are tested too, so `**/a` matches `/x/a`.
  if (directory === '.') return (text) => (text === '.' ? rest === '.' : fits(text));
  return (text) => {
    const names = below(text, directory, fold);
    return names === '.' ? rest === '.' || rest === '**' : names !== undefined && fits(names);
  };
}

/** Tests what follows a path's leading `..` as well, so that an exclusion holds outside the base. */
function anywhere({ rest, fits }: Alternative, base: string | undefined, fold: Fold): Matcher {
  return (text) => {
    if (base === undefined && !climbsAt(text, 0)) return text !== '.' && fits(text);
    const [, names] = splitTop(base === undefined ? text : relativeTo(text, base, fold));
    return names === '.' ? rest === '**' : fits(names);
  };
}

export function anyOf(matchers: readonly Matcher[]): Matcher {
  return (text) => matchers.some((matches) => matches(text));
}

/** `input` is what the caller gave, for the error. */
export function matcherOf(pattern: string, base: string | undefined, options: PatternOptions, input: string): Matcher {
  const fold = foldOf(options.ignoreCase, false);
  return anyOf(
    readPattern(pattern, options, input).map((alternative) => {
      const isAnywhere = options.excludes && alternative.top === '.' && alternative.rest.startsWith('**');
      return (isAnywhere ? anywhere : anchor)(alternative, base, fold);
    }),
  );
}
