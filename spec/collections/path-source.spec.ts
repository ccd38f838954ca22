import { expect } from 'chai';
import fc from 'fast-check';
import { enableMapSet, produce } from 'immer';
import { PathMap, PathSet } from '../../lib/index.js';
import { windows } from '../support/contexts.js';
import { law } from '../support/laws.js';
import { P } from '../support/table.js';

enableMapSet();

const QUESTIONS = ['isDisjointFrom', 'isSubsetOf', 'isSupersetOf'];
const PARTS = ['intersection', 'difference'];
const OPERATIONS = [...QUESTIONS, ...PARTS, 'union', 'symmetricDifference'];

const mapOf = (paths, options) =>
  new PathMap(
    paths.map((path) => [path, 0]),
    options,
  );
const setOf = (paths, options) => new PathSet(paths, options);
const answersOf = (set, other) => JSON.stringify(OPERATIONS.map((method) => set[method](other)));

/** Counts each lookup in the collection's inner Map, and each step of a walk over it. */
function countReads(collection, counter) {
  const { content } = collection;
  for (const method of ['keys', 'values', 'entries', Symbol.iterator]) {
    content[method] = function* () {
      for (const item of Map.prototype[method].call(this)) {
        counter.reads++;
        yield item;
      }
    };
  }
  content.has = (text) => {
    counter.reads++;
    return Map.prototype.has.call(content, text);
  };
  return collection;
}

describe('a collection as the other side of a set operation', () => {
  const paths = fc.array(fc.constantFrom('a', 'A', 'b', 'a\\b', 'a/b', '\u00e9', 'e\u0301').map(P), { maxLength: 5 });
  const options = fc.oneof(
    fc.record({ ignoreCase: fc.boolean(), ignoreUnicodeForm: fc.boolean() }),
    fc.constant(windows()),
  );
  const maker = fc.constantFrom(mapOf, setOf);

  law('gives the answers of a list of its keys', paths, options, paths, options, maker, (a, ours, b, theirs, make) => {
    const [set, other] = [setOf(a, ours), make(b, theirs)];
    expect(answersOf(set, other)).to.equal(answersOf(set, [...other.keys()]));
  });

  law('gives them inside an immer recipe too', paths, paths, maker, (a, b, make) => {
    const state = { set: setOf(a), other: make(b) };
    const next = produce(state, ({ set, other }) => {
      expect(answersOf(set, other)).to.equal(answersOf(setOf(a), b));
    });
    expect(next).to.equal(state);
  });

  it("is read through a map's own keys method, where it has one", () => {
    class WithoutHidden extends PathMap {
      *keys() {
        for (const path of super.keys()) if (!path.name.startsWith('.')) yield path;
      }
    }
    const map = new WithoutHidden(mapOf(['a', '.b']));
    expect(answersOf(setOf(['a', '.b']), map)).to.equal(answersOf(setOf(['a', '.b']), ['a']));
  });

  // One side's keys start within the other's or just past them, so that the sides nest, overlap or lie apart.
  const size = fc.constantFrom(0, 1, 3, 40);
  const range = (start, length) => Array.from({ length }, (_, index) => `/${start + index}`);
  const subclassOf = (keys, chosen) => new (class extends PathMap {})(mapOf(keys), chosen);
  const anyMaker = fc.constantFrom(mapOf, setOf, subclassOf);

  law(
    'is not copied, if it compares alike',
    size,
    size,
    size,
    options,
    anyMaker,
    (ours, theirs, start, chosen, make) => {
      const counter = { reads: 0 };
      const set = countReads(setOf(range(0, ours), chosen), counter);
      const other = countReads(make(range(start, theirs), chosen), counter);
      for (const method of [...QUESTIONS, ...PARTS]) {
        counter.reads = 0;
        set[method](other);
        const keysToRead = PARTS.includes(method) ? ours : Math.min(ours, theirs);
        // Each is one step and one lookup.
        expect(counter.reads, method).to.be.at.most(2 * keysToRead);
      }
    },
  );
});
