import { expect } from 'chai';
import fc from 'fast-check';
import { applyPatches, current, enableMapSet, enablePatches, isDraft, produce, produceWithPatches } from 'immer';
import { PathMap, PathSet } from '../../lib/index.js';
import { law } from '../support/laws.js';
import { errorOf, P } from '../support/table.js';

enableMapSet();
enablePatches();

const frozenState = () =>
  produce(
    {
      files: new PathMap([
        ['/a/x', { size: 1 }],
        ['/b', { size: 2 }],
      ]),
      open: new PathSet(['/a/x']),
    },
    () => undefined,
  );

describe('with immer', () => {
  it('a path is an atomic leaf in state and in patches', () => {
    const [before, next] = [{ file: P('/a.ts') }, P('/a.js')];
    const [after, patches, inverse] = produceWithPatches(before, (draft) => {
      expect(isDraft(draft.file)).to.equal(false);
      draft.file = next;
    });
    expect(patches).to.deep.equal([{ op: 'replace', path: ['file'], value: next }]);
    expect(applyPatches(before, patches).file).to.equal(next);
    expect(applyPatches(after, inverse).file).to.equal(before.file);
  });

  it('edit works inside another recipe', () => {
    const after = produce({ file: P('/a/b') }, (draft) => {
      draft.file = draft.file.edit(({ arcs }) => arcs.reverse());
    });
    expect(after.file).to.deep.equal(P('/b/a'));
  });

  const ways = {
    get: (files) => files.get('/a/x'),
    closest: (files) => files.closest('/a/x/y')[1],
    under: (files) => [...files.under('/a')][0][1],
    values: (files) => [...files.values()][0],
  };
  for (const [way, reach] of Object.entries(ways)) {
    it(`a value reached through ${way} is drafted`, () => {
      const before = frozenState();
      const after = produce(before, (draft) => void reach(draft.files).size++);
      expect([before.files.get('/a/x'), after.files.get('/a/x')]).to.deep.equal([{ size: 1 }, { size: 2 }]);
      expect(after.files.get('/b')).to.equal(before.files.get('/b'));
      expect(after.files).to.be.instanceOf(PathMap);
    });
  }

  it('a drafted value can move to another key', () => {
    const after = produce(frozenState(), ({ files }) => {
      files.set('/c', files.get('/b')).delete('/b');
      files.get('/c').size = 9;
      expect(current(files).closest('/c/d')[1]).to.deep.equal({ size: 9 });
    });
    expect(after.files.toJSON()).to.deep.equal([
      ['/a/x', { size: 1 }],
      ['/c', { size: 9 }],
    ]);
  });

  it('queries and empty writes keep the state identical', () => {
    const before = frozenState();
    const after = produce(before, ({ files, open }) => {
      files.set('/b', files.get('/b')).deleteUnder('/none');
      files.set('/a/x', before.files.get('/a/x'));
      open.add('/a/x/').closest('/a');
    });
    expect(after).to.equal(before);
  });

  it('restoring a value gives a patch only if the spelling of its key has changed', () => {
    const before = new PathMap([['/a', 1]], { ignoreCase: true });
    const [same, none] = produceWithPatches(before, (draft) => void draft.set('/A', 2).set('/A', 1));
    const [respelled, patches] = produceWithPatches(before, (draft) => {
      draft.delete('/a');
      draft.set('/A', 2).set('/a', 1);
    });
    expect([same.toJSON(), none.length]).to.deep.equal([[['/a', 1]], 0]);
    expect([respelled.toJSON(), patches.length]).to.deep.equal([[['/A', 1]], 1]);
  });

  it('patches of collections apply and undo', () => {
    const before = frozenState();
    const [after, patches, inverse] = produceWithPatches(before, ({ files, open }) => {
      files.set('/c', { size: 3 }).deleteUnder('/a');
      open.add('/c');
    });
    expect(applyPatches(before, patches)).to.deep.equal(after);
    expect(applyPatches(after, inverse)).to.deep.equal(before);
  });

  const key = fc.constantFrom('/a', '/a/b', '/c');
  const value = fc.constantFrom(0, 1, { size: 1 });
  const pairs = fc.array(fc.tuple(key, value), { maxLength: 4 });
  const writes = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'delete', 'clear'), key, value), { maxLength: 5 });

  law('patches replay on another state as those of a Map do', pairs, pairs, writes, (first, second, steps) => {
    const [plain, ours] = [Map, PathMap].map((Collection) => {
      const before = new Collection(first);
      const [after, patches] = produceWithPatches(before, (draft) => {
        for (const [method, ...args] of steps) draft[method](...args);
      });
      const replayed = applyPatches(new Collection(second), patches);
      const answers = ['/a', '/a/b', '/c'].map((each) => [replayed.has(each), replayed.get(each)]);
      return [after === before, patches.length, [...replayed.keys()].map(String), answers];
    });
    expect(ours).to.deep.equal(plain);
  });

  it('patches reach the index of a collection that the recipe itself made', () => {
    const [, patches] = produceWithPatches(frozenState(), ({ open }) => void open.add('/c').delete('/a/x'));
    produce(frozenState(), (draft) => {
      draft.open = new PathSet(['/a/x']);
      expect([...draft.open.under('/')].join()).to.equal('/a/x');
      applyPatches(draft, patches);
      expect([...draft.open.under('/')].join()).to.equal('/c');
    });
  });

  it('changing frozen state outside produce throws and changes nothing', () => {
    const { files, open } = frozenState();
    const native = produce(new Map(), () => undefined);
    const { message } = errorOf(() => native.set('/c', {}));
    for (const change of [
      () => files.set('/c', {}),
      () => files.set('/b', {}),
      () => files.delete('/b'),
      () => files.deleteUnder('/a'),
      () => files.clear(),
      () => open.add('/c'),
    ]) {
      expect(change).to.throw(message);
    }
    expect([[...files.under('/')].length, open.size]).to.deep.equal([2, 1]);
  });
});
