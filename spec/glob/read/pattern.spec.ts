import { expect } from 'chai';
import fc from 'fast-check';
import { Minimatch } from 'minimatch';
import { glob } from '../../../lib/glob.js';
import { UnixPath } from '../../../lib/index.js';
import { law } from '../../support/laws.js';
import { outcome, table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

describe('a glob pattern', () => {
  table('negated classes', matches, [
    ['[!_]*.ts', 'a.ts', true],
    ['[!_]*.ts', '_a.ts', false],
    ['[!]a]', ']', false],
    ['[!]a]', 'b', true],
    ['[^a]*/a', '.x/a', false],
    ['[^a]*/a', '.x/a', { dot: true }, true],
    ['[^a]*/a', '../a', { dot: true }, false],
    ['.[!a]', '..', false],
    ['[!a]', '.', { dot: true }, false],
    ['a[!b]c', 'a.c', true],
    ['x/[!/]*', 'x/.a', false],
    ['@([!a]x|b)', '.x', false],
    ['a[![:alpha:]]b', 'a/b', false],
    ['a[![:alpha:]]b', 'a1b', true],
  ]);

  table('parentheses and other text', matches, [
    ['/c:/Program Files (x86)/**', '/c:/Program Files (x86)/a', true],
    ['/c:/Program Files (x86)/**', '/c:/Program Files x86/a', false],
    ['app/(..)photo/*', 'app/(..)photo/a', true],
    ['(a)+*', '(a)+b', true],
    ['(a|(b))', '(b)', true],
    ['(a\\|b)*', '(a|b)', true],
    ['*(a', 'x(a', true],
    ['(a|b).ts', 'b.ts', true],
    ['* (????)/*.mkv', 'Film (1999)/a.mkv', true],
    ['* (????)/*.mkv', 'Film (99)/a.mkv', false],
    [['*', '!* (?).jpg'], 'a (1).jpg', false],
    ['(?)/v[0-9]+', '(a)/v12', true],
    ['(?a|b)', 'xa', true],
    ['(?:a|b)', 'a', true],
    ['(?!x)*', 'a', true],
    ['(?!x)*', 'x', false],
    ['@(a/b|c)/d', 'a/b/d', true],
    ['app/[id]/*', 'app/[id]/a', true],
    ['app/[...slug]/page.tsx', 'app/[...slug]/page.tsx', true],
    ['"a*{b,c}"?', 'a*{b,c}d', true],
    ['/"My (1)"/**', '/My (1)/a', true],
    ['say "hi".txt', 'say "hi".txt', true],
    ['["a]*', '"b', true],
    ['*/12"', 'a/12"', true],
    ['c++', 'c+', false],
    ['a$$*', 'a$$b', true],
    ['a\\', 'a\\', true],
  ]);

  table('canonical reading', matches, [
    ['/**/*.ts', '/a.ts', true],
    ['/**/**/a', '/a', true],
    ['/**', '/', true],
    ['/**/a', 'a', false],
    ['packages/*/**', 'packages/a', true],
    ['packages/*/**', 'packages', false],
    ['packages/*/', 'packages/a', true],
    ['src/./*.ts', 'src/a.ts', true],
    ['src//*.ts', 'src/a.ts', true],
    ['lib/../src/*.ts', 'src/a.ts', true],
    ['*/../../a', '../a', true],
    ['a/**/../b', 'a/b', false],
    ['a/**/x/../b', 'a/c/b', true],
    ['/../a', '/a', false],
    ['a/..', '.', true],
    ['../**', '..', true],
    ['../**', '../..', { dot: true }, false],
    ['??/a', '../a', { dot: true }, false],
    ['@(src|../lib)/*', '../lib/a', true],
    ['C:/a/*.txt', '/c:/a/b.txt', true],
    ['C:/a/*.txt', 'C:/a/b.txt', true],
    ['C:/a/*.txt', '/d:/a/b.txt', false],
    ['./c:/*', '/c:/a', false],
    ['//nas/docs/*', '/unc:/nas/docs/a', true],
    ['//nas/docs/*', '/nas/docs/a', true],
    ['//*/docs/**', '/unc:/nas/docs', true],
    ['//nas/docs/*', '/unc:/nas/other/a', false],
    ['/nas/docs/*', '/unc:/nas/docs/a', false],
    ['///nas/docs/*', '/unc:/nas/docs/a', false],
    ['a\\/\\./b', 'a/b', true],
    ['C:\\a\\*.txt', 'a', '!invalid-name'],
    ['{x,C:\\a}', 'a', '!invalid-name'],
    ['!C:\\*', 'a', '!invalid-name'],
  ]);

  table('ignoreUnicodeForm', (pattern, text) => matches(pattern, text, { ignoreUnicodeForm: true }), [
    ['**/gr\u00f6*.md', 'a/gro\u0308sse.md', true],
    ['gro\u0308*', 'gr\u00f6', true],
    ['caf?', 'cafe\u0301', true],
    ['caf[e\u0301\u00e8]', 'caf\u00e9', true],
    ['caf[\u00e9\u00e8]', 'cafe', false],
  ]);

  table('the limit', (length) => matches('a'.repeat(length), 'a'.repeat(length)), [
    [32_000, true],
    [32_001, '!too-long'],
  ]);

  it('is refused at once, or else always answers, however complex', () => {
    for (const unit of ['?', '[!a]', '*/', '@(a|b)', '\\*']) {
      for (const start of ['x', '(?!y)x']) {
        const compiled = outcome(() => glob(start + unit.repeat(Math.floor(31_000 / unit.length))));
        if (compiled !== '!too-long') expect(['b', 'b', '\u0101', '\u0101'].filter(compiled)).to.deep.equal([]);
      }
    }
  });
});

// minimatch does the matching on both sides, so this checks only what is ours: braces, tops and the final `/**`.
describe('the reading of a pattern, against that of minimatch', () => {
  // Left out: `[ab]` as text, and the syntax of regular expressions.
  const literal = fc.constantFrom('a', 'b', '.a', '.ts', '(a)', ' ', '\\*', 'c++', '{a}');
  const magic = fc.constantFrom('*', '*', '?', '[ab]', '[!a]', '[^a]', '[a-c]', '{a,b}', '{*.ts,.a}', '{1..12}');
  const arc = fc.oneof(
    { weight: 4, arbitrary: fc.array(fc.oneof(literal, magic), { minLength: 1, maxLength: 2 }).map((a) => a.join('')) },
    fc.constantFrom('**', '**', '{a/b,**}', '@(a|b)', '+(a).ts'),
  );
  const names = fc.constantFrom('a', 'b', 'c', 'ab', '.a', 'a.ts', '.a.ts', '(a)', '*', '11', 'c++', '{a}', 'A');
  const top = fc.constantFrom('', '', '/', '../');
  const arcs = fc.array(arc, { minLength: 1, maxLength: 3 }).map((each) => each.join('/'));
  const paths = fc.array(fc.array(names, { minLength: 1, maxLength: 3 }), { minLength: 60, maxLength: 60 });
  const options = fc.record({ dot: fc.boolean(), nocase: fc.boolean() });
  // minimatch, unlike bash, also leaves a range after `{a}` unexpanded.
  const everyday = arcs
    .filter((text) => !/\*\{\*|[*+]\(a\)(?!\.ts)|\?\(|\\\*\*/.test(text) && !/\*\*[^/,}]|\{a\}.*\{1/.test(text))
    // `(a)?` is optional text to us, and not to minimatch.
    .filter((text) => !text.includes('(a)?'))
    // Three ranges and some lists can expand to more patterns than `glob` takes.
    .filter((text) => text.split('{1..12}').length <= 3);

  law('everyday patterns give the same answers', top, everyday, paths, options, (start, rest, lists, chosen) => {
    const [ours, theirs] = [glob(start + rest, chosen), new Minimatch(start + rest, { ...chosen, platform: 'linux' })];
    for (const list of lists) {
      const text = UnixPath.canonize(start + list.join('/'));
      // With a final slash, minimatch too lets `dir/**` match `dir`.
      expect(ours(text), text).to.equal(theirs.match(text) || (/\*\*}?$/.test(rest) && theirs.match(`${text}/`)));
    }
  });
});
