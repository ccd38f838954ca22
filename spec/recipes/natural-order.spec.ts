import { expect } from 'chai';
import fc from 'fast-check';
import { absoluteOf, law } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { P, table } from '../support/table.js';

describe('the recipe for natural order', () => {
  const naturally = recipe('naturally');

  table('examples', (texts) => texts.map(P).sort(naturally), [
    [
      ['a10/x', 'a2/y', 'B', 'a2'],
      ['a2', 'a2/y', 'a10/x', 'B'],
    ],
    [
      ['a', '/z', '/'],
      ['/', '/z', 'a'],
    ],
  ]);

  // A collator takes `a1` and `a01` for equal.
  const paths = fc.array(absoluteOf(fc.constantFrom('f', 'f (5)', 'F', 'f-', 'a1', 'a01', 'a10')));

  law('what lies below a directory comes straight after it', paths, (files) => {
    const sorted = files.flatMap((file) => [...file.upward()]).sort(naturally);
    for (const directory of sorted) {
      const start = sorted.findIndex((each) => each.equals(directory));
      const below = sorted.filter((each) => each.startsWith(directory));
      expect(sorted.slice(start, start + below.length).map(String)).to.deep.equal(below.map(String));
    }
  });
});
