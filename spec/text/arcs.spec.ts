import { expect } from 'chai';
import fc from 'fast-check';
import { UnixPath } from '../../lib/index.js';
import { law, path } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('arcs', () => {
  table('arcs and explode', (text) => [P(text).arcs, P(text).explode()], [
    [
      '/a/b',
      [
        ['a', 'b'],
        ['', 'a', 'b'],
      ],
    ],
    ['/', [[], ['', '']]],
    ['.', [[], ['.']]],
    [
      '../a',
      [
        ['..', 'a'],
        ['..', 'a'],
      ],
    ],
  ]);

  table('implode', UnixPath.implode, [
    [['', 'a', 'b'], '/a/b'],
    [['a', '', '.', 'b', '..'], 'a'],
    [['a/b'], '!invalid-name'],
    [[], '!empty'],
    [['', '..'], '!above-root'],
    ['ab', '!wrong-type'],
    [[1], '!wrong-type'],
  ]);

  table('fromArcs', UnixPath.fromArcs, [
    [['a', '..', 'b'], { absolute: true }, '/b'],
    [[], '.'],
    [[], { absolute: true }, '/'],
    [new Set(['..', '.', 'a']), '../a'],
    [['..'], { absolute: true }, '!above-root'],
    [['', 'a'], '!invalid-name'],
    [['a/b'], '!invalid-name'],
    [['a\0', '..'], '!nul'],
    ['ab', '!wrong-type'],
    [new String('ab'), '!wrong-type'],
    [[null], '!wrong-type'],
    [['a'], true, '!wrong-type'],
    [['a'], { absolute: 1 }, '!wrong-type'],
  ]);

  table('edit', (text, recipe) => P(text).edit(recipe), [
    ['/a/b/c', (draft) => draft.arcs.splice(1, 1, 'x', 'y'), '/a/x/y/c'],
    ['/a/b', (draft) => draft.arcs.pop(), '/a'],
    ['/a', (draft) => (draft.absolute = false), 'a'],
    ['a', (draft) => (draft.arcs = ['x', '..', 'y']), 'y'],
    ['/a', (draft) => draft.arcs.push('b/c'), '!invalid-name'],
    ['../a', (draft) => (draft.absolute = true), '!above-root'],
    ['/a', (draft) => (draft.arcs[3] = 'b'), '!wrong-type'],
    ['/a', (draft) => (draft.absolute = 'no'), '!wrong-type'],
    ['/a', (draft) => delete draft.absolute, '!wrong-type'],
    ['/a', undefined, '!wrong-type'],
  ]);

  it('shows arcs as a frozen array', () => {
    expect(Object.isFrozen(P('/a').arcs)).to.equal(true);
  });

  it('stops reading an endless iterable', () => {
    function* endless() {
      for (;;) yield '';
    }
    expect(outcome(() => UnixPath.fromArcs(endless()))).to.equal('!too-long');
  });

  law('implode undoes explode, and fromArcs undoes arcs', path, (p) => {
    expect(UnixPath.implode(p.explode())).to.deep.equal(p);
    expect(UnixPath.fromArcs(p.arcs, { absolute: p.isAbsolute() })).to.deep.equal(p);
  });
});

describe('slice', () => {
  table('examples', (text, ...bounds) => P(text).slice(...bounds), [
    ['/p/node_modules/a/b.js', 0, 3, '/p/node_modules/a'],
    ['/a/b', undefined, -1, '/a'],
    ['/a/b', 1, 'b'],
    ['/a/b', -2, 'a/b'],
    ['/a/b', 0, 0, '/'],
    ['/a/b', 5, '.'],
    ['../../a', 1, Infinity, '../a'],
    ['a/b', '1', '!wrong-type'],
    ['a/b', 0, NaN, '!wrong-type'],
  ]);

  const index = fc.option(fc.integer({ min: -6, max: 6 }), { nil: undefined });

  law('it takes arcs as an array does', path, index, index, (p, start, end) => {
    const absolute = p.isAbsolute() && !start;
    expect(p.slice(start, end)).to.deep.equal(UnixPath.fromArcs(p.arcs.slice(start, end), { absolute }));
  });
});

describe('a recipe of edit', () => {
  it('is refused if async, and leaves no rejection behind', async () => {
    const rejections = [];
    const listen = (reason) => rejections.push(reason);
    process.on('unhandledRejection', listen);
    const recipe = async (draft) => {
      await 0;
      draft.arcs.push('y');
    };
    expect(outcome(() => P('/a').edit(recipe))).to.equal('!wrong-type');
    await new Promise((resolve) => setImmediate(resolve));
    process.off('unhandledRejection', listen);
    expect(rejections).to.deep.equal([]);
  });

  it('keeps its own array unfrozen', () => {
    const arcs = ['x'];
    expect(P('/a').edit((draft) => (draft.arcs = arcs))).to.deep.equal(P('/x'));
    expect(Object.isFrozen(arcs)).to.equal(false);
  });
});
