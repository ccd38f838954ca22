// A backslash escapes in a pattern. One that was meant as a separator would silently match nothing, so it is refused.
import { refuse } from '../../base/path-error.js';
import { unicodeRegExp } from '../../base/unicode.js';
import { TOKEN } from '../tokens.js';

// `v\d.txt` has a regular expression's digit, but `src\data` has a name that starts with `d`.
const beforeName = unicodeRegExp(String.raw`\\(?![dwsDWS](?!\p{L}))[\p{L}\p{Nd}]`);
// No Windows name holds `*`, `?` or `\`, so there is no reason to escape one. A final `\` is itself such a character.
const BEFORE_WHAT_WINDOWS_FORBIDS = /\\(?:[*?\\]|$)/;

export function refuseSeparators(input: string): never {
  refuse('invalid-name', input, 'has "\\" for a separator, but it escapes in a pattern', 'write its separators as "/"');
}

/** `input` is what the caller gave, for the error. */
export function checkBackslashes(pattern: string, isWindows: boolean, input: string): void {
  if (!pattern.includes('\\')) return;
  const outsideClasses = pattern.replace(TOKEN, (token) => (token.startsWith('[') ? '[' : token));
  // The second backslash of `a\\b` is escaped, and does not escape the `b`.
  if (beforeName().test(outsideClasses.replaceAll('\\\\', '_'))) refuseSeparators(input);
  if (isWindows && BEFORE_WHAT_WINDOWS_FORBIDS.test(outsideClasses)) refuseSeparators(input);
}
