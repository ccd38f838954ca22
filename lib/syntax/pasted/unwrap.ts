// Takes off what Explorer, terminals, editors and word processors put around a path.
import { refuse } from '../../base/path-error.js';
import {
  hasEscapedExpansion,
  hasStrayEscape,
  isFishQuoted,
  isGitQuoted,
  isShellEscaped,
  maskApostrophes,
  undoDoubleQuoting,
  undoSingleQuoting,
  unescapeShell,
} from './escapes.js';
import { checkNothingBeforeRoot } from './hidden-root.js';
import { checkOnePath, checkOneUnquotedPath } from './several-paths.js';

// The byte-order mark, direction marks and zero-width spaces. Joiners stay: an emoji may end a name.
const MARK = /[\ufeff\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;
const MARK_OR_SPACE = new RegExp(`${MARK.source}|\\s`);
// Autocorrection mixes straight and curly quotes, so any double closes a double and any single a single. PowerShell
// puts `& ` before a dropped file.
const QUOTED = /^(?:& +)?(["“”„].*["“”]|['‘’‚].*['‘’])$/s;
// Windows gives a program `"C:\My App\"` as `C:\My App"`. Only Windows text can be meant, as a Unix name may end so.
const ESCAPED_CLOSING_QUOTE = /^(?:[A-Za-z]:|(?!\/)(?=.*\\)(?!.*\\"))[^"]*"$/s;
// PowerShell names its provider before a path, as in `FileSystem::C:\a`. The group is an opening quote, which stays.
const PROVIDER = /^((?:& +)?["'“”„‘’‚]?)(?:Microsoft\.PowerShell\.Core\\FileSystem::|FileSystem::(?=[a-z]:|[\\/]))/i;

// A loop, because a regular expression anchored at the end is quadratic on inner runs of spaces.
function trimBounds(text: string, unwanted: RegExp): [start: number, end: number] {
  let start = 0;
  let end = text.length;
  while (start < end && unwanted.test(text.charAt(start))) start++;
  while (start < end && unwanted.test(text.charAt(end - 1))) end--;
  return [start, end];
}

function unquote(quoted: string, input: string): string {
  const inner = quoted.slice(1, -1);
  const bare = inner.slice(...trimBounds(inner, MARK));
  if (quoted.startsWith('"') && isGitQuoted(bare)) {
    refuse('pasted-text', input, "has git's octal escapes", 'run git with -z, which leaves names as they are');
  }
  if (isFishQuoted(quoted)) return bare.replaceAll("\\'", "'");
  return quoted.startsWith("'") ? undoSingleQuoting(bare) : bare;
}

function withoutQuotes(text: string, input: string): string {
  // An escaped apostrophe closes no quote, so no second path starts after it.
  checkOnePath(maskApostrophes(text), input);
  const quoted = QUOTED.exec(text)?.[1];
  if (quoted !== undefined) return unquote(quoted, input);
  // A stray closing quote shows that the text was one quoted argument, so its spaces start no second path.
  if (ESCAPED_CLOSING_QUOTE.test(text)) return text.slice(0, -1);
  checkOneUnquotedPath(text, input);
  return text;
}

function checkUnwrapped(text: string, input: string): string {
  if (text === '') refuse('empty', input, 'holds no path', 'write "." for the current directory');
  if (hasStrayEscape(text)) {
    const fix = 'remove it if it is an escape, or write "/" for it';
    refuse('pasted-text', input, 'has a backslash before a space or closing bracket', fix);
  }
  return checkNothingBeforeRoot(text, input);
}

/** The path inside pasted text. If it was `unescaped`, a backslash that remains is part of a name. */
export function unwrap(input: string): { text: string; unescaped: boolean } {
  if (input.includes('\ufffd')) {
    refuse('pasted-text', input, 'lost a character in decoding', 'read the text in its real encoding');
  }
  const [start, end] = trimBounds(input, MARK_OR_SPACE);
  const trimmed = input.slice(start, end).replace(PROVIDER, '$1');
  const spaceFollows = input.charAt(end) === ' ';
  if (isShellEscaped(trimmed, spaceFollows)) {
    // An escaped space or quote starts no second path.
    const masked = trimmed.replace(/\\[^\r\n]/g, '_');
    checkOnePath(masked, input);
    checkOneUnquotedPath(masked, input);
    return { text: unescapeShell(trimmed, spaceFollows, input), unescaped: true };
  }
  const unquoted = undoDoubleQuoting(trimmed);
  if (unquoted !== undefined) return { text: checkNothingBeforeRoot(unquoted, input), unescaped: true };
  const text = withoutQuotes(trimmed, input);
  const unescaped = /^["“”„]/.test(trimmed) && hasEscapedExpansion(text);
  return { text: unescaped ? unescapeShell(text, false, input) : checkUnwrapped(text, input), unescaped };
}
