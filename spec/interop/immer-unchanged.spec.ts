import { expect } from 'chai';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { onEachImmer } from '../support/immer-copies.js';
import { law } from '../support/laws.js';

const KEYS = ['/a', '/a/é', '/c'];
const FOLDINGS = [
  { options: {}, respell: (key) => `${key}/` },
  { options: { ignoreCase: true }, respell: (key) => key.toUpperCase() },
  { options: { ignoreUnicodeForm: true }, respell: (key) => key.normalize('NFD') },
];

// The native collections skip these steps, since a read must make no difference.
const READS = {
  size: ({ map, set }) => [map.size, set.size],
  has: ({ map, set }, key) => [map.has(key), set.has(key)],
  get: ({ map }, key) => map.get(key),
  getOrInsert: ({ map }, key) => map.has(key) && map.getOrInsert(key, 9),
  getOrInsertComputed: ({ map }, key) => map.has(key) && map.getOrInsertComputed(key, () => 9),
  closest: ({ map, set }, key) => [map.closest(`${key}/x`), set.closest(`${key}/x`)],
  under: ({ map, set }, key) => [...map.under(key), ...set.under(key)],
  keys: ({ map, set }) => [...map.keys(), ...set.keys()],
  values: ({ map, set }) => [...map.values(), ...set.values()],
  entries: ({ map, set }) => [...map.entries(), ...set.entries()],
  iterator: ({ map, set }) => [...map, ...set],
  forEach: ({ map, set }) => [map.forEach(() => {}), set.forEach(() => {})],
  clone: ({ map, set }) => [map.clone(), set.clone()],
  filter: ({ map, set }) => [map.filter(Boolean), set.filter(Boolean)],
  toJSON: (state) => JSON.stringify(state),
  inspect: ({ map, set }) => [map, set].map((each) => each[inspect.custom](2, {})),
  ...Object.fromEntries(
    ['union', 'intersection', 'difference', 'symmetricDifference', 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].map(
      (name) => [name, ({ map, set }) => set[name](map)],
    ),
  ),
};

// `old` is the value that the key had before the recipe.
const WRITES = {
  writeBack: ({ map }, key) => map.has(key) && map.set(key, map.get(key)),
  restore: ({ map }, key, { old, isDraftable }) => isDraftable(old) || map.set(key, old),
  add: ({ set }, key) => set.add(key),
  put: ({ map }, key) => map.set(key, 1),
  change: ({ map }, key) => map.get(key)?.n !== undefined && map.get(key).n++,
  remove: ({ map, set }, key) => [map.delete(key), set.delete(key)],
};

// Without the order of the keys, which undo does not restore in a Map either.
const contentOf = ({ map, set }) => [
  KEYS.map((key) => [map.has(key), map.get(key), set.has(key)]),
  [map.size, set.size],
];

onEachImmer('a recipe that changes nothing', ({ PathMap, PathSet, UnixPath }, immer, { isPinned }) => {
  const { applyPatches, enablePatches, freeze, isDraftable, produce, produceWithPatches } = immer;
  enablePatches();

  const VALUES = [0, 1, 2.5, '', 'text', undefined, null, UnixPath.from('/v'), new Date(0), { n: 1 }, [{ n: 1 }]];

  /** Follows the steps on both kinds of collection, and tells whether each kind kept its old state. */
  function compare(pairs, steps, { options, respell }, isFrozen) {
    const olds = new Map(pairs);
    const keys = [...olds.keys()];
    const follow = (state, actions, spell) =>
      produceWithPatches(isFrozen ? freeze(state, true) : state, (draft) => {
        for (const [name, key] of steps) actions[name]?.(draft, spell(key), { old: olds.get(key), isDraftable });
      });

    const native = { map: new Map(pairs), set: new Set(keys) };
    const [nativeNext] = follow(native, WRITES, String);
    const ours = { map: new PathMap(pairs, options), set: new PathSet(keys, options) };
    const [next, patches, inverse] = follow(ours, { ...READS, ...WRITES }, respell);

    const states = [next, applyPatches(ours, patches), applyPatches(next, inverse), ours];
    expect(states.map(contentOf)).to.deep.equal([nativeNext, nativeNext, native, native].map(contentOf));
    return { native: nativeNext === native, ours: next === ours && patches.length === 0 };
  }

  for (const read of Object.keys(READS)) {
    it(`gives the old state after ${read}`, () => {
      for (const folding of FOLDINGS) {
        for (const value of VALUES) {
          for (const write of ['restore', 'writeBack', 'add']) {
            const steps = [read, write].map((name) => [name, '/a/é']);
            const kept = compare([['/a/é', value]], steps, folding, true);
            expect(kept, inspect({ value, write, folding })).to.deep.equal({ native: true, ours: true });
          }
        }
      }
    });
  }

  const key = fc.constantFrom(...KEYS);
  const pairs = fc.array(fc.tuple(key, fc.constantFrom(...VALUES)), { minLength: 2, maxLength: 6 });
  // Most steps leave a present key as it is, or few recipes would change nothing.
  const name = fc.oneof(
    ...[Object.keys(READS), ['restore', 'writeBack'], Object.keys(WRITES)].map((names) => fc.constantFrom(...names)),
  );
  const steps = fc.array(fc.tuple(name, key), { maxLength: 8 });

  law(
    'the state is kept where that of a Map and a Set is, and patches replay and undo',
    pairs,
    steps,
    fc.constantFrom(...FOLDINGS),
    fc.boolean(),
    (...given) => {
      const { native, ours } = compare(...given);
      expect(ours).to.equal(native);
    },
  );

  it('writing back an object of the old state gives equal content', () => {
    for (const { options } of FOLDINGS) {
      for (const read of Object.values(READS)) {
        const before = { map: new PathMap([['/a', { n: 1 }]], options), set: new PathSet() };
        const after = produce(before, (draft) => {
          read(draft, '/a');
          draft.map.set('/a', before.map.get('/a'));
        });
        expect(after).to.deep.equal(before);
      }
    }
  });

  it('setting a constant again can give a new state, unless it is read from the draft', () => {
    const constant = { n: 1 };
    const setConstant = produce((draft) => void draft.set('/a', constant));
    const once = setConstant(new PathMap([], { ignoreCase: true }));
    if (isPinned) expect(setConstant(once)).not.to.equal(once);
    expect(setConstant(once)).to.deep.equal(once);
    expect(produce(once, (draft) => void draft.set('/a', draft.get('/a')))).to.equal(once);
  });

  it('stores -0 in place of 0', () => {
    const after = produce(new PathMap([['/a', 0]]), (draft) => void draft.set('/a', -0));
    expect(after.get('/a')).to.deep.equal(-0);
  });
});
