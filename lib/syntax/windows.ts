import { checkLength, checkString, checkText, readFlag } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { checkAbsolute, isAbsolute, normalize } from '../text/canonical.js';
import { VOLUME_ID } from '../text/windows-roots.js';
import {
  readPlainRelativePath,
  readPlainVolumePath,
  toBackslashes,
  toSlashes,
  writePlainVolumePath,
} from './separators.js';
import { placeBelow, shareAndRest, splitShare, volumeArc, volumeOf } from './volumes.js';
import { checkCharacters, checkClosingQuote, checkLegal, checkWritable, type Wildcards } from './windows-names.js';

// These match text whose backslashes have become slashes.
export const SHARE_OR_DEVICE = /^\/\/[^/]/;
const DEVICE = /^\/\/[.?](?:\/|$)/;
// Without the final separator, `\\.\c:` is the raw disk and not its root directory.
const DEVICE_VOLUME = /^\/\/[.?]\/[A-Za-z]:\//;
const DEVICE_SHARE = /^\/\/[.?]\/unc(?:\/|$)/i;

/** Text as the readers below take it: with `/` for every separator, and the NT prefix `\??\` as `//?/`. */
export function toReadable(input: string): string {
  return toSlashes(input.startsWith('\\??\\') ? `//?${input.slice('\\??'.length)}` : input);
}

function cutVolume(text: string): [root: string, rest: string] {
  return [volumeArc(text.charAt(0)), text.slice('c:'.length)];
}

function cutShare(location: string, input: string, unc: boolean): [root: string, rest: string] {
  const [root, rest] = shareAndRest(location, input, unc);
  checkCharacters(root.slice('/unc:'.length), input);
  return [root, rest || '/'];
}

/**
 * Cuts Windows syntax, whose separators are all `/`, into its volume or share as a path, or `''`, and the unchecked
 * rest. The rest starts with `/` unless it depends on a current directory.
 */
export function cutWindows(text: string, input: string, unc: boolean): [root: string, rest: string] {
  if (VOLUME_ID.test(text)) return cutVolume(text);
  if (!SHARE_OR_DEVICE.test(text)) return ['', text];
  if (DEVICE_VOLUME.test(text)) return cutVolume(text.slice('//?/'.length));
  if (DEVICE_SHARE.test(text)) return cutShare(text.slice('//?/unc'.length), input, unc);
  if (DEVICE.test(text)) refuse('no-volume', input, 'names a device', 'pass a path on a volume, such as c:\\a');
  return cutShare(text, input, unc);
}

export function refuseDriveRelative(input: string): never {
  if (/^.:"/.test(input)) checkClosingQuote(input, 'drive-relative');
  refuse('drive-relative', input, "depends on a drive's current directory", 'put a separator after the colon');
}

/** Reads Windows syntax whose separators are all `/`. */
export function readWindows(text: string, input: string, unc: boolean, wildcards?: Wildcards): string {
  const [root, rest] = cutWindows(text, input, unc);
  if (root !== '') {
    if (rest !== '' && !isAbsolute(rest)) refuseDriveRelative(input);
    return placeBelow(root, checkCharacters(rest, input, wildcards), input);
  }
  if (!isAbsolute(rest)) return normalize(checkCharacters(rest, input, wildcards), input);
  refuse('no-volume', input, 'is rooted but has no volume', 'start it with one, such as c:, or use fromHybrid');
}

export function fromWindows(value: unknown, options: unknown): string {
  const input = checkString(value);
  const unc = readFlag(options, 'unc');
  return (
    readPlainVolumePath(input) ?? readPlainRelativePath(input) ?? readWindows(toReadable(checkText(input)), input, unc)
  );
}

/** The root in Windows syntax, and the unchecked names with `/` between them. */
export function splitRoot(text: string, verbatim: boolean, unc: boolean): [root: string, names: string] {
  if (verbatim) checkAbsolute(text, 'call makeAbsolute first');
  if (!isAbsolute(text)) return ['', text];
  const volume = volumeOf(text)?.toLowerCase();
  if (volume !== undefined) return [verbatim ? `\\\\?\\${volume}` : volume, text.slice('/c:'.length) || '/'];
  const [server, names] =
    splitShare(text, unc) ?? refuse('no-volume', text, 'is on no Windows volume', 'place it below one, such as /c:');
  // The share is checked here too, since a context may let wildcards pass in the names below it, but never in it.
  checkWritable(server + names.split('/', 2).join('/'), text);
  return [(verbatim ? '\\\\?\\UNC\\' : '\\\\') + server, names];
}

export function writeWindows(text: string, verbatim: boolean, unc: boolean): string {
  const [root, names] = splitRoot(text, verbatim, unc);
  checkLegal(names, text, verbatim);
  return checkLength(root + toBackslashes(names));
}

export function toWindows(text: string, options: unknown): string {
  const verbatim = readFlag(options, 'verbatim');
  const unc = readFlag(options, 'unc');
  return (verbatim ? undefined : writePlainVolumePath(text)) ?? writeWindows(text, verbatim, unc);
}
