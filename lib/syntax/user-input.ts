import { checkText, readFlag } from '../checks.js';
import { refuse } from '../path-error.js';
import { checkAbsolute, normalize } from '../text/canonical.js';
import { join } from '../text/join.js';
import { fromFileURL, hasScheme } from './file-url.js';
import { hidesRoot, readHybrid } from './hybrid.js';
import { homeDirectory } from './native.js';
import { unwrap } from './pasted-text.js';
import { toSlashes } from './separators.js';
import { withoutNtPrefix } from './windows.js';

const HOME = /^~(?:\/|$)/;
// An unmatched or second quote before a root, or PowerShell's `& ` without a pair of them.
const QUOTE_BEFORE_ROOT = /^(?:& +["'“”„‘’‚]*|["'“”„‘’‚]+)(?:~?\/|[a-z]:|file:)/i;

export function fromUserInput(value: unknown, home: string | undefined, options: unknown): string {
  const input = checkText(value);
  const unc = readFlag(options, 'unc');
  const { text, unescaped } = unwrap(input);
  if (text === '') refuse('empty', input, 'holds no path', 'write "." for the current directory');
  if (text.includes('\ufffd')) {
    refuse('pasted-text', input, 'lost a character in decoding', 'read the text in its real encoding');
  }
  // `fromFileURL` refuses all schemes but its own.
  if (/^file:/i.test(text) || hasScheme(text)) return fromFileURL(text, options);

  const slashed = unescaped ? text : toSlashes(withoutNtPrefix(text));
  if (HOME.test(slashed)) {
    return join(checkAbsolute(home ?? homeDirectory(options)), [normalize(`.${slashed.slice(1)}`, input)]);
  }
  if (QUOTE_BEFORE_ROOT.test(slashed) || hidesRoot(slashed)) {
    refuse('pasted-text', input, 'has stray text before its root', 'remove all but one pair of quotes around the path');
  }
  return readHybrid(slashed, input, unc);
}
