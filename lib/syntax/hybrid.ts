import { checkText, readFlag } from '../base/checks.js';
import { attempt, refuse } from '../base/path-error.js';
import { normalize } from '../text/canonical.js';
import { VOLUME_ID } from '../text/windows-roots.js';
import { hasScheme } from './file-url.js';
import { hidesRoot } from './pasted/hidden-root.js';
import { unwrap } from './pasted/unwrap.js';
import { readPlainVolumePath } from './separators.js';
import { lowerVolume } from './volumes.js';
import type { Wildcards } from './windows-names.js';
import { readWindows, SHARE_OR_DEVICE, toReadable } from './windows.js';

/** Reads hybrid syntax whose separators are all `/`. */
export function readHybrid(text: string, input: string, unc: boolean, wildcards?: Wildcards): string {
  if (VOLUME_ID.test(text) || SHARE_OR_DEVICE.test(text)) return readWindows(text, input, unc, wildcards);
  if (hidesRoot(text)) {
    const fix = attempt(() => unwrap(input)) ? 'read it with fromUserInput' : 'pass one path with nothing around it';
    refuse('pasted-text', input, 'has a quote, space or invisible mark before its root', fix);
  }
  return lowerVolume(normalize(text, input));
}

/** Reads text that has passed `checkText`. */
export function readHybridText(input: string, unc: boolean, wildcards?: Wildcards): string {
  if (hasScheme(input)) {
    refuse('invalid-url', input, 'is a URL', /^file:/i.test(input) ? 'read it with fromFileURL' : 'pass a path');
  }
  return readPlainVolumePath(input) ?? readHybrid(toReadable(input), input, unc, wildcards);
}

export function fromHybrid(value: unknown, options: unknown): string {
  return readHybridText(checkText(value), readFlag(options, 'unc'));
}
