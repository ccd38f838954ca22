import { expect } from 'chai';
import fc from 'fast-check';
import { loadIn, onEachImmer } from '../support/immer-copies.js';
import { law } from '../support/laws.js';

const STEPS = {
  read: ({ map }, key) => map.get(key),
  change: ({ map }, key, { isDraft }) => isDraft(map.get(key)) && map.get(key).n++,
  restore: ({ map }, key, { base }) => map.set(key, base.map.get(key)),
  replace: ({ map }, key) => map.set(key, { n: 9 }),
  copy: ({ map }, key) => map.set(key, map.get('/b')),
  remove: ({ map, set }, key) => [map.delete(key), set.delete(key)],
  add: ({ set }, key) => set.add(key),
};
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.constantFrom('/a', '/b', '/c')));

onEachImmer('in an application', ({ PathMap, PathSet }, { isDraft, produce }, { mode, isPinned }) => {
  function statesAround(recipe, MapClass, SetClass) {
    const base = {
      map: new MapClass(Object.entries({ '/a': { n: 1 }, '/b': { n: 5 } })),
      set: new SetClass(['/a']),
    };
    const next = produce(base, (draft) => {
      for (const [step, key] of recipe) STEPS[step](draft, key, { base, isDraft });
    });
    return JSON.parse(JSON.stringify([next, base].map(({ map, set }) => [[...map], [...set].map(String).sort()])));
  }

  // Every copy is loaded in the same way, but only a pinned one is sure to keep its wording.
  if (isPinned) {
    it('runs that build of immer', () => {
      expect(() => produce({}, 0)).to.throw(mode === 'production' ? 'minified error' : 'must be a function');
    });
  }

  it("writing back the base's value undoes a change to it", () => {
    const recipe = ['change', 'restore'].map((step) => [step, '/a']);
    const [next, base] = statesAround(recipe, PathMap, PathSet);
    expect(next).to.deep.equal(base);
  });

  law('the state is that of a Map and a Set', steps, (recipe) => {
    expect(statesAround(recipe, PathMap, PathSet)).to.deep.equal(statesAround(recipe, Map, Set));
  });
});

// As under `import`, which gets immer unminified, while the application's `require` gets it minified.
describe('with two copies of immer that name their fields differently', () => {
  const [{ PathMap }] = loadIn('development', 'unix-path');
  const [ours, pinned] = loadIn('production', 'immer', 'immer-11-1-21');
  for (const immer of [ours, pinned]) immer.enableMapSet();

  function oldAndNewAfter({ produce }, recipe) {
    const old = { n: 1 };
    const next = produce(new PathMap([['/a', old]]), (map) => void recipe(map, old));
    return [old.n, next.get('/a').n];
  }

  it('an object of the old state may not be drafted once it is put in, so put in a new one', () => {
    expect(oldAndNewAfter(pinned, (map, old) => map.set('/a', old).get('/a').n++)).to.deep.equal([2, 2]);
    for (const immer of [ours, pinned]) {
      expect(oldAndNewAfter(immer, (map, old) => map.set('/a', { ...old, n: old.n + 1 }))).to.deep.equal([1, 2]);
    }
  });

  it('a recipe that changes nothing gives the old state', () => {
    const before = new PathMap(Object.entries({ '/a': 5, '/b': { n: 1 } }));
    expect(ours.produce(before, (map) => map.forEach((value, key) => map.set(key, value)))).to.equal(before);
  });
});
