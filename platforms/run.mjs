// Runs one set of checks against the packed package on every platform. `--install` fetches the runtimes from npm.
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { bundle } from '../scripts/bundle.mjs';
import { installInto, pack, repository, run, scratchFolder } from '../scripts/packed.mjs';
import { findRuntimes, onPath } from './binaries.mjs';

const scratch = scratchFolder();
const project = installInto(join(scratch, 'project'), pack(scratch));
for (const file of ['checks.mjs', 'in-runtime.mjs', 'in-browser.mjs', 'without-cwd.mjs']) {
  cpSync(join(repository, 'platforms', file), join(project, file));
}

function inRuntime(folder, command, args = [], options = {}) {
  run(command, [...args, '../in-runtime.mjs'], folder, options);
  return readFileSync(join(folder, 'results.json'), 'utf8');
}

const denoEnv = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(scratch, 'deno') };

function inDeno(folder, deno) {
  return inRuntime(folder, deno, ['run', '--allow-read', '--allow-write', '--allow-env', '--allow-sys'], {
    env: denoEnv,
  });
}

function inDenoWithoutPermissions(folder, deno) {
  // immer reads this one variable as it loads.
  return run(deno, ['run', '--no-prompt', '--allow-env=NODE_ENV', '../without-cwd.mjs', 'denied'], folder, {
    env: denoEnv,
  });
}

function inDeletedFolder(folder, node) {
  return run(node, [join(project, 'without-cwd.mjs'), 'deleted', folder], folder);
}

function withWine(folder, wine, wineserver, use) {
  const env = {
    ...process.env,
    WINEPREFIX: join(scratch, 'wine'),
    WINEDEBUG: 'fixme-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    LC_ALL: 'C.UTF-8',
  };
  // A file and not a pipe, which Wine's server would hold open after the command has ended.
  const logFile = `${folder}.log`;
  const log = openSync(logFile, 'a');
  const options = { env, stdio: ['ignore', log, log] };
  try {
    // Node refuses to start on Wine's default, Windows 7.
    run(wine, ['winecfg', '-v', 'win10'], folder, options);
    return use(options);
  } catch (error) {
    const ending = error.cause?.signal ?? error.cause?.status ?? 0;
    const output = readFileSync(logFile, 'utf8') || '(nothing)';
    throw new Error(`${error.message.trim()}\nWine ended with ${ending}, and printed:\n${output}`, { cause: error });
  } finally {
    closeSync(log);
    run(wineserver, ['--wait'], folder, { env });
  }
}

function inWine(folder, wine, wineserver, node) {
  return withWine(folder, wine, wineserver, (options) => inRuntime(folder, wine, [node], options));
}

function specsInWine(folder, wine, wineserver, node) {
  const report = join(folder, 'mocha.json');
  const mocha = ['node_modules/mocha/bin/mocha.js', '--reporter', 'json', '--reporter-option', `output=Z:${report}`];
  // The Rolldown that is installed here is a Linux binary. A failed spec is read from the report, not the exit code.
  const flags = ['--grep', 'made by Rolldown', '--invert', '--pass-on-failing-test-suite'];
  withWine(folder, wine, wineserver, (options) => run(wine, [node, ...mocha, ...flags], repository, options));
  const { passes, failures, pending } = JSON.parse(readFileSync(report, 'utf8'));
  console.log(`Specs under Wine: ${passes.length} pass, ${failures.length} fail, ${pending.length} are skipped`);
  const hasPassed = (title) => passes.some(({ fullTitle }) => title.test(fullTitle));
  const results = [
    { title: 'some specs ran', actual: passes.length > 0, expected: true },
    // This spec skips itself on a machine with one volume, which Wine is not.
    {
      title: 'a plugin was loaded from another volume',
      actual: hasPassed(/^a plugin .* from another volume/),
      expected: true,
    },
    { title: 'failures', actual: failures.map(({ fullTitle, err }) => `${fullTitle}: ${err.message}`), expected: [] },
  ];
  // This spec runs only where `process.platform` is `win32`.
  const platform = hasPassed(/on a real command line, on Windows$/) ? 'win32' : 'unknown';
  return JSON.stringify({ platform, results });
}

function inChromium(folder, chromium) {
  writeFileSync(join(folder, 'bundle.js'), bundle("import './in-browser.mjs';", project, { format: 'iife' }));
  writeFileSync(join(folder, 'index.html'), '<meta charset="utf-8"><output></output><script src="bundle.js"></script>');
  const flags = [
    ...['--headless', '--disable-gpu', '--no-first-run', `--user-data-dir=${join(folder, 'profile')}`],
    ...['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
    '--host-resolver-rules=MAP * ~NOTFOUND',
    // Chromium's sandbox does not start as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const page = run(chromium, [...flags, '--dump-dom', pathToFileURL(join(folder, 'index.html')).href], folder);
  return decodeURIComponent(/<output>(.*)<\/output>/.exec(page)[1]);
}

const { nodeLts, bun, deno, windowsNode } = findRuntimes(process.argv.includes('--install'));
const windows = [onPath('wine'), onPath('wineserver'), windowsNode];

// Each row: a name, the platform that it must report, how to run it, and the programs that this needs.
const platforms = [
  [`Node ${process.version}`, process.platform, inRuntime, [process.execPath]],
  ['Node LTS', 'linux', inRuntime, [nodeLts]],
  ['Bun', 'linux', inRuntime, [bun]],
  ['Deno', 'linux', inDeno, [deno]],
  ['Deno without permissions', 'linux', inDenoWithoutPermissions, [deno]],
  ['Node in a deleted directory', process.platform, inDeletedFolder, [process.execPath]],
  ['node.exe under Wine', 'win32', inWine, windows],
  ['The specs under Wine', 'win32', specsInWine, windows],
  ['Chromium', 'browser', inChromium, [onPath('chromium')]],
];

const totals = { passed: 0, failed: 0, skipped: 0 };

function report(verdict, text) {
  totals[verdict]++;
  if (verdict !== 'passed') console.log(`${verdict.toUpperCase()} ${text}`);
}

for (const [index, [name, expectedPlatform, start, programs]] of platforms.entries()) {
  if (programs.includes(undefined)) {
    report(process.env.CI ? 'failed' : 'skipped', `${name}: not installed; see docs/development.md`);
    continue;
  }
  const folder = join(project, `run ${index}`);
  mkdirSync(folder);
  try {
    const { platform, results } = JSON.parse(start(folder, ...programs));
    results.push({ title: 'the platform', actual: platform, expected: expectedPlatform });
    for (const { title, actual, expected } of results) {
      const detail = `${name}, ${title}: ${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`;
      report(isDeepStrictEqual(actual, expected) ? 'passed' : 'failed', detail);
    }
    console.log(`${name}: ran ${results.length} checks`);
  } catch (error) {
    report('failed', `${name}: ${error.message}`);
  }
}

console.log(`platforms: ${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 ? 1 : 0;
