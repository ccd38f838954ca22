import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

const forbidImports = (...patterns) => ({
  'no-restricted-imports': ['error', { paths: builtinModules, patterns: ['node:*', ...patterns] }],
});
// From the bottom up. A folder imports only from the layers below its own, and never from an entry point.
const layers = [['base'], ['text'], ['syntax'], ['path'], ['adapters', 'collections', 'context', 'glob']];
const entryPoints = ['**/index.js', '**/glob.js'];
const layerRules = layers.flatMap((folders, level) =>
  folders.map((folder) => {
    const others = layers
      .slice(level)
      .flat()
      .filter((other) => other !== folder);
    return {
      files: [`lib/${folder}/**`],
      rules: forbidImports(...entryPoints, ...others.map((other) => `**/${other}/*`)),
    };
  }),
);

export default defineConfig(
  { ignores: ['dist', 'coverage', 'platforms/.cache'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['lib/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      ...forbidImports(),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      // A second signature lets a member be a callback, or fit a built-in type.
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layerRules,
);
