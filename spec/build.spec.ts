import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { hoverOf } from './support/compile.js';

for (const folder of ['dist/esm', 'dist/cjs']) {
  describe(`the build in ${folder}`, () => {
    const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));

    it('has three modules, and each class in one', () => {
      const modules = files.filter((file) => file.endsWith('.js')).map((file) => readFileSync(file, 'utf8'));
      expect(modules).to.have.length(3);
      for (const name of ['UnixPath', 'PathError']) {
        expect(modules.filter((code) => code.includes(`"unix-path.${name}"`))).to.have.length(1);
      }
    });

    it('keeps the names of its classes', async () => {
      const library = await import(pathToFileURL(join(folder, 'index.js')).href);
      for (const name of ['UnixPath', 'PathError', 'PathContext', 'PathMap', 'PathSet']) {
        expect(library[name].name).to.equal(name);
      }
    });

    it('credits the packages that are built into it', () => {
      expect(readFileSync(join(folder, 'glob.js'), 'utf8')).to.contain('https://blueoakcouncil.org/license/1.0.0');
    });

    it('names the locked version of each package that is built into it', () => {
      const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
      const code = readFileSync(join(folder, 'glob.js'), 'utf8');
      const places = new Set(Array.from(code.matchAll(/^\/\/ (node_modules.*?)\/dist\//gm), ([, place]) => place));
      const versions = [...places].map((place) => `${place.split('node_modules/').at(-1)}@${packages[place].version}`);
      expect(/Holds (.*), by/.exec(code)[1].split(' and ')).to.have.members(versions);
    });

    it('has maps that lead to the source', () => {
      const maps = files.filter((file) => file.endsWith('.map'));
      expect(maps).to.include.members([join(folder, 'core.js.map'), join(folder, 'path/unix-path.d.ts.map')]);
      for (const map of maps) {
        for (const source of JSON.parse(readFileSync(map, 'utf8')).sources) {
          expect(existsSync(join(dirname(map), source)), `${source} in ${map}`).to.equal(true);
        }
      }
    });

    it('gives stack traces that name the source', () => {
      const code = `import('./${folder}/index.js').then(({ UnixPath }) => UnixPath.root.join('..'))`;
      const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', '-e', code], { encoding: 'utf8' });
      expect(stderr).to.match(/lib.text.join\.ts:\d+/);
    });
  });
}

describe('the built declarations', () => {
  const guard = "import { UnixPath } from 'unix-path'; UnixPath.cwd().relativeTo('/srv').startsWith('..');";

  for (const name of ['relativeTo', 'startsWith']) {
    it(`warn of the guard for strings in an editor's hover over ${name}`, () => {
      expect(hoverOf(guard, name)).to.match(/startsWith\('\.\.'\)` is no guard.*startsWith\(\w+, context\)/s);
    });
  }
});

async function bundleByRolldown(entry) {
  const { build } = await import('rolldown');
  const { output } = await build({ input: entry, external: ['immer'], write: false });
  return output[0].code;
}

async function bundleByWebpack(entry) {
  const { default: webpack } = await import('webpack');
  const output = { path: dirname(entry), filename: 'bundle.js' };
  const stats = await promisify(webpack)({ mode: 'production', entry, externals: 'immer', output });
  expect(stats.compilation.errors).to.deep.equal([]);
  return readFileSync(join(output.path, output.filename), 'utf8');
}

for (const [bundler, bundle] of Object.entries({ Rolldown: bundleByRolldown, webpack: bundleByWebpack })) {
  describe(`a user's bundle, made by ${bundler}`, () => {
    const marks = { PathContext: 'splitList', PathMap: 'getOrInsert', PathSet: 'isSubsetOf', pathSchema: '~standard' };
    let folder;
    before(() => (folder = mkdtempSync(join(tmpdir(), 'unix-path-'))));
    after(() => rmSync(folder, { recursive: true }));

    for (const name of ['UnixPath', ...Object.keys(marks)]) {
      it(`of ${name} holds no other export that it can do without`, async () => {
        const [entry, library] = [join(folder, `${name}.mjs`), JSON.stringify(resolve('dist/esm/index.js'))];
        writeFileSync(entry, `import { ${name} } from ${library}; console.log(${name});`);
        const code = await bundle(entry);
        expect(Object.keys(marks).filter((each) => code.includes(marks[each]))).to.deep.equal(
          name in marks ? [name] : [],
        );
      });
    }
  });
}
