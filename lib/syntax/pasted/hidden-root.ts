// Notices stray text before a root, which would make a relative path of `"C:/a`.
import { refuse } from '../../base/path-error.js';
import { unicodeRegExp } from '../../base/unicode.js';
import { toSlashes } from '../separators.js';

// An unmatched or second quote before a root, or PowerShell's `& ` without a pair of them.
const QUOTE_BEFORE_ROOT = /^(?:& +["'“”„‘’‚]*|["'“”„‘’‚]+)(?:~?\/|[a-z]:|file:)/i;
// A volume id, share or device prefix behind quotes, spaces or invisible marks.
const hiddenRoot = unicodeRegExp(String.raw`^[\s"'“”„‘’‚\p{Cc}\p{Cf}]+(?:[A-Za-z]:|//[^/])`);

export function hidesRoot(text: string): boolean {
  return hiddenRoot().test(text);
}

export function checkNothingBeforeRoot(text: string, input: string): string {
  const slashed = toSlashes(text);
  if (QUOTE_BEFORE_ROOT.test(slashed) || hidesRoot(slashed)) {
    refuse('pasted-text', input, 'has stray text before its root', 'remove all but one pair of quotes around the path');
  }
  return text;
}
