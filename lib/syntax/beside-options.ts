// What a string means where it stands for a path beside some options, as in `path.startsWith('C:\\app', context)`.
import { checkText } from '../base/checks.js';
import { peek } from '../base/reflect.js';
import { canonize } from '../text/canonical.js';
import { readHybridText } from './hybrid.js';

/** How such a string is read. Text and not a function, so that a collection that holds it can still be cloned. */
export type StringSyntax = 'unix' | 'hybrid' | 'hybrid with wildcards';

/** Only all of these together mark a context, or a spread of one. Any object may happen to have a `platform`. */
export const CONTEXT_MARKS = ['platform', 'cwd', 'home', 'unc'];

export function isContext(options: object): boolean {
  // Written out, because a loop over `CONTEXT_MARKS` would take as long as the comparison that asks.
  return 'platform' in options && 'cwd' in options && 'home' in options && 'unc' in options;
}

export function isWindowsContext(options: unknown): boolean {
  return peek(options, 'platform') === 'windows' && isContext(options as object);
}

export function syntaxBeside(options: unknown): StringSyntax {
  if (!isWindowsContext(options)) return 'unix';
  return peek(options, 'wildcards') === true ? 'hybrid with wildcards' : 'hybrid';
}

export function readString(text: string, syntax: StringSyntax): string {
  return syntax === 'unix' ? canonize(text) : readHybridText(checkText(text), true, syntax !== 'hybrid');
}
