import { expect } from 'chai';
import fc from 'fast-check';
import { onEachImmer } from '../support/immer-copies.js';
import { law } from '../support/laws.js';

// A native collection has neither method, so it is copied as one would write it.
const clone = (each) => each.clone?.() ?? (each instanceof Map ? new Map(each) : new Set(each));
const filterMap = (map, keep) => map.filter?.(keep) ?? new Map([...map].filter(([, value]) => keep(value)));
const filterSet = (set, keep) => set.filter?.(keep) ?? new Set([...set].filter(keep));
const valueOf = (n) => ({ n, inner: { n } });

// Each step works on one of two places in the state, and a copy goes to either.
const STEPS = {
  clone: ({ map, set }, key, to) => Object.assign(to, { map: clone(map), set: clone(set) }),
  filter({ map, set }, key, to) {
    to.map = filterMap(map, ({ n }) => n % 2);
    to.set = filterSet(set, (path) => String(path) !== key);
  },
  change: ({ map }, key) => map.has(key) && map.get(key).n++,
  changeInner: ({ map }, key) => map.has(key) && map.get(key).inner.n++,
  put: ({ map, set }, key) => [map.set(key, valueOf(9)), set.add(key)],
  remove: ({ map, set }, key) => [map.delete(key), set.delete(key)],
};
const place = fc.constantFrom('x', 'y');
const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), place, fc.constantFrom('/a', '/b', '/c'), place);
const recipes = fc.array(step, { maxLength: 6 });

function follow(recipe, state) {
  for (const [name, from, key, to] of recipe) STEPS[name](state[from], key, state[to]);
}

const stateWith = (MapClass, SetClass) => ({
  x: { map: new MapClass(Object.entries({ '/a': valueOf(1), '/b': valueOf(2) })), set: new SetClass(['/a', '/b']) },
  y: { map: new MapClass([['/a', valueOf(3)]]), set: new SetClass(['/c']) },
});
// Without the order of the keys, which undo does not restore in a Map either.
const contentOf = (state) =>
  Object.values(state).map(({ map, set }) => [Object.fromEntries(map), [...set].map(String).sort()]);

onEachImmer('clone and filter', ({ PathMap, PathSet }, immer, { copy }) => {
  const { applyPatches, current, enablePatches, produce, produceWithPatches } = immer;
  enablePatches();

  law('the state is that of a Map and a Set, and patches replay and undo it', recipes, (given) => {
    // immer 10 can lose a change to a value that is in two maps, native ones too. So there a copy replaces its original.
    const recipe = copy === 'immer10' ? given.map(([name, from, key]) => [name, from, key, from]) : given;
    const plain = stateWith(Map, Set);
    const old = contentOf(stateWith(Map, Set));
    follow(recipe, plain);
    const next = contentOf(plain);

    const before = stateWith(PathMap, PathSet);
    const [after, patches, inverse] = produceWithPatches(before, (draft) => follow(recipe, draft));
    const states = [before, after, applyPatches(before, patches), applyPatches(after, inverse)];
    expect(states.map(contentOf)).to.deep.equal([old, next, next, old]);
  });

  it('a value that two maps share loses its patch in immer 10 alone, as with native ones', () => {
    function replayedWith(MapClass) {
      const before = stateWith(MapClass, Set);
      const [, patches] = produceWithPatches(before, ({ x, y }) => {
        x.map = clone(y.map);
        y.map.get('/a').n++;
      });
      return applyPatches(before, patches).y.map.get('/a').n;
    }
    if (copy === 'immer10') expect([PathMap, Map].map(replayedWith)).to.deep.equal([3, 3]);
    else expect(replayedWith(PathMap)).to.equal(4);
  });

  it('a recipe may return a copy, with its options', () => {
    const before = new PathMap(Object.entries({ '/A': valueOf(1), '/b': valueOf(2) }), { ignoreCase: true });
    const after = produce(before, (draft) => draft.filter(({ n }) => n === 1));
    expect(after.size).to.equal(1);
    expect(after.get('/a')).to.equal(before.get('/a'));
  });

  it('a copy changes nothing, and outlives its recipe unless its values are drafts', () => {
    const before = { sizes: new PathMap([['/a', 1]]), open: new PathSet(['/a']) };
    let copies;
    const after = produce(before, ({ sizes, open }) => {
      copies = [sizes.clone(), sizes.filter(Boolean), open.clone()];
    });
    expect(after).to.equal(before);
    expect(copies).to.deep.equal([before.sizes, before.sizes, before.open]);
  });

  for (const [title, derive] of Object.entries({ clone, filter: (map) => map.filter(Boolean) })) {
    it(`a map from a draft's ${title} ends with the recipe, unless it is in the state or made from current`, () => {
      let lost, kept;
      const after = produce(stateWith(PathMap, PathSet), ({ x, y }) => {
        x.map.get('/b').n++;
        [lost, kept, y.map] = [derive(x.map), derive(current(x.map)), derive(x.map)];
      });
      expect(() => [...lost.keys()]).to.throw('revoked');
      expect([kept, after.y.map]).to.deep.equal([after.x.map, after.x.map]);
      expect(kept.get('/b').n).to.equal(3);
    });
  }
});
