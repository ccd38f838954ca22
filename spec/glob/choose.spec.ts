import { glob } from '../../lib/glob.js';
import { table } from '../support/table.js';

describe('choosing a matcher', () => {
  table('the rules of either syntax', (pattern, text, options) => glob(pattern, options)(text), [
    ['[...slug]/Page.tsx', '[...slug]/page.tsx', false],
    ['[...slug]/Page.tsx', '[...slug]/page.tsx', { ignoreCase: true }, true],
    ['[a-c]+', '[a-c]+', true],
    ['\\*[a-c]', '\\*[a-c]', false],
    ['[.][._]/a', '../a', false],
    ['(?:.)?./a', '../a', false],
    ['@(..|b)/a', '../a', true],
  ]);
});
