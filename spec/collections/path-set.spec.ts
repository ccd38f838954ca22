import { expect } from 'chai';
import fc from 'fast-check';
import Immutable from 'immutable';
import { inspect } from 'node:util';
import { PathMap, PathSet } from '../../lib/index.js';
import { law } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('PathSet', () => {
  table('the constructor', (paths, options) => [...new PathSet(paths, options)], [
    [[P('a/b'), 'a//b', './a/b/'], ['a/b']],
    [
      ['__proto__', 'constructor', '2', '1'],
      ['__proto__', 'constructor', '2', '1'],
    ],
    [['/Docs', '/docs'], { ignoreCase: true }, ['/Docs']],
    [['\u00e9', 'e\u0301'], { ignoreUnicodeForm: true }, ['\u00e9']],
    ['ab', '!wrong-type'],
  ]);

  table('under', (paths, directory) => [...new PathSet(paths).under(directory)], [
    [['/a/z', '/a-b', '/a', '/a/b/c', '/ab'], '/a', ['/a', '/a/b/c', '/a/z']],
    [['a', '../a', '/a', '.'], '.', ['.', 'a']],
    [['../..', '../a'], '..', ['../a']],
  ]);

  table(
    'the other side of an operation',
    (other) => [...new PathSet(['A', 'b'], { ignoreCase: true }).intersection(other)],
    [
      [['a/'], ['A']],
      [new Set(['B']), ['b']],
      [new PathSet(['a', 'B']), ['A', 'b']],
      [new PathMap([['a', 1]]), ['A']],
      [new Map([['b', 1]]), ['b']],
      ['a', '!wrong-type'],
      [undefined, '!wrong-type'],
      [[''], '!empty'],
    ],
  );

  const names = fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd'));

  law('set operations agree with lists', names, names, (a, b) => {
    const [left, right] = [new PathSet(a), new PathSet(b)];
    const [onlyA, onlyB, both] = [
      a.filter((x) => !b.includes(x)),
      b.filter((x) => !a.includes(x)),
      a.filter((x) => b.includes(x)),
    ];
    const sets = [left.union(right), left.intersection(right), left.difference(right), left.symmetricDifference(right)];
    expect(sets.map((set) => set.toJSON())).to.deep.equal([[...a, ...onlyB], both, onlyA, [...onlyA, ...onlyB]]);
    expect([left.isSubsetOf(right), left.isSupersetOf(right), left.isDisjointFrom(right)]).to.deep.equal(
      [onlyA, onlyB, both].map((list) => list.length === 0),
    );
  });

  it('passes its options on to results', () => {
    expect(new PathSet(['a'], { ignoreCase: true }).union(['b']).has('B')).to.equal(true);
  });

  it('iterates as a Set does', () => {
    const [set, seen] = [new PathSet(['b', 'a']), []];
    set.forEach((value, key, self) => seen.push([value, key, self === set]));
    expect(outcome(() => [seen, [...set.keys()], [...set.entries()]])).to.deep.equal([
      [
        ['b', 'b', true],
        ['a', 'a', true],
      ],
      ['b', 'a'],
      [
        ['b', 'b'],
        ['a', 'a'],
      ],
    ]);
  });

  it('prints, and reads back its JSON', () => {
    const set = new PathSet(['b', '/a']);
    expect(inspect(set)).to.equal("PathSet(2) { UnixPath('b'), UnixPath('/a') }");
    expect(JSON.stringify(set)).to.equal('["b","/a"]');
    expect(new PathSet(JSON.parse('["b","/a"]')))
      .to.deep.equal(set)
      .and.not.to.deep.equal(new PathSet(['b']));
  });
});

describe('PathSet at its edges', () => {
  table('union with a collection that has keys', (other) => [...new PathSet(['a']).union(other)], [
    [Immutable.List(['b']), ['a', 'b']],
    [Immutable.Seq(['b', 'c']), ['a', 'b', 'c']],
    [Immutable.List(), ['a']],
    [Immutable.Set(['b']), ['a', 'b']],
    [Immutable.Map({ b: 'c' }), ['a', 'b']],
    [new Map([[0, 'b']]), '!wrong-type'],
  ]);

  it('is empty without arguments', () => {
    const set = new PathSet();
    expect([set.size, set.has('.'), set.closest('a'), [...set.under('.')], set.toJSON()]).to.deep.equal([
      0,
      false,
      undefined,
      [],
      [],
    ]);
  });

  it("takes the receiver's ignoreUnicodeForm in an operation", () => {
    const [strict, loose] = [new PathSet(['\u00e9']), new PathSet(['\u00e9'], { ignoreUnicodeForm: true })];
    const decomposed = new PathSet(['e\u0301']);
    expect([strict.isSubsetOf(loose), loose.isSubsetOf(strict)]).to.deep.equal([true, true]);
    expect([loose.union(decomposed).size, decomposed.union(loose).size]).to.deep.equal([1, 2]);
    expect([loose.isDisjointFrom(decomposed), decomposed.isDisjointFrom(loose)]).to.deep.equal([false, true]);
  });
});
