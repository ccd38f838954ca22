import { expect } from 'chai';
import { law, path } from '../support/laws.js';
import { P } from '../support/table.js';

describe('hashCode', () => {
  law('is a signed 32-bit integer', path, (p) => {
    expect(p.hashCode()).to.equal(p.hashCode() | 0);
  });

  // Users may have stored a hash, so its value is part of the answer.
  law("is FNV-1a with MurmurHash3's finalizer, as worked out in whole numbers", path, (p) => {
    const times = (a, b) => BigInt.asUintN(32, a * b);
    const shifted = (value, bits) => value ^ (value >> bits);
    const units = p.canonical.split('').map((unit) => BigInt(unit.charCodeAt(0)));
    const fnv = units.reduce((state, unit) => times(state ^ unit, 16_777_619n), 2_166_136_261n);
    const mixed = shifted(times(shifted(times(shifted(fnv, 16n), 0x85ebca6bn), 13n), 0xc2b2ae35n), 16n);
    expect(p.hashCode()).to.equal(Number(BigInt.asIntN(32, mixed)));
  });

  it('sets each bit for about half of a run of similar paths, with next to no collisions', () => {
    const hashes = Array.from({ length: 10_000 }, (_, i) => P(`/src/file${i}.ts`).hashCode());
    expect(new Set(hashes).size).to.be.above(9_997);
    for (let bit = 0; bit < 32; bit++) {
      expect(hashes.filter((hash) => (hash >>> bit) & 1).length).to.be.within(4_800, 5_200);
    }
  });
});
