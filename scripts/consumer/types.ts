// The inferred types of these exports must be nameable in a consumer's own declarations.
import type { Immutable } from 'immer';
import { PathContext, PathMap, pathSchema, PathSet, UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';

export const path = UnixPath.from('/a').join('b');
export const arcs = path.arcs;
export const map = new PathMap([[path, glob('*')]]);
export const schema = pathSchema();
export const read = (text: string) => UnixPath.from(text).parent;
export const value = UnixPath;
export const { from, tryFrom, compare } = UnixPath;
export const join = path.join.bind(path);
export const url = path.toFileURL();
export const href: string = url.href;
export const state = { path, map, set: new PathSet(), context: new PathContext() };
export const { resolve, parse, relative, format } = state.context;
export const expanded = (frozen: Immutable<typeof state>) => ({ ...frozen });
export const settings = (...given: ConstructorParameters<typeof PathContext>) => given[0];
// Trick: a spelled-out predicate.
export const Subclass = class extends PathSet {};
// Trick: a spelled-out collection.
export const { forEach } = new PathSet();
export const { clone, filter } = map;
export const { add, union } = new PathSet<typeof path>([path]);
// @ts-expect-error an absolute path cannot be joined
path.join(path);
