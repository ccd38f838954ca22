import { expect } from 'chai';
import fc from 'fast-check';
import { freeze } from 'immer';
import { PathMap, PathSet } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, pathOf } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

const key = pathOf(fc.constantFrom('a', 'A', 'a\\b', '\u00e9', 'e\u0301'));
const pairs = fc.array(fc.tuple(key, fc.constantFrom(0, 1, undefined, {})));
const options = fc.constantFrom(
  {},
  { ignoreCase: true },
  unix({ platform: 'macos' }),
  windows(),
  windows({ wildcards: true }),
);
const answer = fc.func(fc.constantFrom(true, false, 0, 'yes', undefined));

const keysOf = (entries) => entries.map(([path]) => path);
const makers = {
  PathMap: (entries, chosen) => new PathMap(entries, chosen),
  PathSet: (entries, chosen) => new PathSet(keysOf(entries), chosen),
};
const put = (collection, path) => (collection instanceof PathSet ? collection.add(path) : collection.set(path, 'new'));

/** Holds a copy to the entries of a plain Map, and to what the constructor makes of those with the same options. */
function expectCopyOf(plain, copy, make) {
  const [wanted, found] = [[...plain].flat(), [...copy.entries()].flat()];
  expect(found).to.have.ordered.members(wanted);
  expect(copy).to.deep.equal(make([...plain]));
}

for (const [name, make] of Object.entries(makers)) {
  describe(`a ${name} made from another`, () => {
    law('clone has the very keys and values of new Map, and the options', pairs, options, (entries, chosen) => {
      const original = make(entries, chosen);
      expectCopyOf(new Map(original.entries()), original.clone(), (each) => make(each, chosen));
    });

    law('filter keeps what the filter of an array keeps', pairs, options, answer, (entries, chosen, ask) => {
      const original = make(entries, chosen);
      const plain = new Map([...original.entries()].filter(([path]) => ask(String(path))));
      const part = original.filter((...args) => ask(String(args.at(-1))));
      expectCopyOf(plain, part, (each) => make(each, chosen));
    });

    law('a write to one side does not reach the other', pairs, key, fc.boolean(), (entries, path, writesCopy) => {
      const contentOf = (collection) => [[...collection], [...collection.under('/')], [...collection.under('.')]];
      for (const derive of [(each) => each.clone(), (each) => each.filter(() => true)]) {
        const original = make(entries);
        const before = contentOf(original);
        const [written, other] = writesCopy ? [derive(original), original] : [original, derive(original)];
        expect(contentOf(put(written, path))).to.deep.equal(contentOf(put(make(entries), path)));
        expect(contentOf(other)).to.deep.equal(before);
        written.clear();
        expect(contentOf(other)).to.deep.equal(before);
      }
    });

    it('reads strings as the original does', () => {
      const original = make([['C:\\Src\\*', 1]], windows({ wildcards: true }));
      for (const copy of [original.clone(), original.filter(() => true)]) {
        expect(outcome(() => [...put(copy, 'c:\\SRC\\*').keys()])).to.deep.equal(['/c:/Src/*']);
      }
    });

    it('is writable where the original is frozen', () => {
      const frozen = freeze(make([['/a', 1]]), true);
      expect([put(frozen.clone(), '/b').size, put(frozen.filter(Boolean), '/b').size]).to.deep.equal([2, 2]);
    });

    table('filter with no function', (keep) => make([]).filter(keep), [
      ['*.ts', '!wrong-type'],
      [undefined, '!wrong-type'],
    ]);
  });
}

describe('filter', () => {
  it('passes a path, or a value and its key, and nothing else', () => {
    const calls = [];
    function record(...args) {
      calls.push([this, ...args]);
    }
    new PathSet(['/a']).filter(record);
    new PathMap([['/b', 1]]).filter(record);
    expect(calls).to.deep.equal([
      [undefined, P('/a')],
      [undefined, 1, P('/b')],
    ]);
  });
});

describe('clone', () => {
  it('does not look into a value', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const map = new PathMap([['/a', proxy]]);
    revoke();
    expect(map.clone().get('/a') === proxy).to.equal(true);
  });
});

describe('a subclass', () => {
  const fail = () => expect.fail('the library called a member of the subclass');

  for (const [Base, content] of [
    [PathSet, ['/a']],
    [PathMap, [['/a', 1]]],
  ]) {
    it(`of ${Base.name} gives a plain one, whatever its own clone and filter do`, () => {
      class WithClone extends Base {
        clone = fail;
      }
      class WithFilter extends Base {
        filter = fail;
      }
      for (const copy of [new WithClone(content).filter(() => true), new WithFilter(content).clone()]) {
        expect([copy.constructor, copy.toJSON()]).to.deep.equal([Base, content]);
      }
    });
  }

  it('of PathSet keeps its set operations, whatever its own clone and filter do', () => {
    class Own extends PathSet {
      clone = fail;
      filter = fail;
    }
    const methods = ['union', 'intersection', 'difference', 'symmetricDifference'];
    const [left, right] = [new Own(['a', 'b']), new Own(['b', 'c'])];
    const results = methods.map((method) => left[method](right).toJSON().join(''));
    expect(results).to.deep.equal(['abc', 'b', 'a', 'ac']);
  });
});
