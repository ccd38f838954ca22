import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import ts from 'typescript';

const load = createRequire(__filename);

export const read = (file) => readFileSync(file, 'utf8');

export const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code], index) => ({
    page,
    title: `${page}, example ${index + 1}`,
    // Never written. It lies in the package, so that `unix-path` resolves to the build.
    file: resolve(`${page}.${index + 1}.mts`).replaceAll('\\', '/'),
    code,
  })),
);

/** Runs an example, and gives what it exports. `show` is called for each statement that ends in `// =>`. */
export function run(code, show, modules = {}) {
  const instrumented = code.replace(/^(.+); \/\/ => .*$/gm, 'show(() => $1);');
  const { outputText } = ts.transpileModule(instrumented, {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  const exported = {};
  new Function('require', 'exports', 'show', outputText)((name) => modules[name] ?? load(name), exported, show);
  return exported;
}

/** What the manual declares under this name, as a reader would paste it. `modules` stand in for some of its imports. */
export function recipe(name, modules) {
  const declaration = new RegExp(`^(?:function|const) ${name}\\b`, 'm');
  const { code } = examples.find(({ code }) => declaration.test(code));
  return run(`${code}\nexport { ${name} };`, () => {}, modules)[name];
}
