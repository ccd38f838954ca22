import { checkLength, checkString, checkText, readFlag } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { checkAbsolute, isAbsolute, normalize } from '../text/canonical.js';
import { readPlainVolumePath, toBackslashes, toSlashes } from './separators.js';
import { placeOnShare, placeOnVolume, splitShare, volumeOf } from './volumes.js';
import {
  checkClosingQuote,
  checkNotReserved,
  checkCharacters,
  checkWritable,
  isPlainlyLegal,
} from './windows-names.js';

// These match text whose backslashes have become slashes.
export const VOLUME_ID = /^[A-Za-z]:/;
export const SHARE_OR_DEVICE = /^\/\/[^/]/;
const DEVICE = /^\/\/[.?](?:\/|$)/;
// Without the final separator, `\\.\c:` is the raw disk and not its root directory.
const DEVICE_VOLUME = /^\/\/[.?]\/[A-Za-z]:\//;
const DEVICE_SHARE = /^\/\/[.?]\/unc(?:\/|$)/i;

/** Writes `\??\`, which junctions and the registry give, as `\\?\`. */
export function withoutNtPrefix(text: string): string {
  return text.startsWith('\\??\\') ? `\\\\?${text.slice('\\??'.length)}` : text;
}

function readVolume(text: string, input: string): string {
  const rest = text.slice(2);
  if (rest !== '' && !isAbsolute(rest)) {
    if (rest.startsWith('"')) checkClosingQuote(input, 'drive-relative');
    refuse('drive-relative', input, "depends on a drive's current directory", 'put a separator after the colon');
  }
  return placeOnVolume(text.charAt(0), checkCharacters(rest, input), input);
}

function readShare(location: string, input: string, unc: boolean): string {
  const text = placeOnShare(location, input, unc);
  checkCharacters(location, input);
  return text;
}

/** Reads Windows syntax whose separators are all `/`. */
export function readWindows(text: string, input: string, unc: boolean): string {
  if (VOLUME_ID.test(text)) return readVolume(text, input);
  if (!isAbsolute(text)) return normalize(checkCharacters(text, input), input);
  if (DEVICE_VOLUME.test(text)) return readVolume(text.slice('//?/'.length), input);
  if (DEVICE_SHARE.test(text)) return readShare(text.slice('//?/unc'.length), input, unc);
  if (DEVICE.test(text)) refuse('no-volume', input, 'names a device', 'pass a path on a volume, such as c:\\a');
  if (SHARE_OR_DEVICE.test(text)) return readShare(text, input, unc);
  refuse('no-volume', input, 'is rooted but has no volume', 'start it with one, such as c:, or use fromHybrid');
}

export function fromWindows(value: unknown, options: unknown): string {
  const input = checkString(value);
  const unc = readFlag(options, 'unc');
  return readPlainVolumePath(input) ?? readWindows(toSlashes(withoutNtPrefix(checkText(input))), input, unc);
}

function splitRoot(text: string, verbatim: boolean, unc: boolean): [root: string, names: string] {
  if (!isAbsolute(text)) return ['', text];
  const volume = volumeOf(text)?.toLowerCase();
  if (volume !== undefined) return [verbatim ? `\\\\?\\${volume}` : volume, text.slice('/c:'.length) || '/'];
  const [server, names] =
    splitShare(text, unc) ?? refuse('no-volume', text, 'is on no Windows volume', 'place it below one, such as /c:');
  return [(verbatim ? '\\\\?\\UNC\\' : '\\\\') + checkWritable(server, text), names];
}

export function toWindows(text: string, options: unknown): string {
  const verbatim = readFlag(options, 'verbatim');
  const [root, names] = splitRoot(
    verbatim ? checkAbsolute(text, 'call makeAbsolute first') : text,
    verbatim,
    readFlag(options, 'unc'),
  );
  if (!isPlainlyLegal(names)) {
    checkWritable(names, text);
    if (!verbatim) checkNotReserved(names, text, root === '' ? 'rename it' : 'rename it, or pass { verbatim: true }');
  }
  return checkLength(root + toBackslashes(names));
}
