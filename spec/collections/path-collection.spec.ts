import { expect } from 'chai';
import fc from 'fast-check';
import { applyPatches, enableMapSet, enablePatches, produce, produceWithPatches } from 'immer';
import { effect, reactive, stop } from 'vue';
import { PathMap, PathSet, UnixPath } from '../../lib/index.js';
import { law, pathOf } from '../support/laws.js';
import { P } from '../support/table.js';

enableMapSet();
enablePatches();

// The model is a list of [path, value] pairs, searched from end to end.
const key = pathOf(fc.constantFrom('a', 'A', 'ab', '\u00e9', 'e\u0301'));
const find = (model, p) => model.pairs.find(([each]) => each.equals(p, model.options));
const below = (model, p) => model.pairs.filter(([each]) => each.startsWith(p, model.options));
const shown = (real, pair) => (real instanceof PathSet ? pair?.[0] : pair);

const steps = {
  put(model, real, p, value) {
    if (real instanceof PathSet) real.add(p);
    else real.set(String(p), value);
    const old = find(model, p);
    model.pairs = old
      ? model.pairs.map((pair) => (pair === old ? [old[0], value] : pair))
      : [...model.pairs, [p, value]];
  },
  get(model, real, p) {
    expect(real.has(p)).to.equal(find(model, p) !== undefined);
    if (real instanceof PathMap) expect(real.get(p)).to.equal(find(model, p)?.[1]);
  },
  delete(model, real, p) {
    const old = find(model, p);
    expect(real.delete(p)).to.equal(old !== undefined);
    model.pairs = model.pairs.filter((pair) => pair !== old);
  },
  closest(model, real, p) {
    const nearest = [p, ...p.ancestors()].map((each) => find(model, each)).find(Boolean);
    expect(real.closest(p)).to.deep.equal(shown(real, nearest));
  },
  under(model, real, p) {
    const sorted = below(model, p).sort(([a], [b]) => UnixPath.compare(a, b));
    expect([...real.under(p)]).to.deep.equal(sorted.map((pair) => shown(real, pair)));
  },
  deleteUnder(model, real, p) {
    const doomed = below(model, p);
    expect(real.deleteUnder(p)).to.equal(doomed.length);
    model.pairs = model.pairs.filter((pair) => !doomed.includes(pair));
  },
  clear(model, real) {
    real.clear();
    model.pairs = [];
  },
};

function expectSame(model, real) {
  expect([real.size, ...real]).to.deep.equal([model.pairs.length, ...model.pairs.map((pair) => shown(real, pair))]);
  for (const top of ['/', '.', '..']) steps.under(model, real, P(top));
}

const drivers = {
  directly(model, box, step) {
    step(box.real);
  },
  'inside produce'(model, box, step) {
    const [oldModel, oldReal] = [{ ...model }, box.real];
    box.real = produce(box.real, (draft) => {
      expectSame(model, draft);
      step(draft);
      expectSame(model, draft);
    });
    expectSame(oldModel, oldReal);
  },
  'by patches to a queried draft'(model, box, step) {
    const oldModel = { ...model };
    const [, patches] = produceWithPatches(box.real, (draft) => void step(draft));
    box.real = produce(box.real, (draft) => {
      expectSame(oldModel, draft);
      applyPatches(draft, patches);
      expectSame(model, draft);
    });
  },
  'through Vue, under a synchronous watcher'(model, box, step) {
    const [real, seen] = [reactive(box.real), []];
    const watcher = effect(() => seen.push([[...real], ['/', '.', '..', '../..'].map((top) => [...real.under(top)])]));
    step(real);
    stop(watcher);
    const keyOf = (item) => (real instanceof PathSet ? item : item[0]);
    for (const [all, found] of seen) {
      expect(found.flat()).to.have.deep.members(all.filter((item) => !keyOf(item).canonical.startsWith('../../..')));
    }
    expect(seen.at(-1)[0]).to.deep.equal([...box.real]);
  },
};

// One collection passes through all four ways, as each leaves its own traces. Vue does not wrap what is frozen.
drivers['in all these ways'] = (model, box, step, turn) => {
  const drive = Object.values(drivers)[turn];
  if (Object.isFrozen(box.real) && (turn === 0 || turn === 3)) box.real = new box.real.constructor(box.real, box.real);
  drive(model, box, step);
};

const stepName = fc.constantFrom(...Array(8).fill('put'), ...Object.keys(steps));
const options = fc.record({ ignoreCase: fc.boolean(), ignoreUnicodeForm: fc.boolean() });

for (const Collection of [PathMap, PathSet]) {
  describe(`${Collection.name} against a naive model`, () => {
    for (const [how, drive] of Object.entries(drivers)) {
      const command = fc.tuple(stepName, key, fc.nat(3), fc.nat(3)).map(([step, p, value, turn]) => ({
        check: () => true,
        run(model, box) {
          drive(model, box, (real) => steps[step](model, real, p, value), turn);
          expectSame(model, box.real);
        },
        toString: () => `${step}(${p}, ${value})`,
      }));

      law(
        `agrees when changed ${how}`,
        options,
        fc.commands([command], { maxCommands: 20, size: 'max' }),
        (chosen, commands) => {
          fc.modelRun(
            () => ({ model: { pairs: [], options: chosen }, real: { real: new Collection([], chosen) } }),
            commands,
          );
        },
      );
    }
  });
}
