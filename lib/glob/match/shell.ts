// Matches a shell's syntax with minimatch, after spelling out in that syntax what we add to it.
import { Minimatch } from 'minimatch/raw';
import { refuse } from '../../base/path-error.js';
import { quote } from '../../base/quote.js';
import type { Token } from '../tokens.js';
import { escape, rewriteClass } from './classes.js';
import type { Matcher, MatchOptions } from './matcher.js';
import { mergeNegatedStarts, spellOutNegatedStarts } from './negated-start.js';
import { spellOutOptional } from './optional.js';

// The reading has dealt with braces, `!` and `..` already, a `#` is text, and `\` is a separator on no platform.
const ONLY_MATCH = { nobrace: true, nonegate: true, nocomment: true, optimizationLevel: 0, platform: 'linux' } as const;
// Soon after this many, minimatch answers false without a word.
const MAX_GLOBSTARS = 200;
// To ignore case, minimatch makes a regular expression of a plain name, and the engine refuses a long one on first use.
// An empty group before the name makes it no longer plain.
const LONG_NAME = /(?<![^/])[^/*]{1000,}(?![^/])/g;

function rewrite({ text, kind, mark }: Token, input: string): string {
  if (kind === 'class') return rewriteClass(text, input);
  if (kind === 'quoted') return escape(text.slice(1, -1));
  if (kind === 'optional') return spellOutOptional(text, escape);
  if (kind === 'open') return mark === undefined ? '@(' : '(';
  // A final backslash is text, and must not escape a parenthesis that is added after it.
  if (text === '\\') return '\\\\';
  return kind === 'character' && '()[]'.includes(text) ? escape(text) : text;
}

// `nocase` folds as `equals` does with a plain `ignoreCase`, but takes `ﬅ` for `ﬆ`, U+0390 for U+1FD3, and U+03B0 for
// U+1FE3. With `ignoreUnicodeForm` too, it misses a letter that is composed in one case only, such as `İ` or `ǰ`.
function compile(pattern: string, { dot, ignoreCase }: MatchOptions, input: string): Minimatch {
  if (pattern.split('/').filter((arc) => arc === '**').length > MAX_GLOBSTARS) {
    refuse('too-long', input, `has over ${MAX_GLOBSTARS} "**"`, 'use a shorter pattern');
  }
  try {
    return new Minimatch(ignoreCase ? pattern.replace(LONG_NAME, '@()$&') : pattern, {
      ...ONLY_MATCH,
      dot,
      nocase: ignoreCase,
    });
  } catch {
    // It takes 256 groups in a name, and 65,536 units in all. Both count what was spelled out.
    refuse('too-long', input, 'has too many groups and classes', 'use a shorter pattern');
  }
}

/** `input` is what the caller gave, for the error. */
export function shellMatcher(tokens: readonly Token[], options: MatchOptions, input: string): Matcher {
  const pattern = spellOutNegatedStarts(mergeNegatedStarts(tokens), (token) => rewrite(token, input));
  const compiled = compile(pattern, options, input);
  const takesDirectory = pattern.endsWith('/**');
  return (text) => {
    try {
      // For minimatch, `dir/**` matches `dir` only with a final slash.
      return compiled.match(text) || (takesDirectory && compiled.match(`${text}/`));
    } catch {
      // minimatch limits the steps of one match, which only a long name or nested `!(...)` come near.
      refuse('too-long', input, `is too complex to match against ${quote(text, 60)}`, 'use a simpler pattern');
    }
  };
}
