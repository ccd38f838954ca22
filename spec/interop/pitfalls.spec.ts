import { configureStore, isPlain } from '@reduxjs/toolkit';
import { expect } from 'chai';
import lodash from 'lodash';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareValue } from 'pg/lib/utils';
import { PathError, PathMap, PathSet, UnixPath } from '../../lib/index.js';
import { law, path } from '../support/laws.js';
import { errorOf, P, table } from '../support/table.js';

describe("the manual's pitfalls of other libraries, each with its way round", () => {
  // `prepareValue` gives the text that the driver sends to the server for a parameter.
  describe('node-postgres', () => {
    it("sends a path with JSON's quotes, which from takes for a part of its names", () => {
      const stored = prepareValue(P('/a/b'));
      expect(stored).to.equal('"/a/b"');
      expect(P(stored).arcs).to.deep.equal(['"', 'a', 'b"']);
    });

    law('a lookup by an equal path sends what was stored, and one by its text does not', path, (p) => {
      const stored = prepareValue(p);
      expect(prepareValue(P(p.canonical))).to.equal(stored);
      expect(prepareValue(p.toJSON())).not.to.equal(stored);
    });

    law('toJSON is sent as it is, and from revives it', path, (p) => {
      expect(prepareValue(p.toJSON())).to.equal(p.canonical);
      expect(P(prepareValue(p.toJSON()))).to.deep.equal(p);
    });

    // A `toPostgres` method would break this, and with it every jsonb column that is given a path.
    law('a path is sent as JSON, so JSON.parse reads such a row', path, (p) => {
      expect(P(JSON.parse(prepareValue(p)))).to.deep.equal(p);
    });
  });

  const file = P('/a');
  for (const [empty, filled] of [
    [new PathSet(), new PathSet([file])],
    [new PathMap(), new PathMap([[file, file]])],
  ]) {
    it(`chai and lodash take a ${empty.constructor.name} for a plain object`, () => {
      expect(() => expect(empty).not.to.be.empty).not.to.throw();
      expect(filled).not.to.include(file);
      expect([empty, filled].map(lodash.isEmpty)).to.deep.equal([false, false]);
      expect([empty.size, filled.size, filled.has(file)]).to.deep.equal([0, 1, true]);
    });
  }

  /** Dispatches a value that the reducer stores, and tells where Redux warns of it. */
  function reduxWarnsOf(payload, serializableCheck) {
    const store = configureStore({
      reducer: (state = {}, action) => (action.type === 'open' ? { field: action.payload } : state),
      // Redux also warns where its check is slow, which says nothing about the state.
      middleware: (defaults) =>
        defaults({ serializableCheck: { ...serializableCheck, warnAfter: Infinity }, immutableCheck: false }),
    });
    const { error } = console;
    const messages = [];
    console.error = (message) => messages.push(message);
    try {
      store.dispatch({ type: 'open', payload });
    } finally {
      console.error = error;
    }
    return messages.map((message) => /non-serializable value was detected in \w+ (action|state)/.exec(message)[1]);
  }

  const both = ['action', 'state'];
  const isSerializable = (v) => isPlain(v) || UnixPath.isUnixPath(v);
  const orCollection = (v) => isSerializable(v) || v instanceof PathSet || v instanceof PathMap;

  table("Redux Toolkit's check", reduxWarnsOf, [
    ...[file, new PathSet([file]), new PathMap([[file, 1]])].flatMap((value) => [
      [value, {}, both],
      [value.toJSON(), {}, []],
      [value, { ignoredPaths: ['field'] }, ['action']],
      [value, { ignoredPaths: ['field'], ignoredActionPaths: ['payload'] }, []],
      [value, { isSerializable }, value === file ? [] : both],
      [value, { isSerializable: orCollection }, value === file ? [] : both],
    ]),
    [{ plain: 1 }, { isSerializable }, []],
    [{ plain: 1 }, { isSerializable: UnixPath.isUnixPath }, both],
  ]);

  it('node:fs makes one file of two names with half a surrogate pair', () => {
    const folder = mkdtempSync(join(tmpdir(), 'surrogates-'));
    try {
      for (const name of ['a\ud800', 'a\udc00']) writeFileSync(join(folder, P(name).toNative()), '');
      expect(readdirSync(folder)).to.deep.equal(['a\ufffd']);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('structuredClone makes a PathError a plain Error, without its code', () => {
    const original = errorOf(() => P('/..'));
    const { error, code } = structuredClone({ error: original, code: original.code });
    expect(error).to.be.instanceOf(Error).but.not.instanceOf(PathError);
    expect([error.name, error.message, error.code]).to.deep.equal(['Error', original.message, undefined]);
    expect(code).to.equal('above-root');
  });
});
