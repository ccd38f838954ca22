// Chooses the matcher for a pattern: minimatch for a shell's syntax, and picomatch for that of regular expressions.
import { climbsAt } from '../text/canonical.js';
import { foldOf } from '../text/folding.js';
import type { Matcher, MatchOptions } from './match/matcher.js';
import { withPlainNamesEqual } from './match/plain-names.js';
import { regExpMatcher } from './match/regexp.js';
import { shellMatcher } from './match/shell.js';
import { withShortcut } from './match/shortcut.js';
import { maySeeSpelledOut, withLettersSpelledOut } from './match/spelled-out.js';
import type { Compile } from './names.js';
import type { Alternative } from './read/pattern.js';
import { isRegExpSyntax } from './regexp-syntax.js';
import { tokensOf } from './tokens.js';

interface ChoiceOptions extends MatchOptions {
  /** Whether names are compared by macOS's rule, so that `.ßh` is another spelling of `.ssh`. */
  readonly isMacRule: boolean;
  /** Whether the matcher will be given only text in ASCII. */
  readonly onlyAscii: boolean;
}

const ESCAPED_SYNTAX = /\\[^a-z\d]/i;
const WRITTEN_CLIMB = /[(|/]\.\.[)|/]/;

/** Adds the two rules that hold in either syntax. */
function withSharedRules(matches: Matcher, pattern: string, ignoreCase: boolean): Matcher {
  // A pattern matches its own text, so that a path such as `notes [1-3].md` can be pasted in. An escape, as in
  // `a\*`, shows that it was written as a pattern, and then it does not.
  const fold = foldOf(ignoreCase, false, false);
  const ownText = ESCAPED_SYNTAX.test(pattern) ? undefined : fold(pattern);
  // Only a `..` that is written out, as in `@(src|../lib)`, matches one. `.?` and `[.][.]` must not.
  const mayClimb = WRITTEN_CLIMB.test(pattern);
  return (text) =>
    (matches(text) || (text.length === pattern.length && fold(text) === ownText)) && (mayClimb || !climbsAt(text, 0));
}

/** The test of what lies below an alternative's top. `input` is what the caller gave, for the error. */
export function chooseMatcher({ top, rest }: Alternative, options: ChoiceOptions, input: string): Matcher {
  const tokens = tokensOf(rest);
  const isRegExp = isRegExpSyntax(tokens);
  const compile: Compile = (part) =>
    isRegExp ? regExpMatcher(part, { ...options, fastpaths: top === '.' }, input) : shellMatcher(part, options, input);
  const whole = withSharedRules(compile(tokens), rest, options.ignoreCase);
  const matches = isRegExp ? whole : withShortcut(whole, tokens, options.ignoreCase);
  if (!options.isMacRule) return matches;
  if (isRegExp || !maySeeSpelledOut(tokens)) return withPlainNamesEqual(matches, tokens, compile, options.onlyAscii);
  return options.onlyAscii ? matches : withLettersSpelledOut(matches);
}
