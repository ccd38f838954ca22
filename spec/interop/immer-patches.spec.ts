import { expect } from 'chai';
import fc from 'fast-check';
import { onEachImmer } from '../support/immer-copies.js';
import { law } from '../support/laws.js';

// A place is a key of the map, or a field in the rest of the state.
const isKey = (place) => place.startsWith('/');
const read = ({ map, rest }, place) => (isKey(place) ? map.get(place) : rest[place]);
const write = ({ map, rest }, place, value) => (isKey(place) ? map.set(place, value) : (rest[place] = value));
const remove = ({ map, rest }, place) => (isKey(place) ? map.delete(place) : Reflect.deleteProperty(rest, place));

const STEPS = {
  change: (state, from, value) => value.n++,
  changeInner: (state, from, value) => value.inner.n++,
  move: (state, from, value, to) => [remove(state, from), write(state, to, value)],
  copy: (state, from, value, to) => write(state, to, { n: value.n, inner: { ...value.inner } }),
  share: (state, from, value, to) => write(state, to, value),
  remove,
};
const place = fc.constantFrom('/a', '/b', '/c', 'x', 'y');
const recipes = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), place, place));

function follow(recipe, state) {
  for (const [step, from, to] of recipe) if (read(state, from)) STEPS[step](state, from, read(state, from), to);
}

const valueOf = (n) => ({ n, inner: { n } });
const stateWith = (MapClass) => ({
  map: new MapClass(Object.entries({ '/a': valueOf(10), '/b': valueOf(20) })),
  rest: { x: valueOf(30) },
});
// Without the order of the keys, which undo does not restore in a Map either.
const contentOf = ({ map, rest }) => ({ ...Object.fromEntries(map), ...rest });

function plainStateAfter(recipe) {
  const state = stateWith(Map);
  follow(recipe, state);
  return state;
}

function stepsThatUnshare(state) {
  return Object.entries(contentOf(state))
    .filter(([, value], index, all) => all.slice(0, index).some(([, earlier]) => earlier === value))
    .map(([place]) => ['remove', place]);
}

onEachImmer('patches', ({ PathMap }, immer, { copy, version, isPinned }) => {
  const { applyPatches, current, enablePatches, produceWithPatches } = immer;
  enablePatches();

  function outcomesOf(recipe, MapClass = PathMap) {
    const before = stateWith(MapClass);
    const [after, patches, inverse] = produceWithPatches(before, (draft) => void recipe(draft));
    const [next, replayed, undone] = [after, applyPatches(before, patches), applyPatches(after, inverse)].map(
      contentOf,
    );
    return { next, replayed, undone };
  }
  const old = contentOf(stateWith(Map));

  function expectReplayAndUndo(recipe) {
    const next = contentOf(plainStateAfter(recipe));
    expect(outcomesOf((draft) => follow(recipe, draft))).to.deep.equal({ next, replayed: next, undone: old });
  }

  law('replay gives the new state and undo the old, if each object ends in one place', recipes, (recipe) => {
    expectReplayAndUndo([...recipe, ...stepsThatUnshare(plainStateAfter(recipe))]);
  });

  if (version.localeCompare('11.2.26', 'en', { numeric: true }) >= 0) {
    law('from immer 11.2.26 on, an object may end in several places', recipes, expectReplayAndUndo);
  }

  const changed = { ...valueOf(10), n: 11 };
  const next = { ...old, '/a': changed, '/c': changed };
  const changeAndStore = (store, MapClass) =>
    outcomesOf(({ map }) => {
      map.get('/a').n++;
      map.set('/c', store(map.get('/a')));
    }, MapClass);

  it('a changed value in two places reaches the new state, but loses its patch in an older immer 11', () => {
    const outcomes = changeAndStore((value) => value);
    expect(outcomes.next).to.deep.equal(next);
    if (isPinned) expect(outcomes.undone['/a']).to.deep.equal(copy === 'immer10' ? old['/a'] : changed);
  });

  it('a native Map keeps it', () => {
    expect(changeAndStore((value) => value, Map)).to.deep.equal({ next, replayed: next, undone: old });
  });

  it('storing current(value) keeps it', () => {
    expect(changeAndStore(current)).to.deep.equal({ next, replayed: next, undone: old });
  });

  if (copy === 'immer10') {
    it('immer 10 loses a patch if the second place is an earlier key, as with a native Map', () => {
      const recipe = ({ map }) => map.set('/a', map.get('/b')).get('/b').n++;
      for (const MapClass of [PathMap, Map]) {
        const { next, replayed } = outcomesOf(recipe, MapClass);
        expect([next['/b'].n, replayed['/b'].n]).to.deep.equal([21, 20]);
      }
    });
  }
});
