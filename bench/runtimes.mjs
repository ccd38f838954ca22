// The mean of the six headline operations on the other runtimes of the platform checks, each against its own node:path.
import { fileURLToPath } from 'node:url';
import { findRuntimes } from '../platforms/binaries.mjs';
import { repository, run } from '../scripts/packed.mjs';
import { printTable } from './measure.mjs';

const operations = fileURLToPath(new URL('operations.mjs', import.meta.url));
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
const { nodeLts, bun, deno } = findRuntimes(false);

const rows = [];
for (const [name, program, flags] of [
  ['Node', nodeLts, []],
  ['Deno', deno, ['run', '--allow-read', '--allow-env', '--allow-sys']],
  ['Bun', bun, []],
]) {
  if (program === undefined) {
    console.log(`SKIPPED ${name}: not installed; see docs/development.md`);
    continue;
  }
  const [version] = /\d+\.\d+\.\d+/.exec(run(program, ['--version'], repository, { env }));
  const [, means] = /^\| geometric mean +\|(.*)\|$/m.exec(run(program, [...flags, operations], repository, { env }));
  rows.push([`${name} ${version}`, ...means.split('|').map((cell) => cell.trim())]);
}
printTable('The geometric mean on other runtimes', ['Runtime', 'unix-path', 'node:path', 'pathe', 'upath'], rows);
