import { checkText, MAX_LENGTH } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import { looksLikeRootedWindowsText } from './windows-roots.js';

export const SLASH = 0x2f;
export const DOT = 0x2e;

// Finds the flaws of `a//b`, `a/./b` and `a/../b`, but lets `../../b` pass. `isCanonical` tests for NUL, a leading `./`
// and a final `/` by itself, because a pattern that can start only with `//` or `/.` is searched twice as fast.
const FLAW = /\/(?:\/|\.(?:(?<!(?:^|\/)\.\.\/\.)\.)?(?:\/|$))/;

export function isCanonical(text: string): boolean {
  if (text.length === 0 || text.length > MAX_LENGTH) return false;
  const startsWithDotArc = isDotAt(text, 0) && endsArc(text, 1);
  if (startsWithDotArc || text.charCodeAt(text.length - 1) === SLASH) return text.length === 1;
  return !FLAW.test(text) && !text.includes('\0');
}

export function isAbsolute(text: string): boolean {
  return text.charCodeAt(0) === SLASH;
}

function isDotAt(text: string, index: number): boolean {
  return text.charCodeAt(index) === DOT;
}

export function endsArc(text: string, index: number): boolean {
  return index === text.length || (index < text.length && text.charCodeAt(index) === SLASH);
}

/** Whether the arc that starts at `index` is `..`. */
export function climbsAt(text: string, index: number): boolean {
  return index + 1 < text.length && isDotAt(text, index) && isDotAt(text, index + 1) && endsArc(text, index + 2);
}

/** Whether the arc from `start` to `end` is a real name: not empty, `.` or `..`. */
export function isName(text: string, start: number, end: number): boolean {
  return end - start > 2 || (end > start && !(isDotAt(text, start) && isDotAt(text, end - 1)));
}

export function countClimbs(text: string): number {
  let count = 0;
  while (climbsAt(text, count * '../'.length)) count++;
  return count;
}

/** The topmost ancestor: `/`, `.` or a run of `..`. */
export function topOf(text: string): string {
  if (isAbsolute(text)) return '/';
  const climbs = countClimbs(text);
  return climbs === 0 ? '.' : text.slice(0, climbs * '../'.length - 1);
}

/** What follows `ancestor`, which the path is known to start with. It is `.` if nothing does. */
export function namesBelow(text: string, ancestor: string): string {
  return ancestor === '.' ? text : text.slice(ancestor === '/' ? 1 : ancestor.length + 1) || '.';
}

export function splitTop(text: string): [top: string, names: string] {
  const top = topOf(text);
  return [top, namesBelow(text, top)];
}

export function checkAbsolute(text: string, fix = 'pass one that starts at the root'): string {
  if (isAbsolute(text)) return text;
  if (!looksLikeRootedWindowsText(text)) refuse('not-absolute', text, 'is not an absolute path', fix);
  refuse('not-absolute', text, 'is not absolute in Unix syntax', 'read Windows text with fromWindows');
}

export function checkRelative(text: string, fix = 'pass a relative path'): string {
  return isAbsolute(text) ? refuse('not-relative', text, 'is absolute', fix) : text;
}

export function refuseAboveRoot(input: unknown): never {
  refuse('above-root', input, 'climbs above its root, volume or share', 'remove each ".." that does');
}

/**
 * Drops empty and `.` arcs and cancels each `..` against the name before it. It works on positions and copies
 * neighbouring names as one slice, which is much faster than splitting. `input` is what the caller gave, for the error.
 */
export function refold(text: string, input: string): string {
  const starts: number[] = [];
  const ends: number[] = [];
  let climbs = 0;
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = text.indexOf('/', start);
    if (end < 0) end = text.length;
    if (isName(text, start, end)) {
      starts.push(start);
      ends.push(end);
    } else if (end - start === '..'.length) {
      starts.pop();
      if (ends.pop() === undefined) climbs++;
    }
  }
  if (climbs > 0 && isAbsolute(text)) refuseAboveRoot(input);

  let folded = '/..'.repeat(climbs);
  let first = 0;
  ends.forEach((end, index) => {
    if (starts[index + 1] === end + 1) return;
    folded += `/${text.slice(starts[first], end)}`;
    first = index + 1;
  });
  return isAbsolute(text) ? folded || '/' : folded.slice(1) || '.';
}

/** The canonical text, if all that stands in its way is a leading `./` or a final `/`. */
function trimToCanonical(text: string): string | undefined {
  const start = text.length > 2 && isDotAt(text, 0) && endsArc(text, 1) && !endsArc(text, 2) ? 2 : 0;
  const end = text.length > 1 && text.charCodeAt(text.length - 1) === SLASH ? text.length - 1 : text.length;
  if (end - start === text.length || text.length > MAX_LENGTH) return undefined;
  const trimmed = text.slice(start, end);
  return isCanonical(trimmed) ? trimmed : undefined;
}

/** Canonizes text that has passed `checkText`. */
export function normalize(text: string, input: string): string {
  return isCanonical(text) ? text : (trimToCanonical(text) ?? refold(text, input));
}

export function canonize(text: string): string {
  return isCanonical(text) ? text : (trimToCanonical(text) ?? refold(checkText(text), text));
}

/** The canonical text of a string, or of anything that claims to hold one. */
export function readUnix(value: unknown): string {
  const text = typeof value === 'string' ? value : peek(value, 'canonical');
  if (typeof text === 'string') return canonize(text);
  const fix = typeof peek(value, 'href') === 'string' ? 'read a URL with fromFileURL' : 'pass a string or a UnixPath';
  refuse('wrong-type', value, 'is not a path', fix);
}
