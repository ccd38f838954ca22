import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

const load = createRequire(__filename);

export const read = (file) => readFileSync(file, 'utf8');

export const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const blocksIn = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`(?:${language})\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => ({
      page,
      title: `${page}, example ${index + 1}`,
      code,
    })),
  );

export const examples = blocksIn('ts|typescript');

// A `js` block shows no result, so only the spec that asks for it by name runs it.
const blocks = [...examples, ...blocksIn('js')];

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

/** The block that declares this name. */
export function codeOf(name) {
  const declaration = new RegExp(`^(?:function|const) ${name}\\b`, 'm');
  return blocks.find(({ code }) => declaration.test(code)).code;
}

/** What the manual declares under this name, as a reader would paste it. `modules` stand in for some of its imports. */
export function recipe(name, modules) {
  return run(`${codeOf(name)}\nexport { ${name} };`, () => {}, modules)[name];
}
