// Lints the packed package, then installs and uses it from the tarball and from a git URL (so, from HEAD).
import assert from 'node:assert';
import { copyFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.mjs';
import { installInto, pack, repository, run, scratchFolder } from './packed.mjs';

const tool = (name, args, cwd) => run(join(repository, 'node_modules/.bin', name), args, cwd);
const scratch = scratchFolder();
const tarball = pack(scratch);

tool('publint', ['run', tarball, '--strict'], scratch);
tool('attw', [tarball], scratch);
console.log('ok: publint and attw');

/** Follows docs/install.md: a flag for the first install, then a line in the project's .npmrc for its next `npm ci`. */
function installFromGit(folder) {
  // npm 11.9 to 11.12 refuse even a project's own git dependency under `root`: https://github.com/npm/cli/issues/9189
  const refusesRoot = /^11\.(?:9|10|11|12)\./.test(run('npm', ['--version'], scratch));
  const setting = `allow-git=${refusesRoot ? 'all' : 'root'}`;
  installInto(folder, `git+${pathToFileURL(repository).href.replace(/\/$/, '')}`, [`--${setting}`]);
  writeFileSync(join(folder, '.npmrc'), `${setting}\n`);
  run('npm', ['ci', '--no-audit', '--no-fund'], folder);
  return folder;
}

const projects = {
  tarball: installInto(join(scratch, 'tarball'), tarball),
  git: installFromGit(join(scratch, 'git')),
};
for (const [name, project] of Object.entries(projects)) {
  cpSync(join(repository, 'scripts/consumer'), project, { recursive: true });
  run(process.execPath, ['use.mjs'], project);
  run(process.execPath, ['--no-experimental-require-module', 'use.cjs'], project);
  tool('jest', [], project);
  copyFileSync(join(project, 'types.ts'), join(project, 'types.mts'));
  // The first has neither the DOM's types nor Node's.
  for (const lib of ['es2022', 'esnext,dom']) {
    const flags = ['--strict', '--module', 'node16', '--lib', lib, '--declaration', '--outDir', 'out'];
    tool('tsc', [...flags, 'types.ts', 'types.mts'], project);
  }
  console.log(`ok: import, require, Jest and types, installed from ${name}`);
}

// React Native's Babel preset refuses a static block. esbuild rewrites each one for a target that has none.
const withEverything = "export * from 'unix-path'; export * from 'unix-path/glob';";
const [withBlocks, withoutBlocks] = [true, false].map((isSupported) =>
  bundle(withEverything, projects.tarball, { supported: { 'class-static-blocks': isSupported } }),
);
assert.ok(withBlocks === withoutBlocks, 'the package or one of its dependencies has a static class block');
console.log('ok: no static class block');

// esbuild also rewrites whatever syntax a target lacks.
const target = ['safari16.4', 'chrome93', 'firefox92'];
assert.ok(
  bundle(withEverything, projects.tarball, { target }) === withBlocks,
  `some syntax is too new for ${target.join(', ')}`,
);
console.log('ok: no syntax that the oldest browsers of the README lack');

// immer is left out, because its own code may use any of our names, as it does `getOrInsert`.
const bundleOf = (name) => bundle(`export { ${name} } from 'unix-path';`, projects.tarball, { external: ['immer'] });
assert.doesNotMatch(bundleOf('PathContext'), /deleteUnder|~standard/, 'a bundle of PathContext holds other exports');
assert.doesNotMatch(bundleOf('PathSet'), /getOrInsert|splitList/, 'a bundle of PathSet holds other exports');
const core = bundleOf('UnixPath');
assert.doesNotMatch(
  core,
  /deleteUnder|~standard|splitList|macos|picomatch|globstar/i,
  'a bundle of UnixPath alone holds other exports',
);
console.log('ok: a browser bundle leaves out the classes that it does not import');
