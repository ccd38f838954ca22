import { expect } from 'chai';
import fc from 'fast-check';
import { klona } from 'klona/full';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { closestKey, keysUnder } from '../../lib/collections/key-index.js';
import { KeyTree } from '../../lib/collections/key-tree.js';
import { PathSet } from '../../lib/index.js';
import { commonName, law, pathOf } from '../support/laws.js';

describe('the key index', () => {
  const key = pathOf(commonName).map(String);

  law('probing ancestors finds what the tree finds', fc.array(key), key, (keys, query) => {
    expect(closestKey(new Map(keys.map((each) => [each, 0])), query)).to.equal(new KeyTree(keys).closest(query));
  });

  law('scanning a frozen Map finds what the tree finds', fc.array(key), key, (keys, query) => {
    const frozen = Object.freeze(new Map(keys.map((each) => [each, 0])));
    expect(keysUnder(frozen, query)).to.have.members(new KeyTree(keys).under(query));
  });

  const behindProxy = (map) =>
    new Proxy(map, { get: (_, name) => (name === 'size' ? map.size : map[name]?.bind(map)) });
  for (const [title, wrap] of Object.entries({ plain: (map) => map, sealed: Object.freeze, proxied: behindProxy })) {
    it(`follows writes made straight to a ${title} Map`, () => {
      const keys = wrap(new Map([['/a', 0]]));
      const deep = '/b'.repeat(1000);
      for (let i = 0; i < 2; i++) expect(keysUnder(keys, '/')).to.deep.equal(['/a']);
      keys.set('/b', 0).delete('/a');
      expect([keysUnder(keys, '/'), closestKey(keys, deep)]).to.deep.equal([['/b'], '/b']);
      keys.clear();
      expect([keysUnder(keys, '/'), closestKey(keys, deep)]).to.deep.equal([[], undefined]);
    });
  }

  it('stays apart from a clone that copies the methods of its Map', () => {
    const set = new PathSet(['/a/1', '/b/1']);
    const listed = (each) => [...each.under('/')].join();
    listed(set);
    const clone = klona(set);
    clone.add('/c').delete('/a/1');
    expect([listed(set), listed(clone), listed(clone.add('/d'))]).to.deep.equal(['/a/1,/b/1', '/b/1,/c', '/b/1,/c,/d']);
    clone.clear();
    expect([set.toJSON(), listed(clone)]).to.deep.equal([['/a/1', '/b/1'], '']);
  });

  it('gives memory back when keys are deleted', () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const megabytesUsed = () => {
      collectGarbage();
      return process.memoryUsage().heapUsed / 1e6;
    };
    const set = new PathSet(['/kept']);
    const before = megabytesUsed();
    // Left unpruned, these 100,000 branches would hold over 20 MB.
    for (let i = 0; i < 100; i++) set.add(`/${i}${'/a'.repeat(1000)}`).deleteUnder(`/${i}`);
    expect(megabytesUsed() - before).to.be.below(5);
    expect([...set.under('/')]).to.have.length(1);
  });

  it('reads the whole collection once, however writes and queries alternate', () => {
    const set = new PathSet(['/a/1', '/b/1']);
    let scans = 0;
    set.pathsByKey.keys = function () {
      scans++;
      return Map.prototype.keys.call(this);
    };
    for (let i = 0; i < 20; i++) {
      expect([...set.add(`/c/${i}`).add('/a/1').under('/c')]).to.have.length(1);
      expect([set.deleteUnder('/c'), set.delete('/missing')]).to.deep.equal([1, false]);
    }
    expect(scans).to.equal(1);
  });
});
