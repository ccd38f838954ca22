// Places patterns and paths against a base. The base is compared as a path, and never becomes part of a pattern.
import { climbsAt, countClimbs, isAbsolute, splitTop } from '../../text/canonical.js';
import type { Fold } from '../../text/folding.js';
import { joinOne } from '../../text/join.js';
import { below, countArcs, relativeTo } from '../../text/relations.js';
import type { Alternative } from '../read/pattern.js';
import { anyOf, type Matcher } from './matcher.js';

interface CompiledAlternative extends Alternative {
  /** Tests the names below the top. */
  readonly fits: Matcher;
}

/** The path as seen from `base`, unless it climbs above the root. */
export function resolve(text: string, base: string | undefined): string | undefined {
  if (base === undefined || isAbsolute(text)) return text;
  return countClimbs(text) > countArcs(base, 1) ? undefined : joinOne(base, text);
}

/** Tests alternatives that all start at `top`. */
function belowTop(top: string, group: readonly CompiledAlternative[], base: string | undefined, fold: Fold): Matcher {
  const directory = resolve(top, base);
  if (directory === undefined) return () => false;
  const fits = anyOf(group.map((each) => each.fits));
  // `../**` matches `..` itself, as `dir/**` does `dir`, but a bare `**` does not match `.`.
  const fitsTop = group.some(({ rest }) => rest === '.' || (rest === '**' && directory !== '.'));
  return (text) => {
    // Absolute paths are tested whole, so `**/a` matches `/x/a`.
    const names = directory === '.' ? text : below(text, directory, fold);
    return names === '.' ? fitsTop : names !== undefined && fits(names);
  };
}

/** Tests what follows a path's leading `..` as well, so that an exclusion holds outside the base. */
function anywhere(group: readonly CompiledAlternative[], base: string | undefined, fold: Fold): Matcher {
  const fits = anyOf(group.map((each) => each.fits));
  const fitsTop = group.some(({ rest }) => rest === '**');
  return (text) => {
    if (base === undefined && !climbsAt(text, 0)) return text !== '.' && fits(text);
    const [, names] = splitTop(base === undefined ? text : relativeTo(text, base, fold));
    return names === '.' ? fitsTop : fits(names);
  };
}

/** Tests canonical text, which is absolute if there is a base. Alternatives that start alike share the way there. */
export function placeAll(
  alternatives: readonly CompiledAlternative[],
  excludes: boolean,
  base: string | undefined,
  fold: Fold,
): Matcher {
  const groups = new Map<string, CompiledAlternative[]>();
  for (const each of alternatives) {
    const start = excludes && each.top === '.' && each.rest.startsWith('**') ? 'anywhere' : each.top;
    if (groups.get(start)?.push(each) === undefined) groups.set(start, [each]);
  }
  return anyOf(
    Array.from(groups, ([start, group]) =>
      start === 'anywhere' ? anywhere(group, base, fold) : belowTop(start, group, base, fold),
    ),
  );
}
