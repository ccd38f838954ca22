import { refuse } from '../base/path-error.js';
import { checkAbsolute } from '../text/canonical.js';
import { append } from '../text/join.js';
import { startsWith } from '../text/relations.js';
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

/** `input` is what the caller gave, in which a share still has its two slashes. */
export function fromMounted(text: string, prefix: string, input: unknown): string {
  checkAbsolute(prefix);
  // Git Bash users double the slash of `/c/a` to keep the shell from converting it.
  if (
    typeof input === 'string' &&
    SHARE_OR_DEVICE.test(input) &&
    !(prefix === '/' && LETTER_ARC.test(input.slice(1)))
  ) {
    refuse('unc', input, 'is a network share', 'read it with fromWindows and { unc: true }, or start it with one "/"');
  }
  if (!startsWith(text, prefix)) return text;
  const below = prefix === '/' ? text : text.slice(prefix.length);
  return LETTER_ARC.test(below) ? placeOnVolume(below.charAt(1), below.slice('/c'.length), text) : text;
}
