// Notices where pasted text goes on to a second path.
import { refuse } from '../../base/path-error.js';

const ROOT = String.raw`(?:(?:~|\.\.?)?/|(?:~|\.\.?|[a-z]:|\\)\\|[a-z]:/|file:/|[a-z][a-z\d+.-]{1,30}://)`;
const STARTS_WITH_ROOT = new RegExp(`^${ROOT}`, 'i');
const ROOT_AFTER_SPACE = new RegExp(String.raw`\s["'“‘]?${ROOT}`, 'i');
// PowerShell puts `& ` before each dropped file.
const ROOT_AFTER_QUOTE = new RegExp(String.raw`.["'”’](?:\s*&)?\s+["'“‘]?(?:${ROOT}|\\)`, 'i');
// The ways to quote a name. One text keeps to one way, or a regular expression would try each mix of them.
const QUOTED_NAMES = [
  String.raw`"[^"]*"`, // Windows
  String.raw`"(?:[^"\\]|\\.)*"`, // a Unix shell
  String.raw`'(?:[^']|''|'\\''|'"'"')*'`, // PowerShell, a Unix shell, Python
  String.raw`'(?:[^'\\]|\\.)*'`, // fish
];
const QUOTED_LIST = new RegExp(QUOTED_NAMES.map((name) => String.raw`^${name}(?:\s+${name})+$`).join('|'));

export function checkOnePath(text: string, input: string): void {
  const looksSoInAnyQuotes = /[\r\n]/.test(text) || ROOT_AFTER_QUOTE.test(text);
  if (!looksSoInAnyQuotes && !QUOTED_LIST.test(text)) return;
  const ifOne = `, or if it is one path, swap its outer quotes for ${text[0] === '"' ? 'single' : 'double'} quotes`;
  refuse('pasted-text', input, 'looks like several paths', `pass one at a time${looksSoInAnyQuotes ? '' : ifOne}`);
}

export function checkOneUnquotedPath(text: string, input: string): void {
  if (STARTS_WITH_ROOT.test(text) && ROOT_AFTER_SPACE.test(text)) {
    refuse('pasted-text', input, 'looks like several paths', 'pass one at a time, or put a single one in quotes');
  }
}
