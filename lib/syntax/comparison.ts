// Reads the options of a comparison into the rule by which it compares names.
import { readFlag } from '../base/checks.js';
import { peek } from '../base/reflect.js';
import { type Fold, foldNothing, foldOf } from '../text/folding.js';
import { isWindowsContext } from './beside-options.js';

/** Whether the options are a context for Windows, or a collection made with one. Only that has a `keySyntax`. */
function isForWindows(options: unknown): boolean {
  return isWindowsContext(options) || peek(options, 'keySyntax') !== undefined;
}

function foldBeside(options: unknown, ignoreCase: boolean, ignoreUnicodeForm: boolean): Fold {
  // The platform matters only where case is ignored, and asking for it takes time.
  return foldOf(ignoreCase, ignoreUnicodeForm, ignoreCase && isForWindows(options));
}

export function readFold(options: unknown): Fold {
  if (options === undefined) return foldNothing;
  return foldBeside(options, readFlag(options, 'ignoreCase'), readFlag(options, 'ignoreUnicodeForm'));
}

/** `readFold` for a call that refuses nothing. A flag that is not `true` counts as false. */
export function peekFold(options: unknown): Fold {
  return foldBeside(options, peek(options, 'ignoreCase') === true, peek(options, 'ignoreUnicodeForm') === true);
}
