import { expect } from 'chai';
import fc from 'fast-check';
import { minimatch } from 'minimatch';
import { glob } from '../../lib/glob.js';
import { law } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { table } from '../support/table.js';

const onlyBelow = recipe('onlyBelow');

describe('the recipe for what is below a directory', () => {
  table('before and after', (pattern, file) => [[pattern], onlyBelow([pattern])].map((list) => glob(list)(file)), [
    ['!**/_*/**', 'pages/_app.tsx', [false, true]],
    ['!**/_*/', 'pages/_app.tsx', [false, true]],
    ['!**/_*/**/', 'pages/_ui/.env', [false, false]],
    ['!**/.*/**', '.env', [false, true]],
    ['*/', 'a.txt', [true, false]],
    ['*/', 'a/b.txt', [false, true]],
    ['src/**/*.ts', 'src/a.ts', [true, true]],
  ]);

  const joined = (...names) =>
    fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((arcs) => arcs.join('/'));
  const files = fc.array(joined('a', '_a', '.a', 'a.ts'), { minLength: 20 });

  law(
    "a final /** then has minimatch's answers for files",
    joined('a', '*', '_*', '.*', '**'),
    files,
    (start, paths) => {
      const pattern = `${start}/**`;
      expect(paths.filter(glob(onlyBelow([pattern]), { dot: true }))).to.deep.equal(
        paths.filter(minimatch.filter(pattern, { dot: true })),
      );
    },
  );
});
