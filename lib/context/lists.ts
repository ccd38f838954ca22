import { refuse } from '../base/path-error.js';

// A quote without a partner runs to the end, unless a `;` follows it at once: that one is a stray, as in `C:\a";C:\b`.
const WINDOWS_ENTRY = /(?:[^;"]+|"[^"]*"|"(?=;)|"[^"]*)+/g;

/** A list may be longer than any one path, so its length is not checked. */
export function splitList(text: unknown, isWindows: boolean): string[] {
  if (typeof text !== 'string') refuse('wrong-type', text, 'is not text', 'pass a string');
  const entries = isWindows ? text.match(WINDOWS_ENTRY)?.map((entry) => entry.replaceAll('"', '')) : text.split(':');
  return entries?.filter((entry) => entry !== '') ?? [];
}
