import { expect } from 'chai';
import fc from 'fast-check';
import {
  computed,
  isReactive,
  isReadonly,
  isRef,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  toRaw,
  watch,
  watchSyncEffect,
} from 'vue';
import { PathMap, PathSet } from '../../lib/index.js';
import { law } from '../support/laws.js';
import { P, table } from '../support/table.js';

describe('with Vue', () => {
  it('a path works in reactive state', () => {
    const state = reactive({ file: P('/a/b.ts') });
    const output = computed(() => state.file.withExt('js').name);
    expect(output.value).to.equal('b.js');
    state.file = state.file.withStem('c');
    expect([output.value, state.file.equals(P('/a/c.ts'))]).to.deep.equal(['c.js', true]);
  });

  it('the queries of a collection are reactive', () => {
    const [files, seen] = [reactive(new PathMap([['/a/x', 1]])), []];
    const stop = watchSyncEffect(() => seen.push([...files.under('/a')].join(' ')));
    files.set('/a/y', 2).set('/a/x', 3).delete('/a/y');
    stop();
    expect(seen).to.deep.equal(['/a/x,1', '/a/x,1 /a/y,2', '/a/x,3 /a/y,2', '/a/x,3']);
  });

  const key = fc.constantFrom('/a', '/b');
  const shared = { size: 1 };
  const call = (...methods) => fc.tuple(fc.constantFrom(...methods), key, fc.constantFrom(0, shared, reactive(shared)));
  const writes = call('set', 'set', 'delete', 'clear');
  const reads = call('get', 'has', 'keys', 'values', 'entries');

  law('an effect runs as often as with a Map', fc.oneof(reads, writes), fc.array(writes), (inEffect, later) => {
    const [plain, ours] = [Map, PathMap].map((Collection) => {
      const map = reactive(new Collection([['/a', shared]]));
      const apply = ([method, ...args]) => map[method](...args);
      let runs = 0;
      const stop = watchSyncEffect(() => {
        runs++;
        const result = apply(inEffect);
        if (result?.next) Array.from(result);
      });
      later.forEach(apply);
      stop();
      return [runs, [...toRaw(map)].map(([path, value]) => [String(path), value, isReactive(value)])];
    });
    expect(ours).to.deep.equal(plain);
  });

  const isKept = (value) => value !== 0;
  const copiers = {
    clone: [(map) => new Map(map), (map) => map.clone()],
    filter: [(map) => new Map([...map].filter(([, value]) => isKept(value))), (map) => map.filter(isKept)],
  };

  for (const [method, [copyPlain, copyOurs]] of Object.entries(copiers)) {
    law(`an effect sees through ${method} what it sees in a copy of a Map`, fc.array(writes), (later) => {
      function copiesSeen(Collection, copy) {
        const [map, seen] = [reactive(new Collection([['/a', shared]])), []];
        const stop = watchSyncEffect(() => seen.push(copy(map)));
        for (const [write, ...args] of later) map[write](...args);
        stop();
        return seen.map((each) => [...each].map(([path, value]) => [String(path), value, isReactive(value)]));
      }
      expect(copiesSeen(PathMap, copyOurs)).to.deep.equal(copiesSeen(Map, copyPlain));
    });
  }

  it("filter tracks what its callback reads, and a set's copies track its paths", () => {
    const { files, open } = reactive({ files: new PathMap([['/a', { size: 1 }]]), open: new PathSet() });
    const sizes = computed(() => [files.filter(({ size }) => size > 1).size]);
    const counts = computed(() => [open.clone().size, open.filter((path) => path.hasExt('ts')).size]);
    expect([...sizes.value, ...counts.value]).to.deep.equal([0, 0, 0]);
    files.clone().get('/a').size++;
    open.add('/a.ts').add('/b.js');
    expect([...sizes.value, ...counts.value]).to.deep.equal([1, 2, 1]);
  });

  it('a copy of a read-only map is writable, and its values stay read-only', () => {
    const view = readonly(new PathMap([['/a', {}]]));
    const copy = view.clone().set('/b', {});
    expect([view.size, copy.size, isReadonly(copy.get('/a'))]).to.deep.equal([1, 2, true]);
  });

  it("a copy holds no proxy of Vue's but its values", () => {
    const copy = reactive(new PathMap([['/a', 1]])).clone();
    expect([...copy.entriesByKey.values()].map(isReactive)).to.deep.equal([false]);
  });

  const questions = ['isDisjointFrom', 'isSubsetOf', 'isSupersetOf', 'intersection', 'difference'];
  const toggles = fc.array(fc.tuple(fc.nat(1), fc.constantFrom('/a', '/b', '/c')));

  law(
    'a set operation follows both sides',
    fc.constantFrom(...questions),
    fc.boolean(),
    toggles,
    (method, isMap, steps) => {
      const sides = reactive([new PathSet(), isMap ? new PathMap() : new PathSet()]);
      const answer = computed(() => JSON.stringify(sides[0][method](sides[1])));
      for (const [index, path] of steps) {
        const side = sides[index];
        if (!side.delete(path)) side[side instanceof PathMap ? 'set' : 'add'](path, 0);
        expect(answer.value).to.equal(JSON.stringify(new PathSet(sides[0])[method]([...sides[1].keys()])));
      }
    },
  );

  it("a set operation does not track a map's values", () => {
    const [map, seen] = [reactive(new PathMap([['/a', 1]])), []];
    const stop = watchSyncEffect(() => seen.push(new PathSet(['/a']).isSubsetOf(map)));
    map.set('/a', 2).delete('/a');
    stop();
    expect(seen).to.deep.equal([true, false]);
  });

  const noticesWrite = (deep) =>
    [Map, PathMap].map((Collection) => {
      const map = reactive(new Collection());
      let hasNoticed = false;
      const stop = watch(map, () => (hasNoticed = true), { deep, flush: 'sync' });
      map.set('/a', 1);
      stop();
      return hasNoticed;
    });

  table('watch of a Map and of a PathMap, by depth', noticesWrite, [
    [undefined, [true, true]],
    [2, [true, true]],
    [1, [true, false]],
    [false, [true, false]],
  ]);

  it('shallowReadonly lets a write through, which readonly and a Map do not', () => {
    const { warn } = console;
    // Vue warns of each write that it stops.
    console.warn = () => {};
    try {
      const maps = [shallowReadonly(new PathMap()), readonly(new PathMap()), shallowReadonly(new Map())];
      expect(maps.map((map) => map.set('/a', 1).size)).to.deep.equal([1, 0, 0]);
    } finally {
      console.warn = warn;
    }
  });

  it('add and deleteUnder subscribe no effect', () => {
    const open = reactive(new PathSet());
    const stop = watchSyncEffect(() => open.add('/a').deleteUnder('/b'));
    open.add('/b/c').delete('/a');
    stop();
    expect(open.toJSON()).to.deep.equal(['/b/c']);
  });

  it('a synchronous watcher may write', () => {
    const files = reactive(
      new PathMap([
        ['/a/1', 1],
        ['/a/2', 2],
      ]),
    );
    const stop = watchSyncEffect(() => {
      files.deleteUnder(files.size === 1 ? '/a' : '/none');
      for (const [path] of files.under('/tmp')) files.delete(path);
    });
    expect([files.getOrInsert('/tmp/x', 3), files.deleteUnder('/a')]).to.deep.equal([3, 1]);
    stop();
    expect([files.size, [...files.under('/')]]).to.deep.equal([0, []]);
  });

  it('an effect that queries does not make each write read all the keys', () => {
    const raw = new PathSet();
    let scans = 0;
    raw.pathsByKey.keys = function* () {
      scans++;
      yield* Map.prototype.keys.call(this);
    };
    const [open, counts] = [reactive(raw), []];
    const stop = watchSyncEffect(() => counts.push([...open.under('/a')].length));
    open.add('/b').add('/a/1').add('/c');
    stop();
    expect([scans, counts]).to.deep.equal([1, [0, 0, 1, 1]]);
  });

  it('values are reactive, and refs and special proxies are kept, as in a Map', () => {
    const kept = [readonly({}), shallowReactive({})];
    const map = reactive(new PathMap()).set('/ref', ref(1)).set('/0', kept[0]).set('/1', kept[1]);
    const size = computed(() => map.closest(`/a${'/b'.repeat(600)}`)?.[1].size);
    expect([size.value, isRef(map.get('/ref'))]).to.deep.equal([undefined, true]);
    const inserted = map.getOrInsert('/a', { size: 1 });
    expect(size.value).to.equal(1);
    inserted.size++;
    expect([size.value, map.get('/0') === kept[0], map.get('/1') === kept[1]]).to.deep.equal([2, true, true]);
  });

  it('a collection and its proxies agree', () => {
    const raw = new PathSet(['/a']);
    const views = [raw, reactive(raw), readonly(reactive(raw))];
    const contents = () => views.map((view) => [...view.under('/')].join());
    expect(contents()).to.deep.equal(['/a', '/a', '/a']);
    views[1].add('/b');
    raw.delete('/a');
    expect(contents()).to.deep.equal(['/b', '/b', '/b']);
  });
});
