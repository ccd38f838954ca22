import { refuse } from '../base/path-error.js';

const WINDOWS_ENTRY = /(?:[^;"]+|"[^"]*"?)+/g;

/** A list may be longer than any one path, so its length is not checked. */
export function splitList(text: unknown, isWindows: boolean): string[] {
  if (typeof text !== 'string') refuse('wrong-type', text, 'is not text', 'pass a string');
  const entries = isWindows ? text.match(WINDOWS_ENTRY)?.map((entry) => entry.replaceAll('"', '')) : text.split(':');
  return entries?.filter((entry) => entry !== '') ?? [];
}
