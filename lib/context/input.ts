// Reads text, a path or a URL as far as is possible without a current directory.
import { checkLength, checkText } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import { UnixPath } from '../path/kinds.js';
import { hasScheme, readFileURL } from '../syntax/file-url.js';
import { readPlainRelativePath } from '../syntax/separators.js';
import { SHARE_ARC, shareAndRest, volumeArc, volumeOf } from '../syntax/volumes.js';
import { checkCharacters, checkWritable } from '../syntax/windows-names.js';
import { cutWindows, toReadable } from '../syntax/windows.js';
import { isAbsolute, normalize } from '../text/canonical.js';
import { joinAbove } from '../text/join.js';
import { checkShare, type ContextState } from './state.js';

/**
 * An input taken apart. On Windows:
 *
 * | Input | `root` | `isRooted` | `relativePart` |
 * | --- | --- | --- | --- |
 * | `C:\..\a` | `/c:` | true | `../a` |
 * | `C:a` | `/c:` | false | `a` |
 * | `\a` | `''` | true | `a` |
 * | `.\a` | `''` | false | `a` |
 */
export interface ParsedInput {
  /** The root that it names: `/`, a volume or a share. `''` if that depends on the current directory. */
  readonly root: string;
  /** Whether `relativePart` starts at the root and not at a current directory. */
  readonly isRooted: boolean;
  /** All that follows the root, as a canonical relative path. It is `''` for a bare `c:`. */
  readonly relativePart: string;
  /** What the caller gave, for an error. */
  readonly input: string;
}

/** Folds `/../a` as the relative `../a`. As an absolute path it would be refused; a context stops it at the root. */
function relativePartOf(rest: string, input: string): string {
  if (isAbsolute(rest)) return normalize(rest.replace(/^\/+/, '') || '.', input);
  return rest && normalize(rest, input);
}

function stopAtRoot(path: string, input: string): string {
  return joinAbove('/', '/', relativePartOf(path, input));
}

function parsedInputOf(root: string, rest: string, input: string): ParsedInput {
  // A share can outgrow its text, as `/unc:/` is longer than `\\`, and no later step checks a root that stands alone.
  checkLength(root);
  return { root, isRooted: isAbsolute(rest), relativePart: relativePartOf(rest, input), input };
}

function readUnixText(text: string, input: string): ParsedInput {
  return parsedInputOf(isAbsolute(text) ? '/' : '', text, input);
}

/** Cuts off a volume or share that is spelled as in a path: `/c:` or `/unc:/server/share`. */
function cutAnchor(text: string, input: string): [root: string, rest: string] | undefined {
  if (volumeOf(text) !== undefined) return [volumeArc(text.charAt(1)), text.slice('/c:'.length) || '/'];
  if (!SHARE_ARC.test(text)) return undefined;
  const [root, rest] = shareAndRest(text.slice('/unc:'.length), input, true);
  checkWritable(root.slice('/unc:'.length), input);
  return [root, rest || '/'];
}

function readPath(text: string, input: string, state: ContextState): ParsedInput {
  if (!state.isWindows) return readUnixText(text, input);
  const [root, rest] = cutAnchor(text, input) ?? ['', text];
  checkShare(root, input, state);
  return parsedInputOf(root, checkWritable(rest, input, state.wildcards), input);
}

function refuseShare(input: string): never {
  refuse('unc', input, 'is on a network share, to which no path leads on this platform', 'use its mounted path');
}

function readURL(href: string, input: string, state: ContextState): ParsedInput {
  if (!/^file:/i.test(href)) refuse('invalid-url', input, 'is not a file: URL', 'pass a path or a file URL');
  const cutShare = (location: string): [string, string] =>
    state.isWindows ? shareAndRest(location, input, true) : refuseShare(input);
  return readPath(readFileURL(href, { cutShare, normalize: stopAtRoot }, input), input, state);
}

/** Whether text is meant as a URL. Java writes `file:/a`, with one slash. */
export function isURL(text: string): boolean {
  return text.includes(':/') && (/^file:\//i.test(text) || hasScheme(text));
}

/** Reads text that has passed `checkText`. */
export function readText(text: string, input: string, state: ContextState): ParsedInput {
  if (isURL(text)) return readURL(text, input, state);
  if (!state.isWindows) return readUnixText(text, input);
  const slashed = toReadable(text);
  // No Windows name holds `:`, so `/c:/a` can only be the stored text of a path.
  const [root, rest] = cutAnchor(slashed, input) ?? cutWindows(slashed, input, true);
  checkShare(root, input, state);
  return parsedInputOf(root, checkCharacters(rest, input, state.wildcards), input);
}

/** All that is needed of a `URL` or a path. Reading it again runs none of the caller's getters. */
export function copyOfObject(value: unknown): { href: string } | { canonical: string } {
  const href = peek(value, 'href');
  if (typeof href === 'string') return { href };
  if (typeof peek(value, 'canonical') === 'string') return { canonical: UnixPath.canonize(value as UnixPath) };
  refuse('wrong-type', value, 'is not a path', 'pass a string, a UnixPath or a URL');
}

export function readInput(value: unknown, state: ContextState): ParsedInput {
  if (typeof value === 'string') {
    const relativePart = state.isWindows ? readPlainRelativePath(value) : undefined;
    return relativePart === undefined
      ? readText(checkText(value), value, state)
      : { root: '', isRooted: false, relativePart, input: value };
  }
  const copy = copyOfObject(value);
  return 'href' in copy ? readURL(copy.href, copy.href, state) : readPath(copy.canonical, copy.canonical, state);
}
