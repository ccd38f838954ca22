// The steps of docs/upgrading.md: each code as a user has it, and after the step.
import { expect } from 'chai';
import { glob } from '../lib/glob.js';
import { PathMap, PathSet, UnixPath } from '../lib/index.js';
import { typeTable } from './support/compile.js';
import { unix, windows } from './support/contexts.js';
import { outcome, table } from './support/table.js';

const preamble = `
  import { type AbsolutePath, PathMap, PathSet, type ReadonlyPathSet, UnixPath } from 'unix-path';
  declare const b: boolean, paths: UnixPath[];
  declare function inject<T>(token: { prototype: T }): T;
  declare function factory<Args extends unknown[], T>(Class: new (...args: Args) => T): (...args: Args) => T;
  declare function overloaded(paths: Iterable<AbsolutePath>): 'absolute';
  declare function overloaded(paths: Iterable<UnixPath>): 'mixed';
  declare function notAny<Key>(key: Key, ...refused: 0 extends 1 & Key ? [never] : []): void;
`;

/** A row whose step replaces one piece of the program. */
const step = (title, program, error, piece, replacement) => [
  title,
  program,
  error,
  program.replace(piece, replacement),
];

// prettier-ignore
typeTable('the upgrade steps for types', preamble, [
  step('a subclass whose filter does not fit', 'class Own extends PathSet { filter = "*.ts"; }', /^TS2416/, 'filter', 'pattern'),
  step('a stand-in', 'declare const old: Omit<ReadonlyPathSet, "clone" | "filter">; const view: ReadonlyPathSet = { ...old };', /^TS2739.*clone, filter/, '...old', '...old, clone: () => new PathSet(), filter: () => new PathSet<never>()'),
  step('a stand-in for a path', 'declare const old: Omit<AbsolutePath, "joinBelow">; const path: AbsolutePath = { ...old };', /^TS2741.*joinBelow/, '...old', '...old, joinBelow: UnixPath.root.joinBelow'),
  step('the prototype', 'notAny((PathSet.prototype).closest("a"));', /^TS2554/, 'prototype', 'prototype as PathSet'),
  step('a class token', 'notAny(inject(PathSet).closest("a"));', /^TS2554/, 'inject', 'inject<PathSet>'),
  step('Reflect.construct', 'notAny((Reflect.construct(PathSet, [])).closest("a"));', /^TS2554/, '[])', '[]) as PathSet'),
  step('satisfies', '(new PathSet(paths) satisfies Iterable<any>).forEach((key) => key.arcs.map((arc) => arc));', /^TS7006/, 'PathSet', 'PathSet<UnixPath>'),
  step('an overloaded function', 'const kind: "mixed" = overloaded(new PathSet());', /^TS2322/, 'PathSet', 'PathSet<UnixPath>'),
  ['a choice of classes', 'new (b ? Set : PathSet)(paths);', /^TS2351/, 'b ? new Set(paths) : new PathSet(paths);'],
  step('a mock of the class', 'declare const Mock: new () => PathSet; const Class: typeof PathSet = Mock;', /^TS2322/, '= Mock', '= Mock as typeof PathSet'),
  step('a factory', 'const map = factory(PathMap)([["a", 1]]); const size: number | undefined = map.get("a");', /^TS2322.*unknown/, 'PathMap', 'PathMap<number>'),
  step('an own Symbol.hasInstance', 'class Own extends PathSet { static [Symbol.hasInstance](value: unknown): boolean { return b; } }', /^TS2417/, 'boolean', 'value is any'),
]);

describe('the upgrade steps for paths', () => {
  const keysOf = (text) =>
    [text, UnixPath.from(text)].map((key) => outcome(() => [...new PathSet([key], windows())][0]));

  table('Unix text beside a Windows context', keysOf, [
    ['src\\a.ts', ['src/a.ts', 'src\\a.ts']],
    ['//nas/docs', ['/unc:/nas/docs', '/nas/docs']],
    ['c:a', ['!drive-relative', 'c:a']],
  ]);

  const joined = (name) => ['joinWithin', 'join'].map((method) => outcome(() => UnixPath.from('/srv')[method](name)));

  table('a trusted Unix name', joined, [['..\\a', ['!outside', '/srv/..\\a']]]);

  table('a name like a URL', (text) => [text, `./${text}`].map((each) => outcome(() => unix().resolve(each))), [
    ['file:/a', ['/a', '/code/app/file:/a']],
    ['https://a', ['!invalid-url', '/code/app/https:/a']],
  ]);
});

describe('the upgrade steps for names that a disk compares otherwise', () => {
  // As 1.4.5 wrote them, under a context for macOS.
  const storedSet = '["/Maße.txt","/Masse.txt","/con\ufb01g","/config"]';
  const storedMap = '[["/Maße.txt",1],["/Masse.txt",2]]';
  const macos = unix({ platform: 'macos' });

  it('a stored collection opens whole without options', () => {
    expect(JSON.stringify(new PathSet(JSON.parse(storedSet)))).to.equal(storedSet);
    expect(JSON.stringify(new PathMap(JSON.parse(storedMap)))).to.equal(storedMap);
  });

  it("under macOS's rule, two keys that are one file become one", () => {
    expect(new PathSet(JSON.parse(storedSet), macos).toJSON()).to.deep.equal(['/Maße.txt', '/con\ufb01g']);
    expect(new PathMap(JSON.parse(storedMap), macos).toJSON()).to.deep.equal([['/Maße.txt', 2]]);
  });

  table('looking a name up on Windows', (name) => new PathSet(['ΟΔΟΣ'], windows()).has(name), [
    ['ΟΔΟΣ'.toLowerCase(), false],
    ['ΟΔΟΣ', true],
  ]);
});

describe('the upgrade steps for globs', () => {
  const answers = (text, ...calls) => calls.map((call) => outcome(() => glob(...call)(text)));

  table('a path, the pattern before and after', answers, [
    ['src/data/a.ts', ['src\\data\\*.ts'], ['src/data/*.ts'], ['!invalid-name', true]],
    ['src/a.ts', ['src\\*.ts', windows()], ['src\\*.ts'], ['src/*.ts'], ['!invalid-name', false, true]],
    ['.eslintrc.js', ['@(*.js|*.ts)'], ['@(*.js|*.ts)', { dot: true }], [false, true]],
    ['.env', ['!(_)*'], ['!(_)*', { dot: true }], [false, true]],
    ['indexer.ts', ['!(index).ts'], ['!(index)*.ts'], [true, false]],
    ['/a', ['*/a'], ['/a'], ['**/a'], [false, true, true]],
    ['aa', ['@(a+|b)'], ['@(+(a)|b)'], [false, true]],
  ]);
});
