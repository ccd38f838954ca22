import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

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
