// Chooses the matcher for a pattern: minimatch for a shell's syntax, and picomatch for that of regular expressions.
import { climbsAt } from '../text/canonical.js';
import { foldOf } from '../text/folding.js';
import type { Matcher, MatchOptions } from './match/matcher.js';
import { regExpMatcher } from './match/regexp.js';
import { shellMatcher } from './match/shell.js';
import { withShortcut } from './match/shortcut.js';
import type { Alternative } from './read/pattern.js';
import { isRegExpSyntax } from './regexp-syntax.js';
import { tokensOf } from './tokens.js';

const ESCAPED_SYNTAX = /\\[^a-z\d]/i;
const WRITTEN_CLIMB = /[(|/]\.\.[)|/]/;

/** Adds the two rules that hold in either syntax. */
function withSharedRules(matches: Matcher, pattern: string, ignoreCase: boolean): Matcher {
  // A pattern matches its own text, so that a path such as `notes [1-3].md` can be pasted in. An escape, as in
  // `a\*`, shows that it was written as a pattern, and then it does not.
  const fold = foldOf(ignoreCase, false);
  const ownText = ESCAPED_SYNTAX.test(pattern) ? undefined : fold(pattern);
  // Only a `..` that is written out, as in `@(src|../lib)`, matches one. `.?` and `[.][.]` must not.
  const mayClimb = WRITTEN_CLIMB.test(pattern);
  return (text) =>
    (matches(text) || (text.length === pattern.length && fold(text) === ownText)) && (mayClimb || !climbsAt(text, 0));
}

/** The test of what lies below an alternative's top. `input` is what the caller gave, for the error. */
export function chooseMatcher({ top, rest }: Alternative, options: MatchOptions, input: string): Matcher {
  const tokens = tokensOf(rest);
  if (isRegExpSyntax(tokens)) {
    return withSharedRules(
      regExpMatcher(tokens, { ...options, fastpaths: top === '.' }, input),
      rest,
      options.ignoreCase,
    );
  }
  const matches = withSharedRules(shellMatcher(tokens, options, input), rest, options.ignoreCase);
  return withShortcut(matches, tokens, options.ignoreCase);
}
