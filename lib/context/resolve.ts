import { refuse } from '../base/path-error.js';
import { anchorOf } from '../syntax/volumes.js';
import { refuseDriveRelative } from '../syntax/windows.js';
import type { Fold } from '../text/folding.js';
import { append, descends, joinAbove } from '../text/join.js';
import { relativeTo } from '../text/relations.js';
import { type ParsedInput, readInput } from './input.js';
import type { ContextState } from './state.js';

/** Where `..` stops. Outside Windows, `/c:` is a directory like any other. */
export function rootOf(directory: string, { isWindows }: ContextState): string {
  return (isWindows ? anchorOf(directory) : undefined) ?? '/';
}

function resolveOnDrive(
  { root, relativePart, input }: ParsedInput,
  directory: string | undefined,
  state: ContextState,
): string {
  const start = [directory, state.cwd].find((each) => each !== undefined && anchorOf(each) === root);
  if (start === undefined && relativePart !== '') refuseDriveRelative(input);
  return joinAbove(root, start ?? root, relativePart || '.');
}

/** The absolute path of an input. `from` is resolved only where it is needed, as that may need `cwd`. */
export function resolve(parsed: ParsedInput, state: ContextState, from?: ParsedInput): string {
  const { root, isRooted, relativePart, input } = parsed;
  if (root !== '' && isRooted) return joinAbove(root, root, relativePart);
  const directory = from === undefined ? state.cwd : resolve(from, state);
  if (root !== '') return resolveOnDrive(parsed, directory, state);
  if (directory === undefined) {
    refuse('not-absolute', input, 'needs the current directory, which is unknown', 'make the context with { cwd }');
  }
  if (!isRooted && descends(relativePart)) return append(directory, relativePart);
  const top = rootOf(directory, state);
  return joinAbove(top, isRooted ? top : directory, relativePart);
}

function refuseNoVolume(input: string, fix: string): never {
  refuse('no-volume', input, 'is on no Windows volume', fix);
}

/** The path that an input spells by itself, which may be relative. Refuses `\a` and `c:a`, which spell only half. */
export function parse({ root, isRooted, relativePart, input }: ParsedInput): string {
  if (root === '') return isRooted ? refuseNoVolume(input, 'use resolve to take the current one') : relativePart;
  return isRooted ? joinAbove(root, root, relativePart) : refuseDriveRelative(input);
}

/** Reads the `cwd` or `home` of a new context. Either may lie on a share. */
export function readDirectory(value: unknown, isWindows: boolean, wildcards: boolean): string {
  const state = { isWindows, cwd: undefined, home: undefined, unc: true, wildcards };
  const parsed = readInput(value, state);
  if (parsed.root !== '') return resolve(parsed, state);
  if (parsed.isRooted) refuseNoVolume(parsed.input, 'start it with one');
  refuse('not-absolute', parsed.input, 'is not an absolute path', 'pass one that starts at the root');
}

export function relative(text: string, from: string, state: ContextState, fold: Fold): string {
  return fold(rootOf(text, state)) === fold(rootOf(from, state)) ? relativeTo(text, from, fold) : text;
}
