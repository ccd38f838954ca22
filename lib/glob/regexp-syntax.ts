// Tells the syntax of regular expressions from a shell's.
import type { Token } from './tokens.js';

/** Tests one token. `near(-1)` is the token before it, and `near(1)` the one after. */
type Rule = (token: Token, near: (offset: number) => Token | undefined) => boolean;

/** In `[a]+(b)` and `!(a)*(b)`, the sign belongs to the extglob after it, and so is no sign of its own. */
function isSign(token: Token | undefined, sign: string, next: Token | undefined): boolean {
  return token?.text === sign && next?.kind !== 'open';
}

function endsName(token: Token | undefined): boolean {
  return token === undefined || token.text === '/';
}

/** The second backslash of `\\d` is escaped, and does not escape the `d`. */
function hasEscape({ text }: Token, escape: RegExp): boolean {
  return escape.test(text.replaceAll('\\\\', ''));
}

/** One rule for each row of the table in docs/glob.md, in its order. */
export const RULES: Readonly<Record<string, Rule>> = {
  // The `?` of `+(?)` or `@(?|ab)` is a wildcard, while `*(?!a)` is a star and a lookahead.
  groupStartsWithQuestionMark: ({ kind, mark }, near) =>
    kind === 'open' && near(1)?.text === '?' && (mark === undefined || /^[!=<:]/.test(near(2)?.text ?? '')),

  slashInGroup: ({ text, kind, isInGroup }) => isInGroup && kind !== 'class' && text.includes('/'),

  barOutsideGroups: ({ text, isInGroup }) => text === '|' && !isInGroup,

  plusAfterClassOrGroup: ({ kind }, near) => (kind === 'class' || kind === 'close') && isSign(near(1), '+', near(2)),

  questionMarkAfterGroup: ({ kind }, near) => kind === 'close' && isSign(near(1), '?', near(2)),

  // In a shell, `!(_)*` excludes nothing: the group matches no text, and the star takes the `_`.
  starAfterNegatedGroup: ({ kind, mark }, near) => kind === 'close' && mark === '!' && isSign(near(1), '*', near(2)),

  twoStarsInName: ({ text }, near) =>
    text === '*' && near(1)?.text === '*' && !(endsName(near(-1)) && endsName(near(2))),

  shorthandForClass: (token) => hasEscape(token, /\\[dws]/i),

  letterOrDigitEscapedInClass: (token) => token.kind === 'class' && hasEscape(token, /\\[a-z\d]/i),
};

export function isRegExpSyntax(tokens: readonly Token[]): boolean {
  const rules = Object.values(RULES);
  return tokens.some((token, index) => {
    const near = (offset: number): Token | undefined => tokens[index + offset];
    return rules.some((rule) => rule(token, near));
  });
}
