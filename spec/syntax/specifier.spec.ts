import { expect } from 'chai';
import { law, relativePath } from '../support/laws.js';
import { P, table } from '../support/table.js';

describe('toSpecifier', () => {
  table('examples', (text) => P(text).toSpecifier(), [
    ['a b#', './a b#'],
    ['.env', './.env'],
    ['..a', './..a'],
    ['-f', './-f'],
    ['../a', '../a'],
    ['.', '.'],
    ['..', '..'],
    ['/a', '!not-relative'],
  ]);

  law('it is plainly relative, and reads back', relativePath, (p) => {
    expect(p.toSpecifier()).to.match(/^\.\.?(?:\/|$)/);
    expect(P(p.toSpecifier())).to.deep.equal(p);
  });
});
