import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const run = (example, ...args) =>
  execFileSync(process.execPath, [require.resolve('ts-node/dist/bin.js'), `examples/${example}.ts`, ...args], {
    encoding: 'utf8',
  });

describe('examples', () => {
  it('output-paths names files that the build makes, in lines that fit a terminal', () => {
    const lines = run('output-paths').trim().split('\n');
    const rows = lines.slice(0, -2).map((line) => line.split(/ +/));
    expect(rows).to.deep.include(['lib/index.ts', 'dist/esm/index.d.ts']);
    expect(rows.flat().filter((file) => !existsSync(file))).to.deep.equal([]);
    expect(lines.at(-1)).to.equal('On Windows, lib\\index.ts gives C:\\work\\dist\\esm\\index.d.ts');
    expect(lines.filter((line) => line.length > 80)).to.deep.equal([]);
  });

  it('build-planner gives each source to its nearest package', () => {
    const root = mkdtempSync(join(tmpdir(), 'planner-'));
    try {
      for (const file of ['package.json', 'a.js', 'apple/b.js', 'app/package.json', 'app/src/c.ts', 'old/d.js']) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        writeFileSync(join(root, file), '');
      }
      expect(run('build-planner', root, 'old').trim().split(/\n */)).to.deep.equal([
        'Files skipped under old: 1',
        '2 packages; the largest, by source files:',
        '2 .',
        '1 app',
      ]);
    } finally {
      rmSync(root, { recursive: true });
    }
  });
});
