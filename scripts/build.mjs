// Compiles lib/ twice, into dist/esm and dist/cjs.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const formats = [
  { folder: 'dist/esm', type: 'module', flags: ['--module', 'es2022', '--moduleResolution', 'bundler'] },
  { folder: 'dist/cjs', type: 'commonjs', flags: [] },
];

rmSync('dist', { recursive: true, force: true });
for (const { folder, type, flags } of formats) {
  const emit = ['--noEmit', 'false', '--declaration', '--stripInternal', '--rootDir', 'lib', '--outDir', folder];
  execFileSync(process.execPath, [tsc, ...emit, ...flags], { stdio: 'inherit' });
  writeFileSync(`${folder}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);

  // `#private` makes a type nominal. The ESM and CommonJS types, and immer's Draft of either, must stay interchangeable.
  const declarations = `${folder}/path/unix-path.d.ts`;
  writeFileSync(declarations, readFileSync(declarations, 'utf8').replace(/^ *#private;\r?\n/m, ''));
}
