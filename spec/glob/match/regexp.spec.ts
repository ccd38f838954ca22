import { glob } from '../../../lib/glob.js';
import { table } from '../../support/table.js';

table('the syntax of regular expressions in a glob', (pattern, text) => glob(pattern)(text), [
  ['v[0-9]+', 'v12', true],
  ['v\\d.txt', 'v7.txt', true],
  ['[\\da-f]', '7', true],
  ['a(b|c)?', 'a', true],
  ['*.js|*.ts', 'a.ts', true],
  ['**.log', 'a/b.log', true],
  ['(?!x)*/**', 'a', true],
  ['[^a]+', '.x', false],
  ['a[![:alpha:]]+', 'a/b', false],
  ['"a*"[0-9]+', 'a*1', true],
  ['"a*"[0-9]+', 'ab1', false],
  ['\\(c++$$(a)["]+', '(c++$$(a)"', true],
  ['[z-a]+', 'a', '!invalid-name'],
]);
