import { readFlag } from '../base/checks.js';
import { unicodeRegExp } from '../base/unicode.js';

/** Maps spellings that count as the same to one text. Arcs keep their number and order, but not their length. */
export type Fold = (text: string) => string;

const NON_ASCII = /[^\0-\x7f]/;
const nonAsciiLowerCase = unicodeRegExp(String.raw`(?![a-z])\p{Changes_When_Uppercased}`, 'g');
// Normalizing sorts each run of combining marks in quadratic time. Unicode's stream-safe format ends a run at 30.
const longRunOfMarks = unicodeRegExp(String.raw`\p{M}{30}(?=\p{M})`, 'g');

// Going through the capital unites `ς` with `σ` and `ſ` with `s`, so a letter's position no longer matters.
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
  return NON_ASCII.test(lower) ? lower.replace(nonAsciiLowerCase(), uniteVariants) : lower;
};
const foldForm: Fold = (text) => toForm(text, 'NFD');
/** Unites the same spellings as `ignoreUnicodeForm`, but so that an accented letter is one character. */
export const composeForm: Fold = (text) => toForm(text, 'NFC');
const foldBoth: Fold = (text) => foldCase(foldForm(text));
export const foldNothing: Fold = (text) => text;

export function foldOf(ignoreCase: boolean, ignoreUnicodeForm: boolean): Fold {
  if (ignoreCase) return ignoreUnicodeForm ? foldBoth : foldCase;
  return ignoreUnicodeForm ? foldForm : foldNothing;
}

export function readFold(options: unknown): Fold {
  if (options === undefined) return foldNothing;
  return foldOf(readFlag(options, 'ignoreCase'), readFlag(options, 'ignoreUnicodeForm'));
}
