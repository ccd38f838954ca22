import { lstatSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Why this machine cannot make a link of this type, or `undefined` if it can. */
function obstacleTo(type) {
  const folder = mkdtempSync(join(tmpdir(), 'link-probe-'));
  const link = join(folder, 'link');
  try {
    symlinkSync(join(folder, 'target'), link, type);
    // Wine reports success for some types, but makes nothing.
    return lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() ? undefined : 'symlink makes none';
  } catch (error) {
    if (['ENOTSUP', 'EPERM'].includes(error.code)) return `symlink fails with ${error.code}`;
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * A suite that needs real links, or a skipped one that says why there are none. Only Windows reads `type`: a `junction`
 * needs no privilege there, but `file` and `dir` do.
 */
export function describeWithLinks(type, title, define) {
  const obstacle = obstacleTo(type);
  if (obstacle === undefined) return describe(title, define);
  const reason = `skipped, as it needs a link of the type "${type}", and ${obstacle}`;
  // The dot reporter shows no titles.
  console.warn(`"${title}" is ${reason}.`);
  return describe.skip(`${title} (${reason})`, define);
}
