import { refuse } from '../base/path-error.js';
import { anchorOf, SHARE_ARC } from '../syntax/volumes.js';
import { foldAsWindows } from '../text/folding.js';

/** What the rules need to know of a context, with its directories as canonical text. */
export interface ContextState {
  readonly isWindows: boolean;
  readonly cwd: string | undefined;
  readonly home: string | undefined;
  readonly unc: boolean;
  readonly wildcards: boolean;
}

/** Refuses a path on a share, unless shares are allowed or the program already works on that one. */
export function checkShare(text: string, input: string, { cwd, home, unc }: ContextState): void {
  if (unc || !SHARE_ARC.test(text)) return;
  // The names of servers and shares have no case, whatever the file system.
  const shareOf = (path: string): string => foldAsWindows(anchorOf(path) ?? '');
  if ([cwd, home].some((known) => known !== undefined && shareOf(known) === shareOf(text))) return;
  refuse('unc', input, 'is a network share', 'make the context with { unc: true } to allow it');
}
