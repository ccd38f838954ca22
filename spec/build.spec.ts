import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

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

    it('credits the packages that are built into it', () => {
      expect(readFileSync(join(folder, 'glob.js'), 'utf8')).to.contain('https://blueoakcouncil.org/license/1.0.0');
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

describe("a user's bundle, made by Rolldown", () => {
  const marks = { PathContext: 'splitList', PathMap: 'getOrInsert', PathSet: 'isSubsetOf', pathSchema: '~standard' };

  for (const name of ['UnixPath', ...Object.keys(marks)]) {
    it(`of ${name} holds no other export that it can do without`, async () => {
      const { build } = await import('rolldown');
      const code = `export { ${name} } from ${JSON.stringify(resolve('dist/esm/index.js'))};`;
      const entry = {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? code : null),
      };
      const { output } = await build({ input: 'entry', external: ['immer'], plugins: [entry], write: false });
      const held = Object.keys(marks).filter((each) => output[0].code.includes(marks[each]));
      expect(held).to.deep.equal(name in marks ? [name] : []);
    });
  }
});
