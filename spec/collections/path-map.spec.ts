import { expect } from 'chai';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { PathMap, PathSet } from '../../lib/index.js';
import { outcome, P, table } from '../support/table.js';

const sample = () =>
  new PathMap([
    ['/b', 1],
    ['/a', 2],
    ['/a/x', 3],
  ]);

describe('PathMap', () => {
  table('the constructor', (entries, options) => [...new PathMap(entries, options)], [
    [null, []],
    [
      [
        ['/a', 1],
        [P('/a/'), 2],
      ],
      [['/a', 2]],
    ],
    [
      [
        ['/Docs', 1],
        ['/docs', 2],
      ],
      { ignoreCase: true },
      [['/Docs', 2]],
    ],
    [new Map([['__proto__', 1]]), [['__proto__', 1]]],
    [['ab'], '!wrong-type'],
    [{ '/a': 1 }, '!wrong-type'],
    [[['', 1]], '!empty'],
  ]);

  table('closest', (text) => sample().closest(text), [
    ['/a/xy/z', ['/a', 2]],
    ['/a/x', ['/a/x', 3]],
    ['/', undefined],
    ['a', undefined],
  ]);

  it('iterates as a Map does, changes under way included', () => {
    const [map, seen, context] = [sample(), [], {}];
    map.forEach(function (value, key, self) {
      seen.push([String(key), value, self === map && this === context]);
      if (value === 1) map.set('/c', 4).delete('/a');
    }, context);
    expect(seen).to.deep.equal([
      ['/b', 1, true],
      ['/a/x', 3, true],
      ['/c', 4, true],
    ]);
    expect(outcome(() => [[...map.keys()], [...map.values()]])).to.deep.equal([
      ['/b', '/a/x', '/c'],
      [1, 3, 4],
    ]);
  });

  it('has iterators that survive destructuring, as those of a Map do', () => {
    for (const collection of [sample(), new PathSet(sample().keys())]) {
      for (const method of ['keys', 'values', 'entries', 'under', Symbol.iterator]) {
        const iterator = collection[method]('/');
        const [first] = iterator;
        expect([first, ...iterator]).to.deep.equal([...collection[method]('/')]);
      }
    }
  });

  it('hands out pairs that are not its own', () => {
    const map = sample();
    for (const pair of [...map, ...map.under('/'), map.closest('/a')]) pair.fill(0);
    expect(map).to.deep.equal(sample());
  });

  it('gives back the first key object', () => {
    const key = P('/a');
    expect(
      [
        ...new PathMap([
          [key, 1],
          ['/a/', 2],
        ]).keys(),
      ][0],
    ).to.equal(key);
  });

  it('inserts only where a key is missing', () => {
    const map = new PathMap([['/a', undefined]]);
    expect([map.getOrInsert('/a/', 1), map.getOrInsert('/b', 2), map.getOrInsertComputed('/c/', String)]).to.deep.equal(
      [undefined, 2, '/c'],
    );
    expect(map.size).to.equal(3);
  });

  it('refuses a bad key and changes nothing', () => {
    const map = sample();
    for (const method of ['get', 'has', 'set', 'delete', 'closest', 'under', 'deleteUnder', 'getOrInsert']) {
      expect([outcome(() => map[method]('/..', 1)), outcome(() => map[method](undefined, 1))]).to.deep.equal([
        '!above-root',
        '!wrong-type',
      ]);
    }
    expect(map).to.deep.equal(sample());
  });

  it('deep-compares by content, whatever queries ran', () => {
    const queried = sample().set('/gone/x', 0);
    queried.deleteUnder('/gone');
    for (const [same, differs] of [
      [assert.deepStrictEqual, assert.notDeepStrictEqual],
      [(a, b) => expect(a).to.deep.equal(b), (a, b) => expect(a).not.to.deep.equal(b)],
    ]) {
      same(queried, sample());
      same(queried, new PathMap([...sample()].reverse()));
      differs(queried, sample().set('/a', 0));
      differs(queried, sample().set('/z', 0));
      differs(queried, new PathMap(sample(), { ignoreCase: true }));
      differs(new PathMap(), new PathSet());
    }
  });

  it('reads back its JSON', () => {
    const stored = '[["/b",1],["/a",2],["/a/x",3]]';
    expect(JSON.stringify(sample())).to.equal(stored);
    expect(new PathMap(JSON.parse(stored))).to.deep.equal(sample());
  });

  it('prints as a Map does', () => {
    const map = new PathMap([['/a', { b: 1 }]]);
    expect(inspect(map)).to.equal("PathMap(1) { UnixPath('/a') => { b: 1 } }");
    expect(inspect([map], { depth: 0 })).to.equal('[ [PathMap] ]');
    expect(inspect(map.set('/a', map), { depth: null })).to.equal("PathMap(1) { UnixPath('/a') => [Circular] }");
  });

  it('holds a key of 30,000 arcs', () => {
    const deep = P('/a'.repeat(30_000));
    const map = new PathMap([
      ['/a', 1],
      [deep, 2],
    ]);
    expect([map.closest(deep.join('b'))[1], map.closest(deep.parent)[1], [...map.under('/')].length]).to.deep.equal([
      2, 1, 2,
    ]);
    expect([map.deleteUnder('/a/a'), map.size]).to.deep.equal([1, 1]);
  });
});
