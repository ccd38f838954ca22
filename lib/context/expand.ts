import { checkText } from '../base/checks.js';
import { PathError, type PathErrorCode, refuse } from '../base/path-error.js';
import { toSlashes } from '../syntax/separators.js';
import { startsAtHome } from '../syntax/pasted/user-input.js';
import { isFileURL, type ParsedInput, readText } from './input.js';
import { resolve } from './resolve.js';
import type { ContextState } from './state.js';
import { expandVariables, type Lookup } from './variables.js';

const CAUSES: Partial<Record<PathErrorCode, string>> = {
  'forbidden-character': 'has a character that Windows forbids',
  nul: 'has a NUL character',
  'too-long': 'is too long',
};

/** Whether an error may show the value of a variable, which could be a secret. */
function mayShowValues(error: PathError, input: string, from: ParsedInput | undefined): boolean {
  return error.code === 'forbidden-character' || (error.input !== input && error.input !== from?.input);
}

function resolveInHome(rest: string, input: string, state: ContextState): string {
  const cwd = state.home ?? refuse('not-absolute', input, 'needs the home directory', 'make the context with { home }');
  return resolve(readText(checkText(`.${rest}`), input, state), { ...state, cwd });
}

/** `resolve`, after expanding `~` and variables. A URL is left alone, as its `%C3%A9` is no variable. */
export function resolveExpanded(input: string, state: ContextState, lookup: Lookup, from?: ParsedInput): string {
  checkText(input);
  const isInHome = startsAtHome(state.isWindows ? toSlashes(input) : input);
  const text = isFileURL(input) ? input : expandVariables(input, state.isWindows, lookup);
  try {
    if (isInHome) return resolveInHome(text.slice(1), input, state);
    return resolve(readText(checkText(text), input, state), state, from);
  } catch (error) {
    const isExpanded = isInHome || text !== input;
    if (!(isExpanded && error instanceof PathError && mayShowValues(error, input, from))) throw error;
    refuse(error.code, input, `${CAUSES[error.code] ?? 'is a bad URL'} once expanded`, 'correct it or its variables');
  }
}
