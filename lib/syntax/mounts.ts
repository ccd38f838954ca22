import { refuse } from '../base/path-error.js';
import { checkAbsolute } from '../text/canonical.js';
import { append } from '../text/join.js';
import { startsWith } from '../text/relations.js';
import { VOLUME_ROOT } from '../text/windows-roots.js';
import { toSlashes } from './separators.js';
import { placeOnVolume, SHARE_ARC, volumeOf } from './volumes.js';
import { SHARE_OR_DEVICE } from './windows.js';

const LETTER_ARC = /^\/[A-Za-z](?:\/|$)/;

export function toMounted(text: string, prefix: string): string {
  checkAbsolute(prefix);
  if (SHARE_ARC.test(text)) {
    refuse('unc', text, 'is on a network share, to which no mounted path leads', 'map it to a drive, and use that');
  }
  const volume = volumeOf(text);
  return volume === undefined ? text : append(prefix, volume.charAt(0).toLowerCase() + text.slice('/c:'.length));
}

/** `input` is what the caller gave. Only as a string does it still show `C:/../a` or `//nas/docs` for what it is. */
export function fromMounted(text: string, prefix: string, input: unknown): string {
  checkAbsolute(prefix);
  const given = typeof input === 'string' ? input : '';
  if (VOLUME_ROOT.test(given)) return placeOnVolume(given.charAt(0), toSlashes(given.slice('c:'.length)), given);
  const fix = 'read it with fromWindows and { unc: true }';
  if (given.startsWith('\\\\')) refuse('unc', given, 'is a network share or a device path', fix);
  // Git Bash users double the slash of `/c/a` to keep the shell from converting it.
  if (SHARE_OR_DEVICE.test(given) && !(prefix === '/' && LETTER_ARC.test(given.slice(1)))) {
    refuse('unc', given, 'is a network share', `${fix}, or start it with one "/"`);
  }
  if (!startsWith(text, prefix)) return text;
  const below = prefix === '/' ? text : text.slice(prefix.length);
  return LETTER_ARC.test(below) ? placeOnVolume(below.charAt(1), below.slice('/c'.length), text) : text;
}
