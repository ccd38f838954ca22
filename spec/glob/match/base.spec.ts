import { expect } from 'chai';
import fc from 'fast-check';
import { glob } from '../../../lib/glob.js';
import { absolutePath, commonName, law } from '../../support/laws.js';
import { P, table } from '../../support/table.js';

describe('glob with a base', () => {
  table('examples', (pattern, base, text, options) => glob(pattern, { base, ...options })(text), [
    ['*.tsx', '/p/[...slug]', '/p/[...slug]/page.tsx', true],
    ['**/package.json', P('/p/.worktrees/x'), '/p/.worktrees/x/a/package.json', true],
    ['**/*.ts', '/p', 'a.ts', true],
    ['**/*.ts', '/p', '/q/a.ts', false],
    ['**/*.ts', '/p', '/pp/a.ts', false],
    ['*.ts', '/p', '../p/a.ts', true],
    ['../q/*.ts', '/p', '/q/a.ts', true],
    ['../*/*.ts', '/p', '/p/a.ts', true],
    ['/p/*.ts', '/p', 'a.ts', true],
    ['C:/p/*', '/d:/q', '/c:/p/a', true],
    ['**', '/p', '/p', true],
    ['.', '/p', '/p', true],
    ['*', '/p', '/p', { dot: true }, false],
    ['*', '/', '/a', true],
    ['/**', '/p', '../../x', false],
    ['!a', '/p', '../../x', false],
    ['../../*', '/p', '/a', false],
    ['*.ts', '/c:/Proj', '/c:/proj/A.TS', { ignoreCase: true }, true],
    ['*.ts', '/c:/Proj', '/c:/proj/a.ts', false],
    ['*', '/cafe\u0301', '/caf\u00e9/a', { ignoreUnicodeForm: true }, true],
    [['../q/**', '!**/node_modules/**'], '/p', '/q/node_modules/a', false],
    [['../q/**', '!**/node_modules/**'], '/node_modules/p', '/node_modules/q/a', true],
    [['**', '!**/node_modules/**'], '/node_modules/p', 'a', true],
    ['*', 'p', 'a', '!not-absolute'],
    ['*', 1, 'a', '!wrong-type'],
    ['*', undefined, 'a', { cwd: '/p' }, '!wrong-type'],
  ]);

  const patterns = fc.array(fc.constantFrom('*', '**', '**/a*', '*/b', '{a,.a}/**', '!**/b', '!a/', '!**.b', '[!a]*'));

  law(
    'the answer below a base is the answer for the relative path',
    patterns,
    absolutePath,
    fc.array(commonName, { minLength: 1, maxLength: 3 }),
    (list, base, arcs) => {
      const [plain, based] = [glob(list)(arcs.join('/')), glob(list, { base })];
      expect([based(base.join(...arcs)), based(arcs.join('/'))]).to.deep.equal([plain, plain]);
    },
  );
});
