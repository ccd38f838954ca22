import { checkLength } from '../base/checks.js';
import { checkRelative, climbsAt } from '../text/canonical.js';
import { anchorOf } from './volumes.js';

// From another volume, `relativeTo` gives `../../d:/a`, which leads nowhere on Windows.
const FIX_ON_VOLUME =
  'call relativeTo first, or from another volume or share use toFileURL as the recipe "An import specifier" does';

export function toSpecifier(text: string): string {
  checkRelative(text, anchorOf(text) === '/' ? 'call relativeTo first' : FIX_ON_VOLUME);
  return text === '.' || climbsAt(text, 0) ? text : checkLength(`./${text}`);
}
