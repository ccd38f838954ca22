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
 * Makes `!(A|(B))*` of `!(A)!(B)*`, so that a name may start with neither. B keeps its parentheses for the sake of
 * `!(_)!(+)*`: picomatch takes the `+` of `!(_|(+))*` for text, and refuses `!(_|+)*`.
 */
export function mergeNegatedStarts(tokens: readonly Token[]): Token[] {
  // What each token becomes. A list for each, so that no change moves an index.
  const pieces = tokens.map((token) => [token]);
  for (const [star, token] of tokens.entries()) {
    let open = isSign(token, '*', tokens[star + 1]) ? tokens[star - 1]?.negationStart : undefined;
    // Leftward from the star of `!(A)!(B)!(C)*`, each `)!(` becomes `|(`, and its `)` moves to just before the star.
    while (open !== undefined) {
      const close = tokens[open - 2];
      if (close?.negationStart === undefined) break;
      pieces[open - 2] = [];
      pieces[open - 1] = [BAR];
      pieces[open] = [{ ...(tokens[open] as Token), mark: undefined }];
      pieces[star - 1]?.push(close);
      open = close.negationStart;
    }
  }
  return pieces.flat();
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
