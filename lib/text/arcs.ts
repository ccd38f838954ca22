import { Immer } from 'immer';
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
import { peek } from '../base/reflect.js';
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
    if (arc.includes('/')) {
      const fix = 'split it, use join, or replace the "/" if it is part of a name';
      refuse('invalid-name', arc, 'is an arc that holds "/"', fix);
    }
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

function checkIndex(value: unknown): number | undefined {
  if (value === undefined || (typeof value === 'number' && !Number.isNaN(value))) return value;
  refuse('wrong-type', value, 'is not an index', 'pass a number');
}

export function sliceArcs(text: string, start: unknown, end: unknown): string {
  const first = checkIndex(start) ?? 0;
  const arcs = arcsOf(text).slice(first, checkIndex(end)).join('/');
  return first === 0 && isAbsolute(text) ? `/${arcs}` : arcs || '.';
}

function checkSynchronous(result: unknown, recipe: unknown): void {
  if (typeof peek(result, 'then') !== 'function') return;
  // The recipe goes on to fail on its revoked draft, and nobody is left to hear of it.
  Promise.resolve(result).catch(() => undefined);
  refuse('wrong-type', recipe, 'is an async recipe', 'await what it needs first, and edit synchronously');
}

export function editArcs(text: string, recipe: (draft: PathDraft) => unknown): string {
  checkFunction(recipe);
  const before: PathDraft = { absolute: isAbsolute(text), arcs: arcsOf(text) };
  // Freezing the result would freeze an array that the recipe put into it.
  const after = new Immer({ autoFreeze: false }).produce(before, (draft) => {
    checkSynchronous(recipe(draft), recipe);
  });
  return after === before ? text : fromArcs(after.arcs, checkBoolean(after.absolute, 'absolute'));
}
