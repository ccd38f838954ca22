// People write `!(_)*` for "does not start with `_`". In a shell it excludes nothing: the group matches no text, and
// the star takes the `_`. So it is spelled out, with TAIL for the rest of the name or of the enclosing choice:
//
//     !(X)*TAIL   becomes   !(@(X)*|!(*TAIL))
//
// The shorter `!(X*)TAIL` would let `index.js` through `!(index.js)*.js`.
import { isSign, type Token } from '../tokens.js';

const BAR: Token = { text: '|', kind: 'character', isInGroup: true };

/** The whole pattern or an open group. `owed` closes what was spelled out in its current name or choice. */
interface Scope {
  text: string;
  owed: string;
}

/**
 * Makes `!(A|(B))*` of `!(A)!(B)*`, for either matcher. B keeps its parentheses because picomatch takes a `+` for text
 * at the start of a group, and refuses it after a `|`.
 */
export function mergeNegatedStarts(tokens: readonly Token[]): Token[] {
  const merged = [...tokens];
  // The walk starts from the end. For each group that it is in, this has the index of the star, if it is such a group.
  const stars: (number | undefined)[] = [];
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index] as Token;
    if (token.kind === 'close') {
      stars.push(token.isShellNegation && isSign(tokens[index + 1], '*', tokens[index + 2]) ? index + 1 : undefined);
    } else if (token.kind === 'open') {
      const star = stars.pop();
      const earlier = tokens[index - 2];
      if (star === undefined || earlier?.kind !== 'close' || !earlier.isShellNegation) continue;
      // The earlier group now closes at the star, and the walk goes on inside it.
      index -= 2;
      merged.splice(star, 0, earlier);
      merged.splice(index, ')!('.length, BAR, { ...token, mark: undefined });
      stars.push(star);
    }
  }
  return merged;
}

/** Joins what `rewrite` makes of each token, and spells out each star that stands straight after `!(...)`. */
export function spellOutNegatedStarts(tokens: readonly Token[], rewrite: (token: Token) => string): string {
  const outer: Scope[] = [];
  let scope: Scope = { text: '', owed: '' };
  for (const [index, token] of tokens.entries()) {
    const piece = rewrite(token);
    if (token.kind === 'open') {
      scope.text += piece;
      outer.push(scope);
      scope = { text: '', owed: '' };
    } else if (token.kind === 'close') {
      const choices = scope.text + scope.owed;
      const isNegatedStart = token.mark === '!' && isSign(tokens[index + 1], '*', tokens[index + 2]);
      scope = outer.pop() as Scope;
      scope.text += isNegatedStart ? `@(${choices})*|!(` : `${choices})`;
      if (isNegatedStart) scope.owed += '))';
    } else if (piece === '|' || piece.includes('/')) {
      // A name may also end inside quotes, as in `!(_)*"a/b"`.
      scope.text += piece.replace(/^\||\//, `${scope.owed}$&`);
      scope.owed = '';
    } else {
      scope.text += piece;
    }
  }
  return scope.text + scope.owed;
}
