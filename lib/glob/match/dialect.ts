// Rewrites a pattern for picomatch. Text that it would take for syntax becomes `\xNN`, which it hands on to the regular
// expression untouched.
import { isSign, opensRegExpGroup, type Token } from '../tokens.js';
import { spellOutOptional } from './optional.js';

// These brackets and quotes are text when they are tokens by themselves. picomatch escapes only the first of `$$`
// and `^^`.
const TEXT_WHEN_ALONE = ['(', ')', '[', '{', '"', '$', '^'];

function toHex(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

function rewriteEscape(escape: string): string {
  const character = escape.charAt(1) || '\\';
  // picomatch gives `\d` and its like their meaning in a regular expression, and has no syntax outside ASCII.
  return /[a-z\d]|[^\0-\x7f]/i.test(character) ? escape : toHex(character);
}

function rewrite(token: Token, previous: Token | undefined, next: Token | undefined): string {
  const { text, kind } = token;
  if (kind === 'escape') return rewriteEscape(text);
  if (kind === 'quoted') {
    // picomatch misreads some quoted runs, as in `a"\\"`, so the quotes go and all punctuation inside is made text.
    const rewriteInside = (match: string): string => (match.length > 1 ? rewriteEscape(match) : toHex(match));
    return text.slice(1, -1).replace(/\\.|[ -/:-@[-^`{-~]/gs, rewriteInside);
  }
  // A written `[^/]` must not look like picomatch's own wildcard, which is left free to match a leading dot.
  if (kind === 'class') return text.replaceAll('/', toHex('/'));
  // picomatch takes the wildcard of `(?a|b)` for a question mark.
  if (previous?.kind === 'open' && isSign(token, '?', next) && !opensRegExpGroup(text, next?.text)) {
    return `[^${toHex('/')}]`;
  }
  // picomatch takes the second plus of `c++` for a quantifier.
  const isText = kind === 'character' && (TEXT_WHEN_ALONE.includes(text) || (text === '+' && next?.text === '+'));
  return isText ? toHex(text) : text;
}

/**
 * After the `!(*.d)` of `!(*.d).ts`, picomatch reads the rest of the pattern a second time, as a pattern of its own.
 * That goes wrong if the `!(...)` lies in a group, as the rest then has a `)` too many.
 */
export function hasNestedNegation(tokens: readonly Token[]): boolean {
  return tokens.some(({ mark, isInGroup }) => mark === '!' && isInGroup);
}

export function toDialect(tokens: readonly Token[]): string {
  // `!(*.d).ts(x)?` matches `a.dto.ts` only if picomatch copies the rest, `.ts(x)?`, into the negation, and it copies
  // no rest that has a backslash. So the text `(x)` is written `[(]x[)]`. In `@(a/b|!(*.d).ts(x)?)` and
  // `!(*.d).ts(x)?|b` the copy would take in a `)` or `|` of the outer pattern, so there `\x28x\x29` prevents it.
  const mayRereadRest = !hasNestedNegation(tokens) && !tokens.some(({ text, isInGroup }) => text === '|' && !isInGroup);
  const asText = mayRereadRest ? (parenthesis: string) => `[${parenthesis}]` : toHex;
  return tokens
    .map((token, index) =>
      token.kind === 'optional'
        ? spellOutOptional(token.text, asText)
        : rewrite(token, tokens[index - 1], tokens[index + 1]),
    )
    .join('');
}
