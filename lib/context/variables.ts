import { MAX_LENGTH, refuseTooLong } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { quote } from '../base/quote.js';

/** The value of a variable. A function, so that no printer can show the values. */
export type Lookup = (name: string) => string | undefined;

// The groups are a name in braces, what follows it there, and a name in the platform's own form. What follows may open
// one more brace, as in `${A:-${B}}`; any number would make the search quadratic.
const UNIX_VARIABLE = /\$\{([A-Za-z_]\w*)([^\w}][^{}]*(?:\{[^{}]*)?)?\}|\$([A-Za-z_]\w*)/g;
const WINDOWS_VARIABLE = /\$\{([A-Za-z_][\w()]*)([^\w()}][^{}]*(?:\{[^{}]*)?)?\}|%([A-Za-z_][\w()]*)%/g;

/** Copies the variables, so that later changes do not show. */
export function lookupOf(env: object, isWindows: boolean): Lookup {
  const exact = new Map<string, string>();
  const anyCase = new Map<string, string>();
  for (const [name, value] of Object.entries(env) as [string, unknown][]) {
    if (value === undefined) continue;
    if (typeof value !== 'string') refuse('wrong-type', name, 'is a variable that is not text', 'make it a string');
    exact.set(name, value);
    if (isWindows) anyCase.set(name.toUpperCase(), value);
  }
  return (name) => exact.get(name) ?? anyCase.get(name.toUpperCase());
}

export function expandVariables(input: string, isWindows: boolean, lookup: Lookup): string {
  let inserted = 0;
  const expand = (_match: string, braced?: string, operator?: string, plain?: string): string => {
    const name = braced ?? plain ?? '';
    if (operator !== undefined) {
      refuse('invalid-name', input, `has more than the name ${quote(name, 40)} in braces`, 'write the name alone');
    }
    const value = lookup(name) ?? '';
    if (value === '') refuse('empty', input, `uses the unset or empty variable ${quote(name, 40)}`, 'give it a value');
    inserted += value.length;
    return inserted > MAX_LENGTH ? refuseTooLong(input) : value;
  };
  return input.replace(isWindows ? WINDOWS_VARIABLE : UNIX_VARIABLE, expand);
}
