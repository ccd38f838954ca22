// Volumes and shares, seen as directories under the root: `/c:` and `/unc:/server/share`.
import { checkLength } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { isAbsolute, namesBelow, normalize, refuseAboveRoot } from '../text/canonical.js';
import type { Fold } from '../text/folding.js';
import { parentOf } from '../text/names.js';
import { startsWith } from '../text/relations.js';

const VOLUME_ARC = /^\/[A-Za-z]:(?:\/|$)/;
export const SHARE_ARC = /^\/unc:(?:\/|$)/;
const VOLUME_OR_SHARE = /^\/(?:[A-Za-z]:|unc:\/[^/]+\/[^/]+)(?=\/|$)/;
const SERVER_AND_SHARE = /^\/*([^/]*)\/*([^/]*)/;

export function volumeOf(text: string): string | undefined {
  return VOLUME_ARC.test(text) ? text.slice(1, 3) : undefined;
}

export function anchorOf(text: string): string | undefined {
  if (!isAbsolute(text)) return undefined;
  const mayHaveOne = text[2] === ':' || text[4] === ':';
  return (mayHaveOne ? VOLUME_OR_SHARE.exec(text)?.[0] : undefined) ?? '/';
}

export function withoutAnchor(text: string): string {
  return namesBelow(text, anchorOf(text) ?? '.');
}

/** Whether a directory lies outside the volume or share of a path, as `/` does for `/c:/a`. */
export function isOutsideAnchor(directory: string, text: string, fold: Fold): boolean {
  const anchor = anchorOf(text);
  return anchor !== undefined && !startsWith(fold(directory), fold(anchor));
}

export function dirOf(text: string): string {
  return text === anchorOf(text) ? text : (parentOf(text) ?? text);
}

export function lowerVolume(text: string): string {
  return VOLUME_ARC.test(text) ? text.slice(0, 3).toLowerCase() + text.slice(3) : text;
}

/** `rest`, which is empty or starts with `/`, placed below a root that `..` may not leave. */
export function placeBelow(root: string, rest: string, input: string): string {
  const tail = normalize(rest || '/', input);
  return checkLength(tail === '/' ? root : root + tail);
}

export function volumeArc(letter: string): string {
  return `/${letter.toLowerCase()}:`;
}

export function placeOnVolume(letter: string, rest: string, input: string): string {
  return placeBelow(volumeArc(letter), rest, input);
}

/** Cuts `server/share/...` into the share as a path, and the rest. */
export function shareAndRest(location: string, input: string, unc: boolean): [root: string, rest: string] {
  const [root = '', server = '', share = ''] = SERVER_AND_SHARE.exec(location) ?? [];
  if (share === '' || server === '.' || share === '.') {
    refuse('unc', input, 'lacks a server or a share', unc ? 'name both' : 'name both, and pass { unc: true }');
  }
  if (!unc) refuse('unc', input, 'is a network share', 'pass { unc: true } to allow it');
  if (server === '..' || share === '..') refuseAboveRoot(input);
  return [`/unc:/${server}/${share}`, location.slice(root.length)];
}

/** The server of a path under `/unc:` and all that follows it, or `undefined` for any other path. */
export function splitShare(text: string, unc: boolean): [server: string, rest: string] | undefined {
  if (!SHARE_ARC.test(text)) return undefined;
  const location = text.slice('/unc:/'.length);
  // Called only for its refusals, so that a share that could not be read back is not written either.
  shareAndRest(location, text, unc);
  const slash = location.indexOf('/');
  return [location.slice(0, slash), location.slice(slash)];
}
