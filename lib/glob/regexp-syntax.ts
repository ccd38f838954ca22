// Tells the syntax of regular expressions from a shell's.
import { isSign, opensRegExpGroup, type Token } from './tokens.js';

/** Tests one token. `near(-1)` is the token before it, and `near(1)` the one after. */
type Rule = (token: Token, near: (offset: number) => Token | undefined) => boolean;

function endsName(token: Token | undefined): boolean {
  return token === undefined || token.text === '/';
}

/** The second backslash of `\\d` is escaped, and does not escape the `d`. */
function hasEscape({ text }: Token, escape: RegExp): boolean {
  return escape.test(text.replaceAll('\\\\', ''));
}

/** One rule for each row of the table in docs/glob.md, in its order. */
export const RULES: Readonly<Record<string, Rule>> = {
  // `*(?!a)` is a star and a lookahead, and no extglob.
  groupOfRegExp: ({ kind }, near) => kind === 'open' && opensRegExpGroup(near(1)?.text, near(2)?.text),

  slashInGroup: ({ text, kind, isInGroup }) => isInGroup && kind !== 'class' && text.includes('/'),

  barOutsideGroups: ({ text, isInGroup }) => text === '|' && !isInGroup,

  plusAfterClassOrGroup: ({ kind }, near) => (kind === 'class' || kind === 'close') && isSign(near(1), '+', near(2)),

  questionMarkAfterGroup: ({ kind }, near) => kind === 'close' && isSign(near(1), '?', near(2)),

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
