import { expect } from 'chai';
import { PathMap } from '../../lib/index.js';
import { typeTable } from '../support/compile.js';
import { unix, windows } from '../support/contexts.js';
import { codeOf, recipe } from '../support/manual.js';
import { P, table } from '../support/table.js';

describe('the recipe for renaming a directory', () => {
  const rename = recipe('rename');

  function renamed(context, before, from, to) {
    const map = new PathMap(Object.entries(before), context);
    rename(context, map, from, to);
    return Object.fromEntries(map);
  }

  table('examples', renamed, [
    [unix(), { '/a': 0, '/a/x': 1, '/ab/x': 2 }, '/a/', '/b', { '/b': 0, '/b/x': 1, '/ab/x': 2 }],
    [unix(), { '/a/x': 1, '/b/x': 2, '/b/y': 3 }, '/a', '/b', { '/b/x': 1, '/b/y': 3 }],
    [unix(), { '/a/x': 1, '/a/b/x': 2 }, '/a', '/a/b', { '/a/b/x': 1, '/a/b/b/x': 2 }],
    [unix(), { '/a/x': 1, '/a/a/x': 2 }, '/a', '/', { '/x': 1, '/a/x': 2 }],
    [unix(), { '/a/x': 1, '/A/x': 2 }, '/A', '/b\\c', { '/a/x': 1, '/b\\c/x': 2 }],
    [unix(), { '/a/x': 1 }, '/none', '/b', { '/a/x': 1 }],
    [windows(), { 'C:\\docs\\x': 1 }, 'c:/DOCS', 'C:\\Docs', { '/c:/Docs/x': 1 }],
    [windows(), { 'C:\\a\\x': 1 }, P('/c:/a'), '\\\\nas\\b', { '/unc:/nas/b/x': 1 }],
    [windows(), { 'src\\a\\x': 1, 'src\\b\\X': 2 }, 'src\\a', 'src\\b', { 'src/b/X': 1 }],
  ]);

  typeTable('keeps the kind of the keys', codeOf('rename'), [
    [
      'by taking only a path of that kind',
      "rename(context, sizes, '/a', context.relative('b'));",
      /^TS2345/,
      "rename(context, sizes, '/a', context.resolve('b'));",
    ],
    [
      'and text only for a mixed map',
      "rename(context, sizes, '/a', 'b');",
      /^TS2345/,
      "rename(context, new PathMap<number>(), '/a', 'b');",
    ],
  ]);

  it('loses nothing where the target is refused', () => {
    const map = new PathMap([['C:\\a\\x', 1]], windows());
    expect(() => rename(windows(), map, 'C:\\a', 'C:\\b|c')).to.throw('forbids');
    expect(map.toJSON()).to.deep.equal([['/c:/a/x', 1]]);
  });
});
