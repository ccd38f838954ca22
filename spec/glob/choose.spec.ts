import { isRegExpSyntax } from '../../lib/glob/choose.js';
import { tokensOf } from '../../lib/glob/tokens.js';
import { glob } from '../../lib/glob.js';
import { table } from '../support/table.js';

describe('choosing a matcher', () => {
  const regExps = String.raw`(?!a) *(?:a) @(a/b) (a|"b/c") a|b [a]+ @(a)+ (a|b)? **.a a** *** @(**) \d "\W" [\da-f]`;
  const shells = String.raw`(a)+ (a)? [a]? [a]+(b) @(a)?(b) +(?) @(?|ab) @(a+|b) +([^/]) [|] "a|b" \| **/a/** \** \\d`;

  table('isRegExpSyntax', (pattern) => isRegExpSyntax(tokensOf(pattern)), [
    ...regExps.split(' ').map((pattern) => [pattern, true]),
    ...shells.split(' ').map((pattern) => [pattern, false]),
  ]);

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
