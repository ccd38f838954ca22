import { MAX_LENGTH, refuseTooLong } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { quote } from '../base/quote.js';
import { foldAsWindows } from '../text/folding.js';

/** The value of a variable. A function, so that no printer can show the values. */
export type Lookup = (name: string) => string | undefined;

// The groups are a name in braces, what follows it there, and a name in the platform's own form. What follows may open
// one more brace, as in `${A:-${B}}`; any number would make the search quadratic. On Windows a fourth group is any
// other text between two `%`, which is a name only if such a variable exists.
const UNIX_VARIABLE = /\$\{([A-Za-z_]\w*)([^\w}][^{}]*(?:\{[^{}]*)?)?\}|\$([A-Za-z_]\w*)/g;
const WINDOWS_VARIABLE = /\$\{([A-Za-z_][\w()]*)([^\w()}][^{}]*(?:\{[^{}]*)?)?\}|%([A-Za-z_][\w()]*)%|%([^%]+)%/g;

/** Copies the variables, so that later changes do not show. */
export function lookupOf(env: object, isWindows: boolean): Lookup {
  const exact = new Map<string, string>();
  const anyCase = new Map<string, string>();
  for (const [name, value] of Object.entries(env) as [string, unknown][]) {
    if (value === undefined) continue;
    if (typeof value !== 'string') refuse('wrong-type', name, 'is a variable that is not text', 'make it a string');
    exact.set(name, value);
    if (isWindows) anyCase.set(foldAsWindows(name), value);
  }
  return (name) => exact.get(name) ?? anyCase.get(foldAsWindows(name));
}

/** The input from `start` on, with each variable replaced by its value. */
export function expandVariables(input: string, start: number, isWindows: boolean, lookup: Lookup): string {
  const variable = new RegExp(isWindows ? WINDOWS_VARIABLE : UNIX_VARIABLE);
  let expanded = '';
  let copiedTo = (variable.lastIndex = start);
  for (let match = variable.exec(input); match !== null; match = variable.exec(input)) {
    const [, braced, operator, plain, unusual] = match;
    const name = braced ?? plain ?? unusual ?? '';
    const value = lookup(name);
    if (unusual !== undefined && value === undefined) {
      // This was text, so its closing `%` may open a variable, as in `50%-%NAME%`.
      variable.lastIndex = match.index + 1;
      continue;
    }
    if (operator !== undefined) {
      refuse('invalid-name', input, `has more than the name ${quote(name, 40)} in braces`, 'write the name alone');
    }
    if (!value) refuse('empty', input, `uses the unset or empty variable ${quote(name, 40)}`, 'give it a value');
    expanded += input.slice(copiedTo, match.index) + value;
    if (expanded.length > MAX_LENGTH) refuseTooLong(input);
    copiedTo = variable.lastIndex;
  }
  return expanded + input.slice(copiedTo);
}
