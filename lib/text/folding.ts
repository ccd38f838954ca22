import { readFlag } from '../base/checks.js';
import { unicodeRegExp } from '../base/unicode.js';

/** Maps spellings that count as the same to one text. Arcs keep their number and order, but not their length. */
export type Fold = (text: string) => string;

const NON_ASCII = /[^\0-\x7f]/;
const nonAsciiLowerCase = unicodeRegExp(String.raw`(?![a-z])\p{Changes_When_Uppercased}`, 'g');
// `normalize` sorts each run of combining marks in quadratic time. So we break a run after every 30 marks with U+034F,
// as Unicode's stream-safe format does. Two forms of a longer run may therefore compare unequal.
const longRunOfMarks = unicodeRegExp(String.raw`\p{M}{30}(?=\p{M})`, 'g');

// `toLowerCase` turns `Σ` into `ς` at the end of a word and `σ` elsewhere. Going through the capital, letter by
// letter, makes both `σ`, and likewise `ſ` an `s`.
function uniteVariants(letter: string): string {
  const capital = letter.toUpperCase();
  // `ß` is not `ss`, and `ı` is `I` in Turkish alone.
  return capital.length === letter.length && letter !== 'ı' ? capital.toLowerCase() : letter;
}

function toForm(text: string, form: 'NFC' | 'NFD'): string {
  return NON_ASCII.test(text) ? text.replace(longRunOfMarks(), '$&\u034f').normalize(form) : text;
}

const foldCase: Fold = (text) => {
  const lower = text.toLowerCase();
  if (!NON_ASCII.test(lower)) return lower;
  // `İ` stays as it is, since its lower case is two characters: `i` and U+0307.
  return text.includes('İ')
    ? text.split('İ').map(foldCase).join('İ')
    : lower.replace(nonAsciiLowerCase(), uniteVariants);
};
const foldForm: Fold = (text) => toForm(text, 'NFD');
/** Unites the same spellings as `ignoreUnicodeForm`, but so that an accented letter is one character. */
export const composeForm: Fold = (text) => toForm(text, 'NFC');
export const foldBoth: Fold = (text) => foldCase(foldForm(text));
export const foldNothing: Fold = (text) => text;

export function foldOf(ignoreCase: boolean, ignoreUnicodeForm: boolean): Fold {
  if (ignoreCase) return ignoreUnicodeForm ? foldBoth : foldCase;
  return ignoreUnicodeForm ? foldForm : foldNothing;
}

export function readFold(options: unknown): Fold {
  if (options === undefined) return foldNothing;
  return foldOf(readFlag(options, 'ignoreCase'), readFlag(options, 'ignoreUnicodeForm'));
}
