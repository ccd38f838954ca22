import { expect } from 'chai';
import fc from 'fast-check';
import { escapeGlob, glob } from '../../../lib/glob.js';
import { windows } from '../../support/contexts.js';
import { law } from '../../support/laws.js';
import { table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

describe('(x)? in a glob', () => {
  table('is optional text', matches, [
    ['src/**/*.ts(x)?', 'src/a.ts', true],
    ['src/**/*.ts(x)?', 'src/ui/a.tsx', true],
    ['src/**/*.ts(x)?', 'src/a.tsy', false],
    ['src/**/*.ts(x)?', 'SRC\\ui\\a.TSX', windows(), true],
    ['*.y(a)?ml', 'a.yml', true],
    ['*.y(a)?ml', 'a.yaaml', false],
    ['a(.min)?.js', 'a.min.js', true],
    ['a(.min)?.js', 'a-min.js', false],
    ['*.{j,t}s(x)?', 'a.jsx', true],
    ['(v)?[0-9]+', '12', true],
    ['\\*(x)?', '*x', true],
    [['*', '!*.stories.ts(x)?'], 'a.stories.tsx', false],
  ]);

  table('is also text and a wildcard', matches, [
    ['* (copy)?.txt', 'a (copy)2.txt', true],
    ['* (copy)?.txt', 'a (copy).txt', false],
    ['\\d (copy)?.txt', '1 (copy)2.txt', true],
    ['a|\\d (copy)?.txt', '1 (copy)2.txt', true],
  ]);

  table('is not optional in another form', matches, [
    ['a(1)?', 'a', false],
    ['a(é)?', 'a', false],
    ['a(b.c)?', 'a', false],
    ['a(.)?', 'a', false],
    ['a()?', 'a', false],
    ['a\\(x)?', 'a', false],
    ['a(x)\\?', 'a', false],
    ['a"(x)?"', 'a', false],
    [escapeGlob('a(x)?'), 'a', false],
    ['\\\\@(x)?', '\\x', true],
    ['a(x)?(b)', 'ab', false],
    ['a(x)?(b)', 'a(x)b', true],
    ['a(x)??', 'ab', false],
    ['a(x)?+', 'a+', false],
    ['\\d(x)?""+', '1(x)a+', true],
    ['a(x)?""', 'a', false],
    ['a(x)?*""', 'a', false],
    ['\\d(x)?*""*', '1/a', false],
    ['*(a)b(x)?**', 'b(x)1/a', false],
  ]);

  table('leaves the rest of the pattern alone', matches, [
    ['src/**/*.ts(x)?', 'src/.a.ts', false],
    ['(x)?*', '.a', false],
    ['a/(x)?/**', 'a', false],
    ['app/(shop)/[user-id]/!(index).ts(x)?', 'app/(shop)/[user-id]/indexer.tsx', true],
    ['(a(x)?)', '(ax)', true],
    ['(a(x)?)', 'ax', false],
    ['@(a/b|c)/!(*.d).ts(x)?', 'c/a.dto.ts', true],
    ['@(a/b|c)/!(*.d).ts(x)?', 'c/a.d.ts', false],
    ['@(a/b|!(*.d).ts)(x)?', 'a.tsx', true],
    ['@(a/b|!(*.d).ts(x)?)', 'a.d.ts', false],
    ['!(*.d).ts(x)?|b', 'b1.tsx', true],
  ]);

  // Each piece of a pattern, then texts that it may match, so that a good share of the paths do.
  const piecesOf = (...pieces) =>
    fc
      .array(
        fc.constantFrom(...pieces).chain(([text, ...fits]) => fc.tuple(fc.constant(text), fc.constantFrom(...fits))),
        { maxLength: 3 },
      )
      .map((pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join('')));
  // None starts or ends with a character that would make another token of its neighbour.
  const neighbours = piecesOf(
    ['a', 'a', 'A'],
    ['.ts', '.ts'],
    ['a/', 'a/'],
    ['a/**/', 'a/', 'a/b/', 'a/.b/'],
    ['*-', '-', 'x-', '.-'],
    ['-?-', '-😀-', '-x-'],
    ['[ab]', 'b'],
    ['[id]', '[id]', 'i'],
    ['{a,b}', 'b'],
    ['"*"', '*'],
    ['\\@', '@'],
    ['@(a|ax)', 'a', 'ax'],
    ['!(*.d).a', 'a.a', 'a.d.a', 'a.do.a'],
    ['-!(_)*-', '-a-', '-_-'],
    ['v[0-9]+-', 'v12-'],
    ['@(a/b|c)', 'a/b', 'c'],
  );
  const letters = fc.constantFrom('x', 'min', 'X', '.min');
  const options = fc.record({ dot: fc.boolean(), ignoreCase: fc.boolean() });
  // picomatch misreads a `?(` that comes first in a group.
  const group = fc.constantFrom('#', '#', '#', '@(a#|b)', '+(a#)', '!(a#)');

  law('it is ?(x) on names without parentheses', neighbours, group, letters, neighbours, options, (...generated) => {
    const [[before, start], around, text, [after, end], chosen] = generated;
    const answers = (spelling) =>
      ['', 'a', 'b']
        .flatMap((head) => ['', text, text + text, text.toUpperCase(), 'y'].map((middle) => head + middle))
        .map((middle) => start + middle + end || 'y')
        .filter(glob(before + around.replace('#', spelling) + after, chosen));
    expect(answers(`(${text})?`)).to.deep.equal(answers(`?(${text})`));
  });

  law('it keeps each match of the text and a wildcard', neighbours, letters, neighbours, options, (...generated) => {
    const [[before, start], text, [after, end], chosen] = generated;
    const paths = ['2', '.', '😀'].map((last) => `${start}(${text})${last}${end}`);
    const expected = paths.filter(glob(`${before}\\(${text}\\)?${after}`, chosen));
    expect(paths.filter(glob(`${before}(${text})?${after}`, chosen))).to.include.members(expected);
  });
});
