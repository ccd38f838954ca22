import { expect } from 'chai';
import { typeErrorsOf, typeTable } from '../support/compile.js';

const preamble = `
  import { type AbsolutePath, PathMap, PathSet, type ReadonlyPathSet, UnixPath } from 'unix-path';
  declare const absolute: AbsolutePath, files: PathSet<AbsolutePath>, mixed: PathSet, sizes: PathMap<number>;
  declare function toggle<T>(set: Set<T>, item: T): void;
  declare function invert<K, V>(map: Map<K, V>): Map<V, K>;
`;

typeTable("the manual's pitfalls of the collections' types", preamble, [
  [
    'a constructor never infers the kind from its keys',
    'const set = new PathSet([absolute]); set satisfies PathSet<AbsolutePath>;',
    /^TS1360/,
    'const set = new PathSet<AbsolutePath>([absolute]); set satisfies PathSet<AbsolutePath>;',
  ],
  [
    'a copy through the constructor drops the kind',
    'const copy = new PathSet(files, files); copy satisfies typeof files;',
    /^TS1360/,
    'const copy = files.clone(); copy satisfies typeof files;',
  ],
  ...['union', 'symmetricDifference'].map((operation) => {
    const typed = (other) =>
      `declare const map: PathMap<number, AbsolutePath>; files.${operation}(${other}) satisfies typeof files;`;
    return [`${operation} with a map drops the kind`, typed('map'), /^TS1360/, typed('map.keys()')];
  }),
  [
    'a set of one kind takes paths, not its stored texts',
    'new PathSet<AbsolutePath>(files.toJSON());',
    /^TS2(?:345|769)/,
    'new PathSet<AbsolutePath>(files.toJSON().map((text) => UnixPath.from(text).asAbsolute()));',
  ],
  [
    'so does a map',
    'new PathMap<number, AbsolutePath>(sizes.toJSON());',
    /^TS2(?:345|769)/,
    'new PathMap<number, AbsolutePath>(sizes.toJSON().map(([text, n]) => [UnixPath.from(text).asAbsolute(), n]));',
  ],
  ['a generic function of a Set', 'toggle(mixed, absolute);', /bigint/, 'toggle<UnixPath>(mixed, absolute);'],
  ['a generic function of a Map', 'invert(sizes);', /bigint/, 'invert<UnixPath, number>(sizes);'],
  // The trap is the lack of an error, which TS2578 reports.
  ...[
    ['a view', '(set: ReadonlyPathSet)'],
    ['a generic function', '<Key extends UnixPath>(set: PathSet<Key>)'],
  ].map(([wayRound, parameters]) => {
    const spoil = (head) => `const spoil = ${head} =>\n// @ts-expect-error\nset.add(UnixPath.current);\nspoil(files);`;
    return [
      `a mixed set lets any path in, and ${wayRound} does not`,
      spoil('(set: PathSet)'),
      /^TS2578[^\n]*$/,
      spoil(parameters),
    ];
  }),
]);

describe('the kind of a new key', () => {
  const programs = ['files.add(UnixPath.current);', 'new PathMap<number, AbsolutePath>().set(UnixPath.current, 1);'];
  const codesUnder = (options) =>
    typeErrorsOf(
      programs.map((program) => preamble + program),
      options,
    ).map((errors) => errors.map((error) => error.split(':')[0]));

  it('is checked only under strictFunctionTypes', () => {
    expect(codesUnder({ strictFunctionTypes: false })).to.deep.equal([[], []]);
    expect(codesUnder({ strictFunctionTypes: true })).to.deep.equal([['TS2345'], ['TS2345']]);
  });
});
