import { expect } from 'chai';
import { UnixPath } from '../../lib/index.js';
import { law, path } from '../support/laws.js';
import { P } from '../support/table.js';

function compareByArcs(a, b) {
  if (a.isAbsolute() !== b.isAbsolute()) return a.isAbsolute() ? -1 : 1;
  const index = a.arcs.findIndex((arc, i) => arc !== b.arcs[i]);
  if (index < 0 || index === b.arcs.length) return Math.sign(a.arcs.length - b.arcs.length);
  return a.arcs[index] < b.arcs[index] ? -1 : 1;
}

describe('order', () => {
  it('sorts absolute paths first, then arc by arc', () => {
    const sorted = ['a-b', 'a/b', '/z', 'a', '.', '-x', '/'].map(P).sort(UnixPath.compare);
    expect(sorted.map(String)).to.deep.equal(['/', '/z', '.', '-x', 'a', 'a/b', 'a-b']);
  });

  it('puts . before a name that starts with a lower character, on either side', () => {
    expect([UnixPath.compare('.', '-x'), UnixPath.compare('-x', '.')]).to.deep.equal([-1, 1]);
  });

  law('compare agrees with comparing lists of arcs', path, path, (a, b) => {
    expect(UnixPath.compare(a, b)).to.equal(compareByArcs(a, b));
  });

  law('equality, order and hash agree', path, path, (a, b) => {
    expect(a.equals(b)).to.equal(UnixPath.compare(a, b) === 0);
    const respelled = P(`${a}/./x/..`);
    expect([respelled.equals(a), UnixPath.compare(respelled, a), respelled.hashCode()]).to.deep.equal([
      true,
      0,
      a.hashCode(),
    ]);
  });
});
