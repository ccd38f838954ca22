import { expect } from 'chai';
import { glob } from '../../lib/glob.js';
import { law, pathOf, textOf } from '../support/laws.js';
import { outcome, table } from '../support/table.js';

describe('choosing a matcher', () => {
  table('the rules of either syntax', (pattern, text, options) => glob(pattern, options)(text), [
    ['[...slug]/Page.tsx', '[...slug]/page.tsx', false],
    ['[...slug]/Page.tsx', '[...slug]/page.tsx', { ignoreCase: true }, true],
    ['[1-3]/Notes.md', '[1-3]/notes.md', false],
    ['[1-3]/Notes.md', '[1-3]/notes.md', { ignoreCase: true }, true],
    ['[a-c]+', '[a-c]+', true],
    ['notes [1-3].md', 'notes 1.md', true],
    ['notes [3-1].md', 'notes [3-1].md', '!invalid-name'],
    ['\\*[a-c]', '\\*[a-c]', false],
    ['[.][._]/a', '../a', false],
    ['(?:.)?./a', '../a', false],
    ['@(..|b)/a', '../a', true],
  ]);

  const name = textOf(...'*?[]()!+@|"^-.:a1 ', '[1-3]', '@(a|b)').filter((text) => /[^.]/.test(text));
  const path = pathOf(name).filter(({ canonical }) => !/^!|\*\*/.test(canonical));

  law('a path without a backslash, two stars, braces or a leading ! matches itself, or is refused', path, (p) => {
    expect(outcome(() => glob(p.canonical)(p))).to.be.oneOf([true, '!invalid-name']);
  });

  table('a path as its own pattern', (text) => glob(text)(text), [
    ['notes [1-3].md', true],
    ['a (b|+c)+', '!invalid-name'],
  ]);
});
