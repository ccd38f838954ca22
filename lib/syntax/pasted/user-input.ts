import { checkText, readFlag, readOption } from '../../base/checks.js';
import { checkAbsolute, normalize, readUnix } from '../../text/canonical.js';
import { join } from '../../text/join.js';
import { fromFileURL, hasScheme } from '../file-url.js';
import { readHybrid } from '../hybrid.js';
import { homeDirectory } from '../native.js';
import { unwrap } from './unwrap.js';
import { toReadable } from '../windows.js';

/** Whether the first arc is `~`. */
export function startsAtHome(text: string): boolean {
  return /^~(?:\/|$)/.test(text);
}

export function readHome(options: unknown): string | undefined {
  const home = readOption(options, 'home');
  return home === undefined ? undefined : readUnix(home);
}

export function fromUserInput(value: unknown, options: unknown): string {
  const input = checkText(value);
  const unc = readFlag(options, 'unc');
  const home = readHome(options);
  const { text, unescaped } = unwrap(input);
  // `fromFileURL` refuses all schemes but its own.
  if (/^file:/i.test(text) || hasScheme(text)) return fromFileURL(text, options);

  const slashed = unescaped ? text : toReadable(text);
  if (!startsAtHome(slashed)) return readHybrid(slashed, input, unc);
  return join(checkAbsolute(home ?? homeDirectory(options)), [normalize(`.${slashed.slice(1)}`, input)]);
}
