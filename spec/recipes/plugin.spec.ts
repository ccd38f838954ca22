import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, recipe } from '../support/manual.js';

const isWindows = process.platform === 'win32';

// The host loads a plugin in several ways, and tells for each whether both then hold the same shared module.
const hostOf = (folder, sharedSpecifier) => `
  import { writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import { PathContext } from ${JSON.stringify(pathToFileURL(resolve('dist/esm/index.js')))};
  import shared from ${JSON.stringify(sharedSpecifier)};
  ${recipe('specifier')}
  ${codeOf('loadPlugin')}
  const require = createRequire(import.meta.url);
  const context = new PathContext();
  const folder = context.resolve(${JSON.stringify(folder)});
  const [esm, cjs] = [folder.join('plugin.mjs'), folder.join('shared.cjs')];
  const required = require(${JSON.stringify(join(folder, 'shared.cjs'))});
  writeFileSync(new URL('result.json', import.meta.url), JSON.stringify({
    loadPlugin: (await loadPlugin(context, context.format(esm))).default === shared,
    toFileURL: (await import(esm.toFileURL().href)).default === shared,
    format: require(context.format(cjs)) === required,
    toNative: require(cjs.toNative()) === required,
  }));`;

describe('a plugin shares a module with its host', () => {
  const folders = [];
  after(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

  function newFolder(parent) {
    folders.push(realpathSync.native(mkdtempSync(join(parent, 'plugin-'))));
    return folders.at(-1);
  }

  function runHost(hostFolder, pluginFolder, sharedSpecifier) {
    writeFileSync(join(pluginFolder, 'shared.mjs'), 'export default {};');
    writeFileSync(join(pluginFolder, 'shared.cjs'), 'module.exports = {};');
    writeFileSync(join(pluginFolder, 'plugin.mjs'), "export { default } from './shared.mjs';");
    writeFileSync(join(hostFolder, 'host.mjs'), hostOf(pluginFolder, sharedSpecifier));
    expect(spawnSync(process.execPath, [join(hostFolder, 'host.mjs')]).status).to.equal(0);
    return JSON.parse(readFileSync(join(hostFolder, 'result.json'), 'utf8'));
  }

  // The manual warns of the two ways that write a small volume letter.
  const expected = { loadPlugin: true, format: true, toFileURL: !isWindows, toNative: !isWindows };

  it('from the same volume', () => {
    const folder = newFolder(tmpdir());
    expect(runHost(folder, folder, './shared.mjs')).to.deep.equal(expected);
  });

  it('where Node was started with a small volume letter', () => {
    const folder = newFolder(tmpdir());
    const small = folder.replace(/^[A-Z]:/, (volume) => volume.toLowerCase());
    expect(runHost(small, folder, './shared.mjs')).to.include({ loadPlugin: true, toFileURL: true });
  });

  it('from another volume, where the clone and the temporary directory are on two', function () {
    const [here, there] = [tmpdir(), 'node_modules'].map(newFolder);
    if (parse(here).root === parse(there).root) this.skip();
    expect(runHost(here, there, pathToFileURL(join(there, 'shared.mjs')).href)).to.deep.equal(expected);
  });
});
