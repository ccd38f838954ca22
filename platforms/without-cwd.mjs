// Runs where the process cannot say all that a context asks of it, and prints its results.
import { rmdirSync } from 'node:fs';
import process from 'node:process';
import { PathContext, UnixPath } from 'unix-path';
import { runChecks } from './checks.mjs';

const [, , cause, folder] = process.argv;
if (cause === 'deleted') {
  // Node remembers the current directory until it changes.
  process.chdir(folder);
  rmdirSync(folder);
}

const resolve = (text) => new PathContext().resolve(text, { expand: true });
const results = runChecks([
  ['an absolute path', () => resolve('/a/../b'), '/b'],
  ['what is unknown', () => resolve(cause === 'deleted' ? 'a' : '~'), '!not-absolute'],
  ['without a context', () => (cause === 'deleted' ? UnixPath.cwd() : UnixPath.fromUserInput('~')), '!not-absolute'],
]);
console.log(JSON.stringify({ platform: process.platform, results }));
