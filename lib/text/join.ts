import { checkLength } from '../base/checks.js';
import { checkAbsolute, checkRelative, climbsAt, countClimbs, isAbsolute, refuseAboveRoot } from './canonical.js';
import { parentOf } from './names.js';

/** Whether a canonical path leads only downward. */
export function descends(part: string): boolean {
  return !isAbsolute(part) && !climbsAt(part, 0);
}

/** Appends a canonical part that leads only downward. */
export function append(directory: string, part: string): string {
  if (part === '.') return directory;
  if (directory === '.') return part;
  // `+` is measurably faster than a template.
  return checkLength(directory === '/' ? '/' + part : directory + '/' + part);
}

function checkPart(part: string): string {
  return checkRelative(part, 'pass a relative path, or put "." before it to append it all the same');
}

// Folding all the parts first keeps the work linear however often they go down and up again. Any `..` left comes first.
export function foldParts(parts: readonly string[]): string[] {
  const arcs: string[] = [];
  for (const arc of parts.flatMap((part) => checkPart(part).split('/'))) {
    if (arc === '..' && (arcs.at(-1) ?? '..') !== '..') arcs.pop();
    else if (arc !== '.') arcs.push(arc);
  }
  return arcs;
}

/** Goes up as often as the parents allow, but not above `floor`. Gives where it ends, and the steps left over. */
function climb(base: string, steps: number, floor: string): [directory: string, left: number] {
  let directory = base;
  let left = steps;
  for (; left > 0 && directory !== floor; left--) {
    const parent = parentOf(directory);
    if (parent === undefined) break;
    directory = parent;
  }
  return [directory, left];
}

function joinClimbing(base: string, parts: readonly string[]): string {
  const arcs = foldParts(parts);
  const steps = arcs.lastIndexOf('..') + 1;
  const [directory, left] = climb(base, steps, '/');
  if (left > 0 && directory === '/') refuseAboveRoot(parts.reduce(append, base));
  return arcs.slice(steps - left).reduce(append, directory);
}

/** Joins a canonical relative part, whose `..` stop at `floor`: with `/c:`, `/c:/a` and `../../b` give `/c:/b`. */
export function joinAbove(floor: string, base: string, part: string): string {
  const steps = countClimbs(part);
  if (steps === 0) return append(base, part);
  return append(climb(base, steps, floor)[0], part.slice(steps * '../'.length) || '.');
}

/** `join` of one part, which is canonical and so needs no folding. */
export function joinOne(base: string, part: string): string {
  if (descends(part)) return append(base, part);
  const steps = countClimbs(checkPart(part));
  const [directory, left] = climb(base, steps, '/');
  return left === 0 ? append(directory, part.slice(steps * '../'.length) || '.') : joinClimbing(base, [part]);
}

export function join(base: string, parts: readonly string[]): string {
  return parts.every(descends) ? parts.reduce(append, base) : joinClimbing(base, parts);
}

export function makeAbsolute(text: string, base: string): string {
  checkAbsolute(base);
  return isAbsolute(text) ? text : joinOne(base, text);
}
