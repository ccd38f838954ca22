// Programs that name no kind of key, of the sorts that a type parameter can break. All compile against 1.1.3 too.
import {
  type AbsolutePath,
  PathMap,
  type PathLike,
  PathSet,
  type PathSource,
  type ReadonlyPathSet,
  UnixPath,
} from 'unix-path';
import { exactly } from './exactly.js';

declare const file: AbsolutePath, either: UnixPath, unknown: unknown;
if (unknown instanceof PathSet) unknown.add('a').forEach((key) => key.name);
if (unknown instanceof PathMap) unknown.set('a', 1);
export const made: InstanceType<typeof PathSet> = new PathSet(['a']);
export const make = (...args: ConstructorParameters<typeof PathSet>) => new PathSet(...args).add('a');
export const given: ConstructorParameters<typeof PathSet> = [['a', file]];
export const pairs: ConstructorParameters<typeof PathMap<number>> = [[['a', 1]]];
export const args: [Parameters<PathSet['add']>, Parameters<PathMap<1>['set']>, Parameters<PathSet['union']>] = [
  ['a'],
  ['a', 1],
  [['a']],
];
export const grown = new PathSet([file])
  .union([file])
  .symmetricDifference(new Set([file]))
  .add('a');
export const lists: Iterable<PathLike>[] = [new PathSet(['a']), new PathSet(new PathSet([file])).add('a')];
export const generic = <P extends PathLike, V>(key: P, value: V) => [
  new PathSet([key]).add(key),
  new PathMap([[key, value]]).set(key, value),
];
export class Mine extends PathSet {
  override union(other: PathSource): PathSet {
    return super.union(other);
  }
  override add(key: PathLike): this {
    return super.add(key);
  }
}
export class Counts<V> extends PathMap<V> {
  override set(key: PathLike, value: V): this {
    return super.set(key, value);
  }
}
export const unite = (sets: ReadonlyPathSet[]) => sets.reduce<PathSet>((all, set) => all.union(set), new PathSet());
export const folded = ['a'].reduce((set, key) => set.add(key), new PathSet());
export const bound = made.union.bind(made)(['a']);
export type ValueOf<M> = M extends PathMap<infer V> ? V : never;
export const value: ValueOf<PathMap<number>> = 1;
export const native: Set<UnixPath> = new PathSet(['a']);
export const nested = [
  new PathMap(new PathMap([['a', 1]])).set('b', 2),
  new PathSet(new PathMap([[file, 1]]).keys()).add('a'),
];
export const operands = made
  .union(new PathSet(['a']))
  .symmetricDifference(new PathSet([file]))
  .difference(new PathSet(['b']));
export const natives = [
  new Set(new PathSet(['a'])),
  new Map(new PathMap([['a', 1]])),
  Array.from(new PathSet(['a']), (key) => key.name),
];
export const inside = new PathMap([['a', new PathSet(['b'])]]).getOrInsert('c', new PathSet(['d'])).add('e');
export const ancestor = UnixPath.commonAncestor(new PathSet(['a']));
export const fallback = (given?: PathSet) => (given ?? new PathSet()).add('a');

// `instanceof` gives keys that are paths, not `any`, and keeps a subclass.
if (unknown instanceof PathSet) exactly<UnixPath>()([...unknown][0] ?? file);
if (unknown instanceof PathMap) exactly<UnixPath>()([...unknown.keys()][0] ?? file);
if (unknown instanceof PathMap) unknown.get('a').anything();
export class Named extends PathSet {
  name = '';
}
if (unknown instanceof Named) exactly<Named>()(unknown);
export const sizeOf = (Class: typeof PathSet | typeof PathMap) => (unknown instanceof Class ? unknown.size : 0);
export const isCollection = [PathSet, PathMap, Set].some((Class) => unknown instanceof Class);

// A kind that the surrounding code expects does not turn keys away.
export const casts = [
  Array.from(new PathSet([either])) as AbsolutePath[],
  new PathSet(['/a']) as Set<AbsolutePath>,
  new PathMap([['/a', 1]]) as Map<AbsolutePath, number>,
];
export const orElse = (given?: Set<AbsolutePath>) => given ?? new PathSet(['a']);
export const sink: { add(key: AbsolutePath): unknown } = new PathSet([UnixPath.current]);

// Arguments without a type of their own.
export const fromEmpty = [new PathSet(new Set()).add('a'), new PathMap(new Map()).set('a', 1)];
exactly<UnixPath>()([...new PathSet([JSON.parse('"a"')])][0] ?? file);

// Stand-ins for a class or a method.
export const classes: [typeof PathSet, typeof PathMap] = [Mine, Counts];
export const narrower: PathSet['union'] = (other: ReadonlyPathSet | string[]) => made.union(other);

// Subclasses with constructors of their own.
export class Ignored extends PathSet {
  constructor(patterns: string[] = []) {
    super(patterns, { ignoreCase: true });
  }
}
export class Cache<V> extends PathMap<V> {
  constructor(entries: [string, V][] = []) {
    super(entries);
  }
}
export const ownConstructors: [typeof PathSet, typeof PathMap] = [Ignored, Cache];
export const create = <Class extends typeof PathSet>(Made: Class) => new Made() as InstanceType<Class>;
exactly<Ignored>()(create(Ignored));
