import { attempt, refuse } from '../base/path-error.js';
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

/** The text in an input that this reader takes: a string, or the `href` of a `URL`. A path holds none. */
export function textFor(read: Reader, input: unknown): string | undefined {
  const text = read === fromFileURL ? (peek(input, 'href') ?? input) : input;
  return typeof text === 'string' ? text : undefined;
}

/** The options that a reader looks at, as plain data. Whatever is no object is left for the reader to refuse. */
function copyOfOptions(options: unknown): unknown {
  if (typeof options !== 'object') return options;
  const home = peek(options, 'home');
  return { unc: peek(options, 'unc'), home: typeof home === 'object' ? { canonical: peek(home, 'canonical') } : home };
}

/** The canonical text of text, a `URL` or a path, unless it is refused. Every getter runs before the `attempt`. */
export function tryRead(input: unknown, read: Reader, options: unknown): string | undefined {
  const text = textFor(read, input);
  if (text !== undefined) {
    const copy = copyOfOptions(options);
    return attempt(() => read(text, copy));
  }
  const canonical = peek(input, 'canonical');
  return typeof canonical === 'string' ? attempt(() => canonize(canonical)) : undefined;
}
