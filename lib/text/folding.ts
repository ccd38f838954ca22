import { unicodeRegExp } from '../base/unicode.js';

/** Maps spellings that count as the same to one text. Arcs keep their number and order, but not their length. */
export type Fold = (text: string) => string;

const NON_ASCII = /[^\0-\x7f]/;
const nonAsciiLowerCase = unicodeRegExp(String.raw`(?![a-z])\p{Changes_When_Uppercased}`, 'g');
// `normalize` sorts each run of combining marks in quadratic time. So we break a run after every 30 marks with U+034F,
// as Unicode's stream-safe format does. Two forms of a longer run may therefore compare unequal.
const longRunOfMarks = unicodeRegExp(String.raw`\p{M}{30}(?=\p{M})`, 'g');
// The 17 letters that Unicode's full case folding still turns into several once text is in NFD: `ß` is `ss`.
const LETTER_TO_SPELL_OUT = /[ßẞŉևẚ\ufb00-\ufb06\ufb13-\ufb17]/g;
// The 973 pairs of NTFS's table, `$UpCase`, are the letters in these ranges that `toLowerCase` changes, each with its
// lower case. `Σ` (U+03A3) is matched alone, because at the end of a word it would become `ς`.
const RUN_IN_NTFS_TABLE =
  /\u03a3|[\u0041-\u012e\u0132-\u01c4\u01c7\u01ca\u01cd-\u01f1\u01f4-\u0376\u0386-\u03a1\u03a4-\u03ee\u03f7-\u0522\u0531-\u10c5\u1e00-\u1e94\u1ea0-\u1ffc\u2132-\u2c2e\u2c60-\u2c6f\u2c72-\u2c75\u2c80-\u2ce2\ua640-\ua65e\ua662-\ua696\ua722-\ua78b\uff21-\uff3a]+/g;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** Writes `ß`, `ﬁ` and their like as several small letters, and leaves all else as it is. */
export function spellOut(text: string): string {
  // The capital `ẞ` reaches `SS` only by way of `ß`.
  return text.replace(LETTER_TO_SPELL_OUT, (letter) => letter.toLowerCase().toUpperCase().toLowerCase());
}

// `toLowerCase` turns `Σ` into `ς` at the end of a word and `σ` elsewhere. Going through the capital, letter by
// letter, makes both `σ`, and likewise `ſ` an `s`.
function uniteVariants(letter: string): string {
  const capital = letter.toUpperCase();
  // Only `spellOut` makes `ss` of `ß`, and `ı` is `I` in Turkish alone.
  return capital.length === letter.length && letter !== 'ı' ? capital.toLowerCase() : letter;
}

function toForm(text: string, form: 'NFC' | 'NFD'): string {
  return isAscii(text) ? text : text.replace(longRunOfMarks(), '$&\u034f').normalize(form);
}

const foldCase: Fold = (text) => {
  const lower = text.toLowerCase();
  if (isAscii(lower)) return lower;
  // `İ` stays as it is, since its lower case is two characters: `i` and U+0307.
  return text.includes('İ')
    ? text.split('İ').map(foldCase).join('İ')
    : lower.replace(nonAsciiLowerCase(), uniteVariants);
};
const foldForm: Fold = (text) => toForm(text, 'NFD');
/** Unites the same spellings as `ignoreUnicodeForm`, but so that an accented letter is one character. */
export const composeForm: Fold = (text) => toForm(text, 'NFC');
const foldBoth: Fold = (text) => foldCase(foldForm(text));
export const foldNothing: Fold = (text) => text;

/** The rule of macOS's disk, APFS: Unicode's canonical caseless match. `Maße` is `MASSE`. */
export const foldAsMacOS: Fold = (text) => (isAscii(text) ? text.toLowerCase() : spellOut(foldBoth(text)));

/** The rule of Windows' disk, NTFS: a letter has at most one partner. `Σ` is `σ`, but `ς` is neither. */
export const foldAsWindows: Fold = (text) =>
  isAscii(text) ? text.toLowerCase() : text.replace(RUN_IN_NTFS_TABLE, (run) => run.toLowerCase());

/** The one place that chooses a rule. Options that compare alike get the very same function. */
export function foldOf(ignoreCase: boolean, ignoreUnicodeForm: boolean, isWindows: boolean): Fold {
  if (!ignoreCase) return ignoreUnicodeForm ? foldForm : foldNothing;
  if (isWindows) return ignoreUnicodeForm ? foldBoth : foldAsWindows;
  return ignoreUnicodeForm ? foldAsMacOS : foldCase;
}
