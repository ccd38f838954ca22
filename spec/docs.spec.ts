import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { UnixPath } from '../lib/index.js';

const read = (file) => readFileSync(file, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code], index) => ({
    title: `${page}, example ${index + 1}`,
    // Never written. It lies in the package, so that `unix-path` resolves to the build.
    file: resolve(`${page}.${index + 1}.mts`).replaceAll('\\', '/'),
    code,
  })),
);

function typeErrors() {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    types: ['node'],
  };
  const sources = new Map(examples.map(({ file, code }) => [file, code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([...sources.keys()], options, host)), host);
}

/** Runs an example, and gives what each statement that ends in `// =>` comes to. */
function resultsOf(code) {
  const results = [];
  const show = (call) => {
    try {
      results.push(inspect(call(), { breakLength: Infinity }));
    } catch (error) {
      results.push(`${error.name}: ${error.code ?? error.message}`);
    }
  };
  const instrumented = code.replace(/^(.+); \/\/ => .*$/gm, 'show(() => $1);');
  const { outputText } = ts.transpileModule(instrumented, {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  new Function('require', 'exports', 'show', outputText)(createRequire(__filename), {}, show);
  return results;
}

describe('the manual', () => {
  it('has examples that type-check', () => {
    expect(examples).not.to.have.length(0);
    expect(typeErrors()).to.equal('');
  });

  for (const { title, code } of examples) {
    it(`shows true results in ${title}`, () => {
      const shown = [...code.matchAll(/\/\/ => (.*)/g)].map(([, result]) => result);
      expect(resultsOf(code)).to.deep.equal(shown).and.not.to.have.length(0);
    });
  }

  it('lists every member of UnixPath and every error code', () => {
    const members = [UnixPath, UnixPath.prototype]
      .flatMap(Object.getOwnPropertyNames)
      .filter((name) => !/^(?:length|prototype|constructor|~.*)$/.test(name));
    for (const member of members) expect(read('docs/api.md')).to.match(new RegExp(`[\`.]${member}[\`(]`));
    for (const [, code] of read('lib/base/path-error.ts').matchAll(/^ {2}\| '(.+)'/gm)) {
      expect(read('docs/errors.md')).to.contain(`| \`${code}\``);
    }
  });

  it('links only to files that exist', () => {
    for (const page of pages) {
      for (const [, target] of read(page).matchAll(/\]\((?!https:)([^)#]+)/g)) {
        expect(existsSync(resolve(dirname(page), target)), `${target} in ${page}`).to.equal(true);
      }
    }
  });
});
