// The platform's text of a path: checked for programs, and short and safe for people.
import { checkLength, readFlag } from '../base/checks.js';
import { attempt, refuse } from '../base/path-error.js';
import { escapeCharacter } from '../base/quote.js';
import { toBackslashes, toSlashes } from '../syntax/separators.js';
import { startsAtHome } from '../syntax/pasted/user-input.js';
import { checkLegal } from '../syntax/windows-names.js';
import { splitRoot } from '../syntax/windows.js';
import type { Fold } from '../text/folding.js';
import { append } from '../text/join.js';
import { below } from '../text/relations.js';
import { copyOfObject, readInput } from './input.js';
import { resolve, rootOf } from './resolve.js';
import { checkShare, type ContextState } from './state.js';

// These can break a line, drive a terminal, or reorder what is around them.
const CONTROL = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function splitCapitalRoot(text: string, verbatim: boolean): [root: string, names: string] {
  const [root, names] = splitRoot(text, verbatim, true);
  return [root.endsWith(':') ? root.toUpperCase() : root, names];
}

export function format(text: string, options: unknown, state: ContextState): string {
  const slashes = readFlag(options, 'slashes');
  const verbatim = readFlag(options, 'verbatim');
  // Refused on every platform, so that the mistake shows before the program reaches Windows.
  if (slashes && verbatim) {
    refuse('wrong-type', 'slashes', 'cannot go with verbatim, where "/" is no separator', 'leave out slashes');
  }
  if (!state.isWindows) return text;
  const [root, names] = splitCapitalRoot(text, verbatim);
  checkShare(text, text, state);
  checkLegal(names, text, verbatim, state.wildcards);
  return checkLength(slashes ? toSlashes(root) + names : root + toBackslashes(names));
}

function shorten(text: string, state: ContextState, fold: Fold): string {
  const within = (directory: string | undefined): string | undefined =>
    directory === undefined || directory === rootOf(directory, state) ? undefined : below(text, directory, fold);
  const inCwd = within(state.cwd);
  if (state.isWindows) {
    const [root, names] = splitCapitalRoot(inCwd ?? text, false);
    return root + toBackslashes(names);
  }
  // A directory that is really named `~` must not pass for the home.
  if (inCwd !== undefined) return startsAtHome(inCwd) ? `./${inCwd}` : inCwd;
  const inHome = within(state.home);
  return inHome === undefined ? text : append('~', inHome);
}

export function display(input: unknown, state: ContextState, fold: Fold): string {
  const given = typeof input === 'string' ? input : copyOfObject(input);
  const asItCame = typeof given === 'string' ? given : 'href' in given ? given.href : given.canonical;
  const shown = attempt(() => shorten(resolve(readInput(given, state), state), state, fold)) ?? asItCame;
  return shown.replace(CONTROL, escapeCharacter);
}
