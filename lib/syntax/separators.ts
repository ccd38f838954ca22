// Swapping separators is most of the cost of Windows syntax. `replaceAll` gives a chain of small pieces, which the
// engine must join when the text is first read. So the usual cases are copied unit by unit into one flat string.
import { DOT, isAbsolute, isCanonical, normalize, SLASH } from '../text/canonical.js';
import { VOLUME_ROOT } from '../text/windows-roots.js';
import { FORBIDDEN_PRINTABLE, isPlainlyLegalOnVolume } from './windows-names.js';

const BACKSLASH = 0x5c;
const COLON = 0x3a;
const SPACE = 0x20;
const LOWER_CASE_BIT = 0x20;
// Each unit becomes an argument of one call, and engines limit their number.
const LONGEST_TO_COPY = 512;

/** What each ASCII unit becomes when read. 0 marks a forbidden one. */
const READ_AS = new Uint8Array(0x80).map((_, unit) => {
  if (unit === BACKSLASH) return SLASH;
  return unit < SPACE || FORBIDDEN_PRINTABLE.includes(String.fromCharCode(unit)) ? 0 : unit;
});

/** What each becomes when written. A table is faster than an `if`, whose outcome the processor cannot predict. */
const WRITE_AS = new Uint8Array(0x80).map((_, unit) => (unit === SLASH ? BACKSLASH : unit));

// Allocating the array is a quarter of a copy, so there is one for each length. Every use overwrites all of it.
const buffers: number[][] = [];

function bufferOf(length: number): number[] {
  return (buffers[length] ??= Array.from({ length }, () => 0));
}

/**
 * Copies the input into `units`, with `/` for `\`, and gives them as text. The caller has filled those before `start`,
 * with `/c:` for the input `C:\a`. Gives `undefined` on meeting a forbidden character. Text that may not be canonical,
 * as it has `//`, `/.` or a final `/`, goes through `settle`.
 */
function readInto(
  units: number[],
  start: number,
  input: string,
  settle: (text: string) => string | undefined,
): string | undefined {
  const shift = input.length - units.length;
  let previous = start === 0 ? SLASH : COLON;
  let isPlain = true;
  for (let index = start; index < units.length; index++) {
    const unit = input.charCodeAt(index + shift);
    const read = READ_AS[unit] ?? unit;
    if (read === 0) return undefined;
    if (previous === SLASH && (read === SLASH || read === DOT)) isPlain = false;
    units[index] = previous = read;
  }
  const text = String.fromCharCode(...units);
  return isPlain && previous !== SLASH ? text : settle(text);
}

const ifCanonical = (text: string): string | undefined => (isCanonical(text) ? text : undefined);
const ifRelative = (text: string): string | undefined =>
  text === '' || isAbsolute(text) ? undefined : normalize(text, text);

/** Copies the text into `units`, with `\` for `/`, but for those before `start`, which the caller has filled. */
function writeInto(units: number[], start: number, text: string): string {
  const shift = text.length - units.length;
  for (let index = start; index < units.length; index++) {
    const unit = text.charCodeAt(index + shift);
    units[index] = WRITE_AS[unit] ?? unit;
  }
  return String.fromCharCode(...units);
}

/** Reads a legal relative path. Gives `undefined` for anything else. */
export function readPlainRelativePath(input: string): string | undefined {
  return input.length > LONGEST_TO_COPY ? undefined : readInto(bufferOf(input.length), 0, input, ifRelative);
}

/** Reads a legal path on a volume that has nothing to fold. Gives `undefined` for anything else. */
export function readPlainVolumePath(input: string): string | undefined {
  if (input.length > LONGEST_TO_COPY || !VOLUME_ROOT.test(input)) return undefined;
  const units = bufferOf(input.length + 1);
  units[0] = SLASH;
  units[1] = input.charCodeAt(0) | LOWER_CASE_BIT;
  units[2] = COLON;
  return readInto(units, '/c:'.length, input, ifCanonical);
}

/** Writes a legal path below the root of a volume. Gives `undefined` for anything else. */
export function writePlainVolumePath(text: string): string | undefined {
  if (text.length > LONGEST_TO_COPY || !isPlainlyLegalOnVolume(text)) return undefined;
  const units = bufferOf(text.length - 1);
  units[0] = text.charCodeAt(1) | LOWER_CASE_BIT;
  return writeInto(units, 1, text);
}

export function toSlashes(text: string): string {
  return text.replaceAll('\\', '/');
}

export function toBackslashes(text: string): string {
  return text.length > LONGEST_TO_COPY ? text.replaceAll('/', '\\') : writeInto(bufferOf(text.length), 0, text);
}
