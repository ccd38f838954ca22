import { checkLength, checkNoNul, checkString, MAX_LENGTH } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { isName, SLASH } from './canonical.js';

export function nameStart(text: string, end = text.length): number {
  // A name is short, and `lastIndexOf` is a call into the runtime.
  let start = end;
  while (start > 0 && text.charCodeAt(start - 1) !== SLASH) start--;
  return start;
}

function refuseNoName(text: string): never {
  refuse('no-name', text, 'has no name to work on', 'join a name to it first');
}

/** Where the name starts. Refuses a path that has none. */
export function requireName(text: string): number {
  const start = nameStart(text);
  return isName(text, start, text.length) ? start : refuseNoName(text);
}

function directoryBefore(text: string, start: number): string {
  if (start > 1) return text.slice(0, start - 1);
  return start === 1 ? '/' : '.';
}

export function nameOf(text: string): string {
  return text.slice(nameStart(text));
}

export function parentOf(text: string): string | undefined {
  const start = nameStart(text);
  return isName(text, start, text.length) ? directoryBefore(text, start) : undefined;
}

export function split(text: string): [directory: string, name: string] {
  if (text === '/') refuseNoName(text);
  const start = nameStart(text);
  return [directoryBefore(text, start), text.slice(start)];
}

export function isOneName(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return false;
  return isName(value, 0, value.length) && !value.includes('/') && !value.includes('\0');
}

export function checkName(value: unknown): string {
  if (isOneName(value)) return value;
  const name = checkNoNul(checkString(value));
  refuse('invalid-name', name, 'is not one name', 'pass text other than "", "." and "..", without "/"');
}

export function withName(text: string, name: unknown): string {
  return checkLength(text.slice(0, requireName(text)) + checkName(name));
}
