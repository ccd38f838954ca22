import { refuse } from '../base/path-error.js';
import { anchorOf } from '../syntax/volumes.js';
import { refuseDriveRelative } from '../syntax/windows.js';
import type { Fold } from '../text/folding.js';
import { append, descends, joinAbove } from '../text/join.js';
import { relativeTo } from '../text/relations.js';
import { type Location, readLocation } from './location.js';
import type { Setting } from './setting.js';

/** Where `..` stops. Outside Windows, `/c:` is a directory like any other. */
export function rootOf(directory: string, { isWindows }: Setting): string {
  return (isWindows ? anchorOf(directory) : undefined) ?? '/';
}

function resolveOnDrive({ root, way, input }: Location, directory: string | undefined, setting: Setting): string {
  const start = [directory, setting.cwd].find((each) => each !== undefined && anchorOf(each) === root);
  if (start === undefined && way !== '') refuseDriveRelative(input);
  return joinAbove(root, start ?? root, way || '.');
}

/** The absolute path of a location. `from` is resolved only where it is needed, as that may need `cwd`. */
export function resolve(location: Location, setting: Setting, from?: Location): string {
  const { root, isRooted, way, input } = location;
  if (root !== '' && isRooted) return joinAbove(root, root, way);
  const directory = from === undefined ? setting.cwd : resolve(from, setting);
  if (root !== '') return resolveOnDrive(location, directory, setting);
  if (directory === undefined) {
    refuse('not-absolute', input, 'needs the current directory, which is unknown', 'make the context with { cwd }');
  }
  if (!isRooted && descends(way)) return append(directory, way);
  const top = rootOf(directory, setting);
  return joinAbove(top, isRooted ? top : directory, way);
}

/** Reads the `cwd` or `home` of a new context. Either may lie on a share. */
export function readDirectory(value: unknown, isWindows: boolean): string {
  const setting = { isWindows, cwd: undefined, home: undefined, unc: true };
  const location = readLocation(value, setting);
  if (location.root !== '') return resolve(location, setting);
  if (location.isRooted) refuse('no-volume', location.input, 'is on no Windows volume', 'start it with one');
  refuse('not-absolute', location.input, 'is not an absolute path', 'pass one that starts at the root');
}

export function relative(text: string, from: string, setting: Setting, fold: Fold): string {
  return fold(rootOf(text, setting)) === fold(rootOf(from, setting)) ? relativeTo(text, from, fold) : text;
}
