// Reads text, a path or a URL as far as is possible without a current directory.
import { checkText } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import { UnixPath } from '../path/kinds.js';
import { fromFileURL } from '../syntax/file-url.js';
import { readPlainRelativePath } from '../syntax/separators.js';
import { SHARE_ARC, shareAndRest, volumeArc, volumeOf } from '../syntax/volumes.js';
import { checkCharacters, checkWritable } from '../syntax/windows-names.js';
import { cutWindows, toReadable } from '../syntax/windows.js';
import { isAbsolute, normalize } from '../text/canonical.js';
import { joinAbove } from '../text/join.js';
import { checkShare, type ContextState } from './state.js';

export interface ParsedInput {
  /** The root that it names: `/`, a volume or a share. `''` if that depends on the current directory. */
  readonly root: string;
  /** Whether the relativePart starts at the root and not at a current directory. */
  readonly isRooted: boolean;
  /** A canonical relative path, or `''` for a bare `c:`. */
  readonly relativePart: string;
  /** What the caller gave, for an error. */
  readonly input: string;
}

/** Folding text as a relative path keeps a `..` that climbs too far, which can then be stopped. */
function relativePartOf(rest: string, input: string): string {
  if (isAbsolute(rest)) return normalize(rest.replace(/^\/+/, '') || '.', input);
  return rest && normalize(rest, input);
}

function stopAtRoot(path: string, input: string): string {
  return joinAbove('/', '/', relativePartOf(path, input));
}

function parsedInputOf(root: string, rest: string, input: string): ParsedInput {
  return { root, isRooted: isAbsolute(rest), relativePart: relativePartOf(rest, input), input };
}

function readUnixText(text: string, input: string): ParsedInput {
  return parsedInputOf(isAbsolute(text) ? '/' : '', text, input);
}

function cutPath(text: string, input: string): [root: string, rest: string] {
  if (volumeOf(text) !== undefined) return [volumeArc(text.charAt(1)), text.slice('/c:'.length) || '/'];
  if (!SHARE_ARC.test(text)) return ['', text];
  const [root, rest] = shareAndRest(text.slice('/unc:'.length), input, true);
  checkWritable(root.slice('/unc:'.length), input);
  return [root, rest || '/'];
}

function readPath(text: string, input: string, state: ContextState): ParsedInput {
  if (!state.isWindows) return readUnixText(text, input);
  const [root, rest] = cutPath(text, input);
  checkShare(root, input, state);
  return parsedInputOf(root, checkWritable(rest, input), input);
}

function readURL(href: string, input: string, state: ContextState): ParsedInput {
  const text = fromFileURL(href, { unc: true }, stopAtRoot);
  checkShare(text, input, state);
  return readPath(text, input, state);
}

export function isFileURL(text: string): boolean {
  return /^file:\/\//i.test(text);
}

/** Reads text that has passed `checkText`. */
export function readText(text: string, input: string, state: ContextState): ParsedInput {
  if (isFileURL(text)) return readURL(text, input, state);
  if (!state.isWindows) return readUnixText(text, input);
  const [root, rest] = cutWindows(toReadable(text), input, true);
  checkShare(root, input, state);
  return parsedInputOf(root, checkCharacters(rest, input), input);
}

/** The text of a `URL`, or of a path. */
export function textOfObject(value: unknown): [text: string, isURL: boolean] {
  const href = peek(value, 'href');
  if (typeof href === 'string') return [href, true];
  if (typeof peek(value, 'canonical') === 'string') return [UnixPath.canonize(value as UnixPath), false];
  refuse('wrong-type', value, 'is not a path', 'pass a string, a UnixPath or a URL');
}

export function readInput(value: unknown, state: ContextState): ParsedInput {
  if (typeof value === 'string') {
    const relativePart = state.isWindows ? readPlainRelativePath(value) : undefined;
    return relativePart === undefined
      ? readText(checkText(value), value, state)
      : { root: '', isRooted: false, relativePart, input: value };
  }
  const [text, isURL] = textOfObject(value);
  return (isURL ? readURL : readPath)(text, text, state);
}
