import { checkLength } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { quote } from '../base/quote.js';
import { sliceArcs } from './arcs.js';
import { climbsAt, endsArc, isAbsolute, SLASH } from './canonical.js';
import { type Fold, foldAsMacOS } from './folding.js';
import { append, descends } from './join.js';
import { sharedLength } from './order.js';
import { looksLikeRootedWindowsText } from './windows-roots.js';

/**
 * Where the first arc starts that two paths do not share: 3 for `/a/b` and `/a/bc`. For `/a` and `/a/b` it is 3 as
 * well, which is past the end of the first. Both paths must be absolute, or both relative.
 */
function forkOf(a: string, b: string): number {
  let index = sharedLength(a, b);
  if (endsArc(a, index) && endsArc(b, index)) return index + 1;
  while (index > 0 && a.charCodeAt(index - 1) !== SLASH) index--;
  return index;
}

export function countArcs(text: string, from: number): number {
  if (from >= text.length || text === '.') return 0;
  let count = 1;
  for (let slash = text.indexOf('/', from); slash >= 0; slash = text.indexOf('/', slash + 1)) count++;
  return count;
}

function lastArcs(text: string, count: number): string {
  return count === 0 ? '' : text.split('/').slice(-count).join('/');
}

export function startsWith(text: string, directory: string): boolean {
  if (directory === '/') return isAbsolute(text);
  if (directory === '.') return descends(text);
  const end = directory.length;
  return endsArc(text, end) && text.slice(0, end) === directory && !climbsAt(text, end + 1);
}

export function endsWith(text: string, tail: string): boolean {
  if (text === tail || tail === '.') return true;
  return !isAbsolute(tail) && text.endsWith(`/${tail}`);
}

export function relativeTo(text: string, base: string, fold: Fold): string {
  const foldedText = fold(text);
  const foldedBase = fold(base);
  const fork = forkOf(foldedText, foldedBase);
  if (isAbsolute(text) !== isAbsolute(base) || climbsAt(foldedBase, fork)) {
    const problem = `cannot be reached from ${quote(base, 60)} without the current directory`;
    refuse('no-relative-path', text, problem, 'call makeAbsolute on both');
  }
  const up = '../'.repeat(countArcs(foldedBase, fork));
  // Folding may change lengths, as `é` becomes two units. So we cut the original by a count of arcs, not at an index.
  const down = foldedText === text ? text.slice(fork) : lastArcs(text, countArcs(foldedText, fork));
  return checkLength(down === '' || down === '.' ? up.slice(0, -1) || '.' : up + down);
}

/** The way down from `directory` to the path, if that is or lies below it. */
export function below(text: string, directory: string, fold: Fold): string | undefined {
  return startsWith(fold(text), fold(directory)) ? relativeTo(text, directory, fold) : undefined;
}

export function rebase(text: string, from: string, to: string, fold: Fold): string {
  const names = below(text, from, fold);
  if (names !== undefined) return append(to, names);
  const needsContext = looksLikeRootedWindowsText(from) || startsWith(foldAsMacOS(text), foldAsMacOS(from));
  const fix = needsContext ? 'pass the context whose rules allow that spelling' : 'name a directory that holds it';
  refuse('outside', text, `is not below ${quote(from, 60)}`, fix);
}

function sharedAncestor(a: string | undefined, b: string): string | undefined {
  if (a === undefined || isAbsolute(a) !== isAbsolute(b)) return undefined;
  const fork = forkOf(a, b);
  if (climbsAt(a, fork) || climbsAt(b, fork)) return undefined;
  return fork === 0 ? '.' : a.slice(0, fork - 1) || '/';
}

export function commonAncestor(texts: readonly string[], fold: Fold): string | undefined {
  const folded = texts.map(fold);
  const ancestor = folded.reduce(sharedAncestor, folded[0]);
  const [first] = texts;
  if (first === undefined || ancestor === undefined) return undefined;
  return sliceArcs(first, 0, countArcs(ancestor, isAbsolute(ancestor) ? 1 : 0));
}
