import { type PathErrorCode, refuse } from '../base/path-error.js';
import { quote } from '../base/quote.js';
import { isAbsolute } from '../text/canonical.js';

/** With `\` and the control characters, what no name may hold. */
export const FORBIDDEN_PRINTABLE = ':*?"<>|';
const FORBIDDEN_CLASS = `\\\\${FORBIDDEN_PRINTABLE}\\0-\\x1f`;
const FORBIDDEN = new RegExp(`[${FORBIDDEN_CLASS}]`);
const FORBIDDEN_BUT_WILDCARDS = new RegExp(`(?![*?])${FORBIDDEN.source}`);
// Windows ignores spaces between a device name and its extension.
const DEVICE_NAME = '(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[1-9¹²³]) *(?:[./]|$)';
const DEVICE = new RegExp(`(?<=^|/)${DEVICE_NAME}`, 'i');
const TRAILING_DOT_OR_SPACE = /[. ](?=\/|$)(?<!(?:^|\/)\.\.?)/;
const CLIMB_TO_VOLUME = /^(?:\.\.\/)*(?:[A-Za-z]|unc):(?:\/|$)/;
const LEGAL_NAME = `(?!${DEVICE_NAME})[^/${FORBIDDEN_CLASS}]+(?<![. ])`;
const PLAINLY_LEGAL = new RegExp(`^(?:(?:/|^)${LEGAL_NAME})+$`, 'i');
const PLAINLY_LEGAL_ON_VOLUME = new RegExp(`^/[a-z]:(?:/${LEGAL_NAME})+$`, 'i');

const READ_AS_WINDOWS = "read that text as Windows syntax first, with fromWindows or a context's parse";
export const ALLOW_WILDCARDS = 'make the context with { wildcards: true }';

/**
 * Whether `*` and `?` pass in a name. With `false`, an error advises a context's option `wildcards`. It is `undefined`
 * where no such option applies, as in `fromWindows`.
 */
export type Wildcards = boolean | undefined;

/** In one pass, whether the checks below are sure to pass. They take longer, as they look for the place of a fault. */
export function isPlainlyLegal(names: string): boolean {
  return PLAINLY_LEGAL.test(names);
}

export function isPlainlyLegalOnVolume(text: string): boolean {
  return PLAINLY_LEGAL_ON_VOLUME.test(text);
}

function quoteNameAt(names: string, index: number): string {
  const end = names.indexOf('/', index);
  return quote(names.slice(names.lastIndexOf('/', index) + 1, end < 0 ? undefined : end), 40);
}

function findForbidden(names: string, wildcards: Wildcards): number {
  return names.search(wildcards === true ? FORBIDDEN_BUT_WILDCARDS : FORBIDDEN);
}

function refuseCharacter(names: string, index: number, input: string, fix: string, wildcards: Wildcards): never {
  const character = names.charAt(index);
  const problem = `has ${quote(character)} in the name ${quoteNameAt(names, index)}, which Windows forbids`;
  const wouldPass = wildcards === false && '*?'.includes(character);
  refuse('forbidden-character', input, problem, wouldPass ? `${fix}, or ${ALLOW_WILDCARDS}` : fix);
}

/** Explains `C:\My App"`, which is how the argument `"C:\My App\"` reaches a program. */
export function checkClosingQuote(input: string, code: PathErrorCode): void {
  if (!/^[^"]+"(?:\s|$)/.test(input)) return;
  const problem = 'has a stray quote, as when a backslash came before the closing quote of an argument';
  // Leaving it out would turn the root `"C:\"` into `C:`, which is that drive's current directory.
  refuse(code, input, problem, 'double the backslash');
}

/** Refuses a character that no Windows name may hold, in text being read. `names` are separated by `/`. */
export function checkCharacters(names: string, input: string, wildcards?: Wildcards): string {
  const index = findForbidden(names, wildcards);
  if (index < 0) return names;
  if (names.charAt(index) === '"') checkClosingQuote(input, 'forbidden-character');
  const fix = /^file:\//i.test(input) ? 'read a URL with fromFileURL' : 'remove or replace it';
  refuseCharacter(names, index, input, fix, wildcards);
}

/** Refuses the same characters in a path being written. */
export function checkWritable(names: string, input: string, wildcards?: Wildcards): string {
  const index = findForbidden(names, wildcards);
  if (index < 0) return names;
  // A name such as `dbo\Tables` or `C:\a` is Windows text that was joined as one name. Its other faults come second.
  const backslash = names.indexOf('\\', index);
  if (backslash >= 0 && !names.slice(index, backslash).includes('/')) {
    refuseCharacter(names, backslash, input, READ_AS_WINDOWS, wildcards);
  }
  const fix = CLIMB_TO_VOLUME.test(names) ? 'use an absolute path to reach another volume' : 'rename it';
  refuseCharacter(names, index, input, fix, wildcards);
}

/** Refuses a name that Windows would take for a device or for another name. */
export function checkNotReserved(names: string, input: string): void {
  const device = names.search(DEVICE);
  const index = device >= 0 ? device : names.search(TRAILING_DOT_OR_SPACE);
  if (index < 0) return;
  const cause = device >= 0 ? 'takes for a device' : 'would strip of its final dot or space';
  const problem = `has the name ${quoteNameAt(names, index)}, which Windows ${cause}`;
  refuse('reserved-name', input, problem, isAbsolute(input) ? 'rename it, or pass { verbatim: true }' : 'rename it');
}

/** Both checks of the names of a path being written. After the verbatim prefix `\\?\`, no name is reserved. */
export function checkLegal(names: string, path: string, verbatim: boolean, wildcards?: Wildcards): void {
  if (isPlainlyLegal(names)) return;
  checkWritable(names, path, wildcards);
  if (!verbatim) checkNotReserved(names, path);
}
