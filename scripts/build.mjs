// Builds dist/esm and dist/cjs. Each has one file for each entry point and one that they share, because loading modules
// one by one was most of the time of an import. Maps lead from the code and the declarations back to lib/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { build } from 'rolldown';
import { emitDeclarations } from './declarations.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packageTypes = { esm: 'module', cjs: 'commonjs' };

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

rmSync('dist', { recursive: true, force: true });
const declarations = emitDeclarations('dist/esm');

for (const [format, type] of Object.entries(packageTypes)) {
  await build({
    input: ['lib/index.ts', 'lib/glob.ts'],
    external: Object.keys(dependencies),
    platform: 'neutral',
    output: {
      format,
      dir: `dist/${format}`,
      entryFileNames: '[name].js',
      chunkFileNames: '[name].js',
      codeSplitting: { groups: [{ name: 'core', test: (id) => /^(?!glob)\w+[\\/]/.test(relative('lib', id)) }] },
      minifyInternalExports: false,
      comments: { jsdoc: false },
      strict: true,
      esModule: true,
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
  write(`dist/${format}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);
  for (const [file, text] of declarations) write(`dist/${format}/${file}`, text);
}
