// Builds dist/esm and dist/cjs. Each has one file for each entry point and one that they share, because loading modules
// one by one was most of the time of an import. Maps lead from the code and the declarations back to lib/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { build } from 'rolldown';
import { emitDeclarations } from './declarations.mjs';

const readJSON = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { dependencies } = readJSON('package.json');
const packageTypes = { esm: 'module', cjs: 'commonjs' };

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

// minimatch reads a variable of its own tests as it loads, which Deno refuses without a permission for that variable.
// So it is built into glob.js without the read. Its sources are not packed, so no map leads to them.
const withoutTestVariable = {
  name: 'minimatch without its test variable',
  transform: {
    filter: { id: /[\\/](?:minimatch|nonrecursive-glob-match)[\\/]dist[\\/]/ },
    handler: (code) => ({
      code: code.replace('process.env?.__MINIMATCH_TESTING_PLATFORM__ ||', ''),
      map: { mappings: '' },
      moduleSideEffects: false,
    }),
  },
};
// No audit tool sees a package that is built in, so the notice names the versions.
const builtIn = ['minimatch', '@isaacs/nonrecursive-glob-match'].map(
  (name) => `${name}@${readJSON(`node_modules/${name}/package.json`).version}`,
);
const NOTICE = `/*! Holds ${builtIn.join(' and ')}, by Isaac Z. Schlueter: https://blueoakcouncil.org/license/1.0.0 */`;

// webpack takes a computed key such as [Symbol.iterator] for a side effect, and keeps a class that has one, used or
// not. A call marked as pure it may drop. No line moves, so the source map stays as it is.
const COLLECTION_CLASS = /^var (PathCollection|PathMap|PathSet) = class(?: \1)?( .*?^\});$/gms;
const withPureCollections = {
  name: 'pure collections',
  renderChunk: (code) => ({
    code: code.replace(COLLECTION_CLASS, 'var $1 = /* @__PURE__ */ (() => class $1$2)();'),
    map: null,
  }),
};

rmSync('dist', { recursive: true, force: true });
const declarations = emitDeclarations('dist/esm');

for (const [format, type] of Object.entries(packageTypes)) {
  await build({
    input: ['lib/index.ts', 'lib/glob.ts'],
    external: Object.keys(dependencies),
    platform: 'neutral',
    plugins: [withoutTestVariable, withPureCollections],
    output: {
      format,
      banner: ({ name }) => (name === 'glob' ? NOTICE : ''),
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
