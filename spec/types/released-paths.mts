// Released uses of `startsWith`, of the sorts that a second signature can break.
import { type AbsolutePath, type CompareOptions, type PathLike, type UnixPath } from 'unix-path';
import { exactly } from './exactly.js';

declare const path: UnixPath, absolute: AbsolutePath, either: PathLike, text: string;
type Method = UnixPath['startsWith'];
type StandIn = Pick<UnixPath, 'startsWith'>;

// Calls
export const answers = ['..' as const, text, path, either, JSON.parse(text)].map((each) => path.startsWith(each));
exactly<boolean>()(path.startsWith('..', { ignoreCase: true }));
exactly<boolean>()(either.startsWith(text));
exactly<boolean>()(path.startsWith.call(path, either) && path.startsWith.bind(path)(either));
exactly<[PathLike, (CompareOptions | undefined)?]>()([text] as Parameters<Method>);

// Stand-ins. The parameter of a method may be narrower than ours, but it must then fit every signature.
export const forText: StandIn = { startsWith: (directory: string) => directory === text };
export const forPaths: StandIn = { startsWith: (directory: UnixPath) => directory.equals(path) };
export class ForAbsolutePaths implements StandIn {
  startsWith(directory: AbsolutePath): boolean {
    return directory.equals(absolute);
  }
}

// A stand-in without types gets ours, unless the signatures differ in their type parameters.
export const untyped: Method = (directory, options) => path.startsWith(directory, options);
export const spy: Method = (...args) => path.startsWith(...args);

// These need a method, and not a property whose type is a union.
declare const Base: new () => AbsolutePath;
export class Overriding extends Base {
  override startsWith(directory: PathLike): boolean {
    return super.startsWith(directory);
  }
}
export interface Counted extends Method {
  calls: number;
}

// A choice of members. The compiler combines their signatures freely only if at most one of them has several.
export const ofTwo = (name: 'startsWith' | 'hasExt') => path[name](text);
export const ofThree = (name: 'startsWith' | 'endsWith' | 'hasExt') => path[name](text);
export const withJoin = (name: 'startsWith' | 'join' | 'hasExt') => path[name](text);
