import { checkText } from '../base/checks.js';
import { attempt, PathError, type PathErrorCode, refuse } from '../base/path-error.js';
import { ALLOW_WILDCARDS } from '../syntax/windows-names.js';
import { isURL, type ParsedInput, readText } from './input.js';
import { resolve } from './resolve.js';
import type { ContextState } from './state.js';
import { expandVariables, type Lookup } from './variables.js';

// These faults have messages that quote the text being read, where a variable's value may be a secret. Each is told
// anew, in the words here. The message of any other fault quotes only the input as it was typed.
const FAULTS_THAT_QUOTE: Partial<Record<PathErrorCode, string>> = {
  'forbidden-character': 'has a character that Windows forbids',
  'invalid-url': 'is a URL that names no file',
  nul: 'has a NUL character',
  'too-long': 'is too long',
};

const UNIX_HOME = /^~(?=\/|$)/;
// PowerShell has a `$HOME` although the environment does not, so its users write that too.
const WINDOWS_HOME = /^(?:~|\$HOME|(\$\{HOME\}))(?=[\\/]|$)/i;

/** The start of the input that stands for the home directory, or `''`. */
function homeMarkOf(input: string, isWindows: boolean, lookup: Lookup): string {
  const [mark = '', variable] = (isWindows ? WINDOWS_HOME : UNIX_HOME).exec(input) ?? [];
  return variable !== undefined && lookup('HOME') ? '' : mark;
}

function atHome(input: string, state: ContextState): ContextState {
  const cwd = state.home ?? refuse('not-absolute', input, 'needs the home directory', 'make the context with { home }');
  return { ...state, cwd };
}

function refuseWithoutValues(error: unknown, text: string, input: string, state: ContextState): never {
  if (!(error instanceof PathError)) throw error;
  const fault = FAULTS_THAT_QUOTE[error.code];
  if (fault === undefined) throw error;
  let fix = 'correct it or its variables';
  if (error.code === 'forbidden-character') {
    // A character that was typed, as in `%DATA%\a|b`, is no secret, and gets its own message from this reading.
    readText(input, input, state);
    if (attempt(() => readText(text, input, { ...state, wildcards: true }))) fix += `, or ${ALLOW_WILDCARDS}`;
  }
  refuse(error.code, input, `${fault} once expanded`, fix);
}

/** `resolve`, after expanding `~` and variables. A URL is left alone, as its `%C3%A9` is no variable. */
export function resolveExpanded(input: string, state: ContextState, lookup: Lookup, from?: ParsedInput): string {
  const homeMark = homeMarkOf(checkText(input), state.isWindows, lookup);
  const expanded = isURL(input) ? input : expandVariables(input, homeMark.length, state.isWindows, lookup);
  const text = homeMark === '' ? expanded : `.${expanded}`;
  if (text === input) return resolve(readText(input, input, state), state, from);
  try {
    const parsed = readText(checkText(text), input, state);
    return homeMark === '' ? resolve(parsed, state, from) : resolve(parsed, atHome(input, state));
  } catch (error) {
    refuseWithoutValues(error, text, input, state);
  }
}
