import { expect } from 'chai';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { law } from '../support/laws.js';

const load = createRequire(__filename);

/** New instances of the modules, as a process with that NODE_ENV gets them. immer picks its build as it loads. */
function loadIn(mode, ...names) {
  const [env, cache] = [process.env, { ...load.cache }];
  for (const file of Object.keys(cache)) Reflect.deleteProperty(load.cache, file);
  process.env = { ...env, NODE_ENV: mode };
  try {
    return names.map((name) => load(name));
  } finally {
    process.env = env;
    for (const file of Object.keys(load.cache)) Reflect.deleteProperty(load.cache, file);
    Object.assign(load.cache, cache);
  }
}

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

for (const mode of ['development', 'production']) {
  for (const copy of ['immer10', 'immer-11-1-3', 'immer-11-1-21', 'immer']) {
    describe(`in an application on ${copy}, built for ${mode}`, () => {
      const [{ PathMap, PathSet }, { enableMapSet, isDraft, produce }] = loadIn(mode, 'unix-path', copy);
      enableMapSet();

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

      it('runs that build of immer', () => {
        expect(() => produce({}, 0)).to.throw(mode === 'production' ? 'minified error' : 'must be a function');
      });

      it("writing back the base's value undoes a change to it", () => {
        const recipe = ['change', 'restore'].map((step) => [step, '/a']);
        const [next, base] = statesAround(recipe, PathMap, PathSet);
        expect(next).to.deep.equal(base);
      });

      law('the state is that of a Map and a Set', steps, (recipe) => {
        expect(statesAround(recipe, PathMap, PathSet)).to.deep.equal(statesAround(recipe, Map, Set));
      });
    });
  }
}
