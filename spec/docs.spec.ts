import { expect } from 'chai';
import fc from 'fast-check';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, posix, relative, resolve, win32 } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { PathContext, UnixPath } from '../lib/index.js';
import { law, textOf } from './support/laws.js';
import { outcome, table } from './support/table.js';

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

/** Runs an example, and gives what it exports. `show` is called for each statement that ends in `// =>`. */
function run(code, show) {
  const instrumented = code.replace(/^(.+); \/\/ => .*$/gm, 'show(() => $1);');
  const { outputText } = ts.transpileModule(instrumented, {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  const exported = {};
  new Function('require', 'exports', 'show', outputText)(createRequire(__filename), exported, show);
  return exported;
}

function resultsOf(code) {
  const results = [];
  run(code, (call) => {
    try {
      results.push(inspect(call(), { breakLength: Infinity }));
    } catch (error) {
      results.push(`${error.name}: ${error.code ?? error.message}`);
    }
  });
  return results;
}

function recipe(name) {
  const { code } = examples.find((example) => example.code.includes(`function ${name}(`));
  return run(`${code}\nexport { ${name} };`, () => {})[name];
}

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  // The recipe that searches PATH looks for node, which may have been started by its full path.
  const { PATH } = process.env;
  before(() => (process.env.PATH = dirname(process.execPath) + delimiter + PATH));
  after(() => (process.env.PATH = PATH));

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

  it('lists every member of PathContext', () => {
    const members = [...Object.keys(new PathContext()), ...Object.getOwnPropertyNames(PathContext.prototype).slice(1)];
    for (const member of members) expect(read('docs/context.md')).to.match(new RegExp(`\`${member}[\`(]`));
  });

  it('links only to packed files, and to headings that exist', () => {
    const packed = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
    for (const page of pages) {
      for (const [link, target, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?/g)) {
        const file = target === '' ? page : relative('.', resolve(dirname(page), target));
        expect(existsSync(file) && packed.includes(file.split(/[\\/]/)[0]), `${link} in ${page}`).to.equal(true);
        if (anchor) expect(anchorsOf(file), page).to.include(anchor);
      }
    }
  });
});

describe("the recipes for strangers' text", () => {
  const pieces = ['/', '/', '\\', '..', '../', '..\\', '.', ' ', 'a', 'www', 'C:', 'nul', '~', '?', '\0', 'file://'];
  const text = fc.oneof(textOf(...pieces), textOf(...pieces, '%2e', '%2e%2e', '%2f', '%5c', '%00', '%25', '%'));
  const places = [
    ['unix', posix, '/srv/www'],
    ['windows', win32, 'C:\\srv\\www'],
    ['windows', win32, '\\\\nas\\www\\a'],
  ];

  for (const name of ['fileForRequest', 'fileForEntry']) {
    for (const [platform, nodePath, root] of places) {
      let fileFor;
      before(() => (fileFor = recipe(name)));
      const context = new PathContext({ platform, cwd: root });

      law(`${name} stays below ${root}`, text, (input) => {
        const file = outcome(() => fileFor(context, context.cwd, input));
        if (file === undefined || file.startsWith('!')) return;
        expect(nodePath.resolve(file)).to.equal(file);
        expect((file + nodePath.sep).startsWith(root + nodePath.sep), file).to.equal(true);
        // Windows drops a final dot or space, and has streams and devices in every directory.
        if (platform === 'windows') expect(file.slice(root.length)).not.to.match(/:|(?:[. ]|\\nul)(?:\\|$)/);
      });
    }
  }
});

describe('the recipe for a request', () => {
  const context = new PathContext({ platform: 'unix', cwd: '/www' });

  table('fileForRequest', (url) => recipe('fileForRequest')(context, context.cwd, url), [
    ['/', '/www/index.html'],
    ['/a.txt%2F?v=1', '/www/a.txt/index.html'],
    ['/a.txt/.', undefined],
    ['/a.txt/b/..', undefined],
    ['/%2Eenv', undefined],
    ['/.git/config', undefined],
  ]);

  it('sees a link that leads out of the root', function () {
    const folder = mkdtempSync(join(tmpdir(), 'links-'));
    try {
      for (const name of ['www', 'www-private']) mkdirSync(join(folder, name));
      symlinkSync(join(folder, 'www-private'), join(folder, 'www/out'), 'junction');
      expect(recipe('isReallyInside')(join(folder, 'www'), join(folder, 'www/out'))).to.equal(false);
    } catch (error) {
      // Wine cannot make links.
      if (error.code === 'ENOTSUP') this.skip();
      throw error;
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
