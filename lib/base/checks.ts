import { refuse } from './path-error.js';
import { peek } from './reflect.js';

/** In UTF-16 units: twice Windows' own limit. */
export const MAX_LENGTH = 65_536;

// PowerShell's `>` writes UTF-16. Read as UTF-8 or Latin-1, it starts with the remains of its byte-order mark, and has
// a NUL beside each ASCII character.
const MISREAD_UTF_16 = /^(?:\ufffd\ufffd|ÿþ|þÿ)|\0[^\0]\0|\r\0/;

export function refuseTooLong(input: unknown): never {
  refuse('too-long', input, `is over ${MAX_LENGTH} characters long`, 'use a shorter path');
}

export function checkLength(text: string): string {
  return text.length > MAX_LENGTH ? refuseTooLong(text) : text;
}

export function checkString(value: unknown): string {
  if (typeof value !== 'string') refuse('wrong-type', value, 'is not text', 'pass a string');
  return checkLength(value);
}

export function checkNoNul(text: string): string {
  const index = text.indexOf('\0');
  if (index < 0) return text;
  if (MISREAD_UTF_16.test(text)) {
    refuse('nul', text, 'looks like UTF-16 that was read in another encoding', 'decode it as UTF-16, with TextDecoder');
  }
  refuse('nul', text, `has a NUL character at index ${index}`, 'remove it');
}

/** What a path must be in every syntax: a string within the limit, not empty, without NUL. */
export function checkText(value: unknown): string {
  if (value === '') refuse('empty', value, 'is empty', 'write "." for the current directory');
  return checkNoNul(checkString(value));
}

/** Refuses a bare string too, which would be read one character at a time. */
export function checkIterable(value: unknown): Iterable<unknown> {
  if (typeof peek(value, Symbol.iterator) !== 'function' || value instanceof String) {
    refuse('wrong-type', value, 'is not a list', 'pass an array or another iterable');
  }
  return value as Iterable<unknown>;
}

export function checkBoolean(value: unknown, name: string): boolean {
  return typeof value === 'boolean' ? value : refuse('wrong-type', value, `cannot set ${name}`, 'pass true or false');
}

export function checkFunction(value: unknown): void {
  if (typeof value !== 'function') refuse('wrong-type', value, 'is not a function', 'pass a callback');
}

/** One member of an options object. A number counts as no options: it is the index that `map` and `filter` pass. */
export function readOption(options: unknown, name: string): unknown {
  if (options === undefined || typeof options === 'number') return undefined;
  if (typeof options !== 'object') refuse('wrong-type', options, 'is not an options object', `pass { ${name} }`);
  return peek(options, name);
}

export function readFlag(options: unknown, name: string, byDefault = false): boolean {
  return checkBoolean(readOption(options, name) ?? byDefault, name);
}

/**
 * For a member that may be the callback of anything. lodash's `mapValues(groups, UnixPath.commonAncestor)` passes a key
 * in the place of the options, so whatever is not an object counts as none.
 */
export function optionsOrNone(options: unknown): unknown {
  return typeof options === 'object' ? options : undefined;
}
