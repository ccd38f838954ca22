// Under macOS's rule, most patterns see a path with `ß`, `ﬁ` and their like spelled out: `*.config` matches `a.conﬁg`.
import { spellOut } from '../../text/folding.js';
import { isSign, type Token } from '../tokens.js';
import type { Matcher } from './matcher.js';

/** False for a pattern that counts letters or asks for such a one: `Stra?e` and `*[ß]*` must go on seeing `Straße`. */
export function maySeeSpelledOut(tokens: readonly Token[]): boolean {
  return tokens.every((token, index) => {
    const { kind, text } = token;
    return kind !== 'class' && kind !== 'optional' && !isSign(token, '?', tokens[index + 1]) && spellOut(text) === text;
  });
}

export function withLettersSpelledOut(matches: Matcher): Matcher {
  return (text) => {
    const spelledOut = spellOut(text);
    // The pattern is in NFC, and an accent after `ﬁ` can now compose with the `i`.
    return matches(spelledOut === text ? text : spelledOut.normalize('NFC'));
  };
}
