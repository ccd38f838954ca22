import { quote } from './quote.js';
import { defineHidden, peek } from './reflect.js';

/** Why an input was refused. Codes are stable; the wording of messages is not. */
export type PathErrorCode =
  | 'wrong-type'
  | 'empty'
  | 'nul'
  | 'too-long'
  | 'above-root'
  | 'not-relative'
  | 'not-absolute'
  | 'no-name'
  | 'invalid-name'
  | 'invalid-ext'
  | 'no-volume'
  | 'drive-relative'
  | 'unc'
  | 'forbidden-character'
  | 'reserved-name'
  | 'pasted-text'
  | 'no-relative-path'
  | 'outside'
  | 'invalid-url';

const BRAND = Symbol.for('unix-path.PathError');

const LONGEST_INPUT_TO_LOG = 200;

/** Every refusal. The message is one line: the input, what is wrong with it, and what to do instead. */
export class PathError extends Error {
  /** Why the input was refused. */
  readonly code: PathErrorCode;
  /** The offending value, whole and unescaped. A path appears as its canonical text. Logs get it only if small. */
  declare readonly input: unknown;

  /** Makes an error with exactly this message. */
  constructor(code: PathErrorCode, input: unknown, message: string) {
    super(message);
    this.code = code;
    // Printers and loggers walk the enumerable properties.
    Object.defineProperty(this, 'input', {
      value: input,
      enumerable: isSmall(input),
      writable: true,
      configurable: true,
    });
  }

  /** Makes `instanceof PathError` true for errors from a second copy of the package too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === PathError ? peek(value, BRAND) === true : super[Symbol.hasInstance](value);
  }
}

defineHidden(PathError.prototype, { name: 'PathError', [BRAND]: true, toJSON });

function isSmall(input: unknown): boolean {
  if (typeof input === 'string') return input.length <= LONGEST_INPUT_TO_LOG;
  return input === undefined || input === null || typeof input === 'number' || typeof input === 'boolean';
}

function shorten(input: unknown): unknown {
  if (isSmall(input)) return input ?? null;
  return typeof input === 'string' ? `${input.slice(0, LONGEST_INPUT_TO_LOG)}…` : describe(input);
}

function toJSON(this: PathError): object {
  // A subclass may have properties of its own.
  return Object.assign({ name: this.name }, this, { message: this.message, input: shorten(this.input) });
}

// Never converts an object to text: that would run the caller's code.
function describe(input: unknown): string {
  if (typeof input === 'string') return quote(input);
  if (isSmall(input)) return String(input);
  const className = peek(input, Symbol.toStringTag);
  return `A value of type ${typeof className === 'string' ? quote(className, 40) : typeof input}`;
}

// While `attempt` runs, nobody will read an error, so a blank one is thrown. Making a stack would be most of the
// cost, and can run the user's `Error.prepareStackTrace`.
let isAttempting = false;
const BLANK_ERROR = Object.create(PathError.prototype) as PathError;

/**
 * The result of `read`, or `undefined` if it refuses. `read` must run none of the caller's code, not even a getter:
 * a call of ours from there would throw a blank error, which has no code and no message.
 */
export function attempt<Result>(read: () => Result): Result | undefined {
  const wasAttempting = isAttempting;
  isAttempting = true;
  try {
    return read();
  } catch (error) {
    if (error instanceof PathError) return undefined;
    throw error;
  } finally {
    isAttempting = wasAttempting;
  }
}

/** Throws a `PathError` whose message reads "(input) (problem); (fix)." */
export function refuse(code: PathErrorCode, input: unknown, problem: string, fix: string): never {
  if (isAttempting) throw BLANK_ERROR;
  throw new PathError(code, input, `${describe(input)} ${problem}; ${fix}.`);
}
