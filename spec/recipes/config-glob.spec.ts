import { expect } from 'chai';
import fc from 'fast-check';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { PathContext, PathSet } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, textOf } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { P, table } from '../support/table.js';

const configGlob = recipe('configGlob');

for (const [context, file] of [
  [unix(), '/[repo]/packages/app/tool.json'],
  [windows(), '/d:/[repo]/packages/app/tool.json'],
  [windows({ unc: true, wildcards: true }), '/unc:/nas/[repo]/packages/app/tool.json'],
]) {
  describe(`the recipe for patterns from ${file}`, () => {
    // As a listing gives them: relative to the file's directory, and absolute.
    const spellings = (name) => [P(name), P(file).dir.join(name)].map((path) => context.format(path));
    const matches = (patterns, name) => spellings(name).map(configGlob(context, P(file), patterns));
    const [yes, no] = [true, false].map((answer) => [answer, answer]);

    table('examples', matches, [
      [['src', '!src/gen'], 'src/ui/a.ts', yes],
      [['src', '!src/gen'], 'src/gen/a.ts', no],
      [['src'], 'srcs/a.ts', no],
      [['src/*'], 'src/ui/a.ts', no],
      [['src/*/'], 'src/ui/a.ts', no],
      [['!(dist)'], 'src/a.ts', no],
      [['{src,lib}'], 'lib/a.ts', yes],
      [['**', '!src/*'], 'src/ui/a.ts', no],
      [['../../**', '!../../legacy/**'], '../../legacy/a.ts', no],
      [['../../**', '!../../legacy/**'], '../../new/a.ts', yes],
      [['src/**', '!../../legacy/**'], 'legacy/a.ts', no],
      [['**', '!dist/'], 'dist/js/a.js', no],
      [['**', '!dist/'], 'distant/a.js', yes],
      [['./src/*.@(js|ts)'], 'src/a.ts', yes],
      [['{src,../lib}/*'], '../lib/a', yes],
      [['**/!(_)*.scss'], 'ui/_a.scss', no],
      [['app/[user-id]/*'], 'app/[user-id]/a', yes],
      [['\\[a-c\\]/*'], '[a-c]/a', yes],
      [['**'], '../other/a', no],
      [[], 'a', no],
      [['!dist'], 'src/a.ts', yes],
      [['!dist'], 'dist/a.ts', no],
      [['!dist'], '.cache/a.ts', no],
      [['!dist'], '../other/a.ts', no],
      [['src\\lib\\*.ts'], 'src/lib/a.ts', '!invalid-name'],
      [['src\\**\\*.ts'.replaceAll('\\', '/')], 'src/lib/a.ts', yes],
    ]);

    law(
      'an exclusion includes nothing',
      fc.constantFrom('', './', '../', '../../'),
      textOf('a', 'a/', '**/'),
      (up, rest) => {
        expect(matches(['none', `!${up}${rest}**`], `${rest.replaceAll('**/', '')}a`)).to.deep.equal(no);
      },
    );
  });
}

describe('the recipe for patterns, against the TypeScript compiler on a real tree', () => {
  const context = new PathContext();
  const directories = ['.', 'src', 'src/gen', 'src/gen/src', 'src/[id]', 'src/.cache', 'srcs', 'gen', '../lib/gen'];
  const ordinary = directories.flatMap((each) => ['a.ts', 'b.spec.ts', '.c.ts'].map((name) => `${each}/${name}`));
  // One file for each difference that the recipe names.
  const differing = [
    'node_modules/a.ts',
    'bower_components/a.ts',
    'jspm_packages/a.ts',
    'out/a.ts',
    'docs/a.md',
    'v1.0/a.ts',
    'js/a.min.js',
    'js/b.js',
    'js/b.ts',
    'i/a.ts',
  ];
  let project;

  before(() => {
    project = context.resolve(mkdtempSync(join(tmpdir(), 'config-'))).join('app');
    for (const file of [...ordinary, ...differing].map((name) => project.join(name))) {
      mkdirSync(context.format(file.dir), { recursive: true });
      writeFileSync(context.format(file), '');
    }
  });
  after(() => rmSync(context.format(project.dir), { recursive: true }));

  function ours(names, { include = [], exclude = [] }) {
    const matches = configGlob(context, project.join('tsconfig.json'), [...include, ...exclude.map((e) => `!${e}`)]);
    return names.filter((name) => matches(context.format(project.join(name))));
  }

  function theirs(names, config) {
    const { fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, context.format(project));
    const taken = new PathSet(fileNames, context);
    return names.filter((name) => taken.has(project.join(name)));
  }

  const directory = fc.constantFrom('src', 'src', 'gen', 'SRC', '[id]', '*', '**', '**', 's*', '?en');
  const last = fc.constantFrom('src', 'gen', '[id]', '*', 's*', '*.ts', '*.spec.ts', '?.ts', 'a.ts', '.c.ts', '.*');
  const patternOf = (starts, ends) =>
    fc
      .tuple(fc.constantFrom(...starts), fc.array(directory, { maxLength: 2 }), ends, fc.constantFrom('', '', '/'))
      .map(([start, arcs, end, slash]) => start + [...arcs, end].join('/') + slash);
  const starts = ['', '', '', './', '../lib/', 'src/.cache/'];
  const inclusion = fc.oneof({ weight: 6, arbitrary: patternOf(starts, last) }, fc.constantFrom('.', 'src', '../lib'));
  const exclusion = patternOf(starts, fc.oneof(last, last, fc.constantFrom('**', '.cache')));
  const config = fc.record({
    include: fc.array(inclusion, { minLength: 1, maxLength: 3 }),
    exclude: fc.array(exclusion, { maxLength: 2 }),
  });

  law('it takes the same files', config, (chosen) => {
    const reachesOutside = chosen.exclude.some((each) => /^(?:\.\/)?\*\*/.test(each));
    const names = ordinary.filter((name) => !(reachesOutside && name.startsWith('../')));
    expect(ours(names, chosen)).to.deep.equal(theirs(names, chosen));
  });

  law('it takes the same files without an include', fc.array(exclusion, { minLength: 1, maxLength: 2 }), (exclude) => {
    expect(ours(ordinary, { exclude })).to.deep.equal(theirs(ordinary, { exclude }));
  });

  it('takes none for an empty include', () => {
    expect([ours, theirs].map((take) => take(ordinary, { include: [] }))).to.deep.equal([[], []]);
  });

  table('it differs as the recipe says', (name, chosen) => [ours, theirs].map((take) => take([name], chosen).length), [
    ['docs/a.md', { include: ['docs'] }, [1, 0]],
    ['node_modules/a.ts', { include: ['.'] }, [1, 0]],
    ['node_modules/a.ts', { include: ['.'], exclude: ['**/node_modules'] }, [0, 0]],
    ['out/a.ts', { include: ['.'], compilerOptions: { outDir: 'out' } }, [1, 0]],
    ['out/a.ts', { include: ['.'], compilerOptions: { declarationDir: 'out' } }, [1, 0]],
    ['bower_components/a.ts', { include: ['.'] }, [1, 0]],
    ['jspm_packages/a.ts', { include: ['.'] }, [1, 0]],
    ['src/a.ts', { files: ['a.ts'], exclude: ['out'] }, [1, 0]],
    ['js/a.min.js', { include: ['js'], exclude: ['**/*.min.js'], compilerOptions: { allowJs: true } }, [0, 0]],
    ['v1.0/a.ts', { include: ['v1.0'] }, [1, 0]],
    ['../lib/gen/b.spec.ts', { include: ['../lib'], exclude: ['**/*.spec.ts'] }, [0, 1]],
    ['i/a.ts', { include: ['[id]'] }, [1, 0]],
    ['src/a.ts', { include: ['{src,lib}'] }, [1, 0]],
    ['src/a.ts', { include: ['${configDir}/src'] }, [0, 1]],
    ['src/a.ts', { include: ['./src'] }, [1, 1]],
    ['js/b.js', { include: ['js'], compilerOptions: { allowJs: true } }, [1, 0]],
    ['js/b.js', { include: ['js/*.js'], compilerOptions: { allowJs: true } }, [1, 1]],
    ['js/a.min.js', { include: ['js/*.js'], compilerOptions: { allowJs: true } }, [1, 0]],
  ]);
});
