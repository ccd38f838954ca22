import { expect } from 'chai';
import fc from 'fast-check';
import { isRegExpSyntax } from '../../../lib/glob/regexp-syntax.js';
import { shellMatcher } from '../../../lib/glob/match/shell.js';
import { withShortcut } from '../../../lib/glob/match/shortcut.js';
import { tokensOf } from '../../../lib/glob/tokens.js';
import { law } from '../../support/laws.js';
import { table } from '../../support/table.js';

describe('the shortcut of a glob', () => {
  // Each piece of a pattern, then texts that it may match, so that a good share of the paths do.
  const pieces = [
    ['a', 'a', 'A'],
    ['.s', '.s', '.ſ'],
    ['k'.repeat(70), 'k'.repeat(70), '\u212a'.repeat(70)],
    ['/', '/'],
    ['/**', '', '/x/y'],
    ['**/', '', 'x/'],
    ['*', '', 'x'],
    ['?', '😀'],
    ['[ab]', 'b', '[ab]'],
    ['?(a|k)', '', 'k'],
    ['!(a)', '', 'x'],
    ['!(a)*', '', 'xa'],
    ['"a/"', 'a/'],
    ['""', ''],
    ['\\*', '*'],
    ['(a)', '(a)'],
    ['(k)?', '', 'k', '(k)2'],
  ];
  const piece = fc
    .constantFrom(...pieces)
    .chain(([text, ...fits]) => fc.tuple(fc.constant(text), fc.constantFrom(...fits)));
  const options = fc.record({ dot: fc.boolean(), ignoreCase: fc.boolean() });

  law('it changes no answer', fc.array(piece, { minLength: 1, maxLength: 5 }), options, (pairs, chosen) => {
    const tokens = tokensOf(
      pairs
        .map(([text]) => text)
        .join('')
        .replace(/\/+/g, '/'),
    );
    const fitting = pairs.map(([, fit]) => fit).join('');
    fc.pre(!isRegExpSyntax(tokens));
    // A long run or more negations after `!(a)*` can pass minimatch's limit on steps, and leave no answer to keep.
    fc.pre(!/!\(a\)\*[^/]*(?:kk|!)/.test(tokens.map(({ text }) => text).join('')));
    const plain = shellMatcher(tokens, chosen, '');
    const quick = withShortcut(plain, tokens, chosen.ignoreCase);
    const texts = [fitting, fitting.slice(1), `x/${fitting}`, `${fitting}x`].filter(
      (text) => !/\/\/|\/$|^$/.test(text),
    );
    expect(texts.map(quick)).to.deep.equal(texts.map(plain));
  });

  table('it rules out', (pattern, text) => withShortcut(() => true, tokensOf(pattern), false)(text), [
    ['src/**/lib/*.ts', 'src/lib/.ts', true],
    ['src/**/lib/*.ts', 'x/src/lib/a.ts', false],
    ['src/**/lib/*.ts', 'src/a.ts', false],
    ['src/**/lib/*.ts', 'src/lib/ats', false],
  ]);
});
