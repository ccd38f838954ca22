import { glob } from '../../../lib/glob.js';
import { table } from '../../support/table.js';

describe('braces in a glob', () => {
  table('mean their expansions', (pattern, text) => glob(pattern)(text), [
    ['{*.ts,*.js}', 'a.ts', true],
    ['{*.ts,*.js}', '.a.ts', false],
    ['{*,x}/a', '../a', false],
    ['{**/*.ts,x}', 'a.ts', true],
    ['{src,../lib}/*', '../lib/a', true],
    ['f{1..10}', 'f5', true],
    ['f{01..10..3}', 'f07', true],
    ['f{1..10}', 'f11', false],
    ['{,a}', 'a', true],
    ['{,a}', '.', false],
    ['{a,b}', '{a,b}', false],
    ['a{2}*', 'a{2}', true],
    ['a{2}*', 'aa', false],
    ['${id,slug}.tsx', '$id.tsx', true],
    ['app/[{id,slug}]/*', 'app/[slug]/a', true],
  ]);

  table('leave escapes and classes whole', (pattern, text) => glob(pattern)(text), [
    ['\\{a,b\\}*', '{a,b}', true],
    ['{a\\,b,c}', 'a,b', true],
    ['{a\\,b,c}', 'b', false],
    ['{1\\..3}*', '{1..3}', true],
    ['{a,b}\\\\*', 'a\\x', true],
    ['{a,b}\\\\*', 'a*', false],
    ['{a,b}\\\\\\\\\\\\', 'a\\\\\\', true],
    ['[{]a,b[}]', '{a,b}', true],
    ['{[a,b],c}', ',', true],
  ]);

  table('are never cut short', (pattern, text) => glob(pattern)(text), [
    ['f{1..10000}', 'f10000', true],
    ['f{1..10001}', 'f1', '!too-long'],
    ['f{1..1000000000}', 'f1', '!too-long'],
    ['{a,b}'.repeat(40), 'a', '!too-long'],
    [`${'{,}'.repeat(20)}{a,}`, 'a', '!too-long'],
    [`${'a'.repeat(30_000)}{1..34}`, 'a', '!too-long'],
    [`${'\\,'.repeat(15_000)}{1..9999}`, 'a', '!too-long'],
    [`${'{a,'.repeat(1000)}b${'}'.repeat(1000)}`, 'b', true],
    [`${'{a,'.repeat(1001)}b${'}'.repeat(1001)}`, 'b', '!too-long'],
  ]);
});
