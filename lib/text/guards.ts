// The joins that keep untrusted parts inside a directory.
import { refuse } from '../base/path-error.js';
import { quote } from '../base/quote.js';
import { isAbsolute, namesBelow, refold } from './canonical.js';
import { append, descends, foldParts } from './join.js';
import { VOLUME_ID } from './windows-roots.js';

/**
 * The way from `base` that Windows finds in the names below it, if it reads the text of the whole path: `a\..` is `.`.
 * It is `/` if the names make that text start from another root.
 */
function wayOnWindows(base: string, names: string): string {
  const slashed = names.replaceAll('\\', '/');
  // The root's own `/` makes a share of `\nas\docs`.
  if (base === '/' && /^\/[^/]+\/+[^/]/.test(slashed)) return '/';
  // `.` puts nothing before the names, so they can have a volume id or a root of their own.
  const rest = base === '.' ? slashed.replace(VOLUME_ID, '') : `./${slashed}`;
  return isAbsolute(rest) ? '/' : refold(rest, names);
}

/**
 * Only a shortcut, which spares most parts the cost of `wayOnWindows` and changes no answer. Without a backslash or a
 * leading volume id, Windows reads a part as we do.
 */
function mayDifferOnWindows(base: string, part: string): boolean {
  return part.includes('\\') || (base === '.' && VOLUME_ID.test(part));
}

export function joinWithin(base: string, parts: readonly string[]): string {
  const steps = parts.every(descends) ? parts : foldParts(parts);
  // Folding keeps a `..` exactly when the parts lead above the base at some point, as `a/../../www` does.
  if (steps[0] === '..') {
    const fix = 'remove the "..", or use join if it is trusted';
    refuse('outside', parts.reduce(append), `leaves ${quote(base, 60)}`, fix);
  }
  const joined = steps.reduce(append, base);
  if (steps.some((step) => mayDifferOnWindows(base, step)) && !descends(wayOnWindows(base, namesBelow(joined, base)))) {
    const fix = 'pass a part that stays inside, or use join if it is trusted';
    refuse('outside', namesBelow(joined, base), `leaves ${quote(base, 60)} on Windows`, fix);
  }
  return joined;
}

function leadsBelow(way: string): boolean {
  return way !== '.' && descends(way);
}

function refuseNotBelow(input: string, problem: string): never {
  // The fix must not name joinWithin, which would follow `alice` and `../bob` into another user's directory.
  refuse('outside', input, problem, 'pass the name of something in that directory');
}

/** `inputs` are the parts as the caller gave them, so that an error names `x/..` and not its canonical text, `.`. */
export function joinBelow(base: string, parts: readonly string[], inputs: readonly unknown[]): string {
  // This comes first, so that what both guards refuse has the same code.
  const joined = joinWithin(base, parts);
  if (parts.length === 0) refuseNotBelow(base, 'was given no part to join');
  // The previous part stands for the whole path so far, as only `.` and `/` change how Windows reads what follows.
  let before = base;
  let index = 0;
  for (const part of parts) {
    const input = inputs[index++];
    if (!leadsBelow(part) || (mayDifferOnWindows(before, part) && !leadsBelow(wayOnWindows(before, part)))) {
      const problem = `does not lead below ${quote(before, 60)}${leadsBelow(part) ? ' on Windows' : ''}`;
      refuseNotBelow(typeof input === 'string' ? input : part, problem);
    }
    before = part;
  }
  return joined;
}
