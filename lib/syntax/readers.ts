import { refuse } from '../base/path-error.js';
import { canonize } from '../text/canonical.js';
import { fromHybrid } from './hybrid.js';
import { fromNative } from './native.js';
import { fromWindows } from './windows.js';

/** How text is read: as by `from`, `fromWindows`, `fromHybrid` or `fromNative`. */
export type PathSyntax = 'unix' | 'windows' | 'hybrid' | 'native';

type Reader = (text: string, options: unknown) => string;

const READERS: Record<PathSyntax, Reader> = {
  unix: canonize,
  windows: fromWindows,
  hybrid: fromHybrid,
  native: fromNative,
};

export function readerOf(syntax: unknown): Reader {
  if (typeof syntax === 'string' && Object.hasOwn(READERS, syntax)) return READERS[syntax as PathSyntax];
  refuse('wrong-type', syntax, 'is not a syntax', `use one of ${Object.keys(READERS).join(', ')}`);
}
