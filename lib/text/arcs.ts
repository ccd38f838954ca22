import { produce } from 'immer';
import {
  checkBoolean,
  checkFunction,
  checkIterable,
  checkNoNul,
  checkString,
  MAX_LENGTH,
  refuseTooLong,
} from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { canonize, isAbsolute } from './canonical.js';

/** What a recipe of `edit` may change. */
export interface PathDraft {
  /** Whether the path starts at the root. */
  absolute: boolean;
  /** The arcs, as `UnixPath.fromArcs` takes them. */
  arcs: string[];
}

export function arcsOf(text: string): string[] {
  if (text === '/' || text === '.') return [];
  return (isAbsolute(text) ? text.slice(1) : text).split('/');
}

// Measures as it goes, so an endless iterable ends in an error.
function collectArcs(input: unknown, room: number): string[] {
  const arcs: string[] = [];
  let length = -1;
  for (const value of checkIterable(input)) {
    const arc = checkNoNul(checkString(value));
    if (arc.includes('/')) refuse('invalid-name', arc, 'is an arc that holds "/"', 'split it, or use join');
    length += arc.length + 1;
    if (length > room) refuseTooLong(input);
    arcs.push(arc);
  }
  return arcs;
}

export function fromArcs(input: unknown, absolute: boolean): string {
  const arcs = collectArcs(input, absolute ? MAX_LENGTH - 1 : MAX_LENGTH);
  const empty = arcs.indexOf('');
  if (empty >= 0) refuse('invalid-name', '', `is an empty arc, at index ${empty}`, 'leave it out');
  return canonize(absolute ? `/${arcs.join('/')}` : arcs.join('/') || '.');
}

export function implode(input: unknown): string {
  return canonize(collectArcs(input, MAX_LENGTH).join('/'));
}

export function editArcs(text: string, recipe: (draft: PathDraft) => unknown): string {
  checkFunction(recipe);
  const before: PathDraft = { absolute: isAbsolute(text), arcs: arcsOf(text) };
  const after = produce(before, (draft) => {
    recipe(draft);
  });
  return after === before ? text : fromArcs(after.arcs, checkBoolean(after.absolute, 'absolute'));
}
