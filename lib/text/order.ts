import { isAbsolute, SLASH } from './canonical.js';

/** How many UTF-16 units the two texts share at their start. */
export function sharedLength(a: string, b: string): number {
  const limit = Math.min(a.length, b.length);
  let index = 0;
  while (index < limit && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

// The end of a path sorts before a `/`, and that before any character: `a`, then `a/b`, then `a-b`.
function rankAt(text: string, index: number): number {
  if (index === text.length) return -1;
  const code = text.charCodeAt(index);
  return code === SLASH ? 0 : code;
}

export function compare(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  if (isAbsolute(a) !== isAbsolute(b)) return isAbsolute(a) ? -1 : 1;
  // `.` has no arcs, so it precedes every other relative path.
  if (a === '.' || b === '.') return a === '.' ? -1 : 1;
  const index = sharedLength(a, b);
  return rankAt(a, index) < rankAt(b, index) ? -1 : 1;
}
