import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import { canonize } from '../text/canonical.js';
import { fromFileURL } from './file-url.js';
import { fromHybrid } from './hybrid.js';
import { fromNative } from './native.js';
import { fromUserInput } from './pasted/user-input.js';
import { fromWindows } from './windows.js';

/** How text is read: as by `from`, `fromWindows`, `fromHybrid` or `fromNative`. */
export type PathSyntax = 'unix' | 'windows' | 'hybrid' | 'native';

/** A `PathSyntax`, or reading as by `fromFileURL` or `fromUserInput`. */
export type InputSyntax = PathSyntax | 'url' | 'user-input';

type Reader = (text: string, options: unknown) => string;

const READERS: Record<InputSyntax, Reader> = {
  unix: canonize,
  windows: fromWindows,
  hybrid: fromHybrid,
  native: fromNative,
  url: fromFileURL,
  'user-input': fromUserInput,
};

export function readerOf(syntax: unknown): Reader {
  if (typeof syntax === 'string' && Object.hasOwn(READERS, syntax)) return READERS[syntax as InputSyntax];
  refuse('wrong-type', syntax, 'is not a syntax', `use one of ${Object.keys(READERS).join(', ')}`);
}

/** Whether the input goes to the reader. Anything else can only be a path already. A `URL` passes for its text. */
export function isTextFor(syntax: unknown, input: unknown): input is string {
  return typeof input === 'string' || (syntax === 'url' && typeof peek(input, 'href') === 'string');
}
