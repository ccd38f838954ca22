// People write `!(_)*` for "does not start with `_`". In a shell it excludes nothing: the group matches no text, and
// the star takes the `_`. So it is spelled out, with TAIL for the rest of the name or of the enclosing choice:
//
//     !(X)*TAIL   becomes   !(@(X)*|!(*TAIL))
//
// The shorter `!(X*)TAIL` would let `index.js` through `!(index.js)*.js`.
import { isSign, type Token } from '../tokens.js';

/** The whole pattern or an open group. `owed` closes what was spelled out in its current name or choice. */
interface Scope {
  text: string;
  owed: string;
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
