// The time of an import in a new process, beside pathe's.
import { execFileSync } from 'node:child_process';
import { repository } from '../scripts/packed.mjs';
import { median, printTable } from './measure.mjs';

const ROUNDS = 41;
const packages = ['unix-path', 'pathe', 'immer'];
// The first load of each way is a built-in module, so that starting Node's own loader is not counted.
const ways = {
  import: ['module', (name) => `await import('${name}')`],
  require: ['commonjs', (name) => `require('${name}')`],
};

function milliseconds([type, load], name) {
  const code = `${load('node:os')}; const now = performance.now.bind(performance), start = now();
    ${load(name)}; const time = now() - start; console.log(time);`;
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], { cwd: repository }));
}

const rows = Object.entries(ways).map(([title, way]) => {
  const rounds = Array.from({ length: ROUNDS }, () => packages.map((name) => milliseconds(way, name)));
  const times = packages.map((_, index) => `${median(rounds.map((round) => round[index])).toFixed(1)} ms`);
  return [title, ...times, `${median(rounds.map(([ours, pathe]) => ours / pathe)).toFixed(2)}x`];
});
printTable('Loading, in a new process', ['By', 'unix-path', 'pathe', 'immer alone', "Ours over pathe's"], rows);
