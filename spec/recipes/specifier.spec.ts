import { expect } from 'chai';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { PathContext } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, name, windowsName } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { P, table } from '../support/table.js';

describe('the recipe for an import specifier', () => {
  const specifier = recipe('specifier');
  const onShare = windows({ cwd: '//nas/code' });

  table('examples', (context, target, importer) => specifier(context, P(target), P(importer)), [
    [unix(), '/app/a.js', '/app/main.js', './a.js'],
    [unix(), '/app/.a/b.js', '/app/main.js', './.a/b.js'],
    [unix(), '/@me/[id] é.js', '/app/main.js', '../@me/[id] é.js'],
    [unix(), '/app/c#/100%/a?.js', '/app/main.js', './c%23/100%25/a%3F.js'],
    [unix(), '/c#/a.js', '/c#/main.js', './a.js'],
    [unix(), '/app/node:fs', '/app/main.js', './node:fs'],
    [windows(), '/d:/App/a.js', '/d:/app/main.js', './a.js'],
    [windows(), '/c:/c#/a.js', '/d:/app/main.js', 'file:///C:/c%23/a.js'],
    [windows(), '/d:/app/a.js', '/c:/Temp/main.js', 'file:///D:/app/a.js'],
    [onShare, '/unc:/nas/code/a.js', '/c:/app/main.js', 'file://nas/code/a.js'],
    [onShare, '/unc:/nas/code/a.js', '/unc:/nas/code/src/main.js', '../a.js'],
    [onShare, '/unc:/nas/other/a.js', '/c:/app/main.js', '!unc'],
  ]);

  const escaped = fc.constantFrom('c#', '100%', 'a%20b', '%2e%2e', '%2E');
  const places = [
    [unix(), ['/app', '/lib'], fc.oneof(name, escaped, fc.constantFrom('a?', 'a ', '\t'))],
    [windows({ unc: true }), ['/c:', '/d:', '/unc:/nas/a', '/unc:/nas/b'], fc.oneof(windowsName, escaped)],
  ];

  for (const [context, tops, names] of places) {
    const file = fc
      .tuple(fc.constantFrom(...tops), fc.array(names, { minLength: 1, maxLength: 3 }))
      .map(([top, arcs]) => P(top).join(...arcs));

    law(`read as a URL on ${context.platform}, it is the target`, file, file, (target, importer) => {
      const url = new URL(specifier(context, target, importer), importer.toFileURL(context));
      const isWindows = context.platform === 'windows';
      expect(context.resolve(fileURLToPath(url, { windows: isWindows })).equals(target, context), url.href).to.equal(
        true,
      );
    });
  }

  it('is imported by Node', () => {
    const context = new PathContext();
    const folder = context.resolve(mkdtempSync(context.format(context.resolve(tmpdir()).join('import-'))));
    const [target, importer] = [folder.join('c# 100%/a%20b.mjs'), folder.join('main.mjs')];
    try {
      mkdirSync(context.format(target.dir));
      writeFileSync(context.format(target), 'process.exitCode = 7;');
      writeFileSync(context.format(importer), `import ${JSON.stringify(specifier(context, target, importer))};`);
      expect(spawnSync(process.execPath, [context.format(importer)]).status).to.equal(7);
    } finally {
      rmSync(context.format(folder), { recursive: true });
    }
  });
});
