// Helpers for checks that use the package as a consumer would, outside the checkout.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command and gives its output. If it fails, the error shows all that it printed. */
export function run(command, args, cwd, options = {}) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 600_000, ...options });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error });
  }
}

/** A folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'unix-path-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the package into `folder`, and gives the tarball's path. */
export function pack(folder) {
  const output = run('npm', ['pack', '--silent', '--pack-destination', folder], repository);
  return join(folder, output.trim().split('\n').at(-1));
}

/** Makes a new project in `folder` that depends on `source`. `flags` go to `npm install`. */
export function installInto(folder, source, flags = []) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  run('npm', ['install', '--no-audit', '--no-fund', ...flags, source], folder);
  return folder;
}
