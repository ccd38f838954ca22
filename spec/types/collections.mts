// Compiled against the built declarations, never run.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Immutable, produce } from 'immer';
import {
  type AbsolutePath,
  type InputSyntax,
  PathMap,
  type PathLike,
  pathSchema,
  type PathSchemaOptions,
  PathSet,
  type PathSyntax,
  type ReadonlyPathMap,
  type ReadonlyPathSet,
  UnixPath,
} from 'unix-path';
import type { UnixPath as CommonJsPath } from 'unix-path' with { 'resolution-mode': 'require' };
import { reactive } from 'vue';
import { z } from 'zod';
import { exactly } from './exactly.js';

declare const path: UnixPath;
declare const fromOtherCopy: CommonJsPath;
const map = new PathMap([['/a', { size: 1 }]]);
const set = new PathSet(['/a', path, fromOtherCopy]);

exactly<{ size: number } | undefined>()(map.get('/a'));
exactly<[UnixPath, { size: number }] | undefined>()(map.closest(path));
exactly<UnixPath[]>()([
  ...set
    .union(['a'])
    .difference(map)
    .intersection(new Set([path]))
    .under('/'),
]);
export const asMap: Map<UnixPath, { size: number }> = map;
export const asSet: Set<UnixPath> = set;

// @ts-expect-error the value has the wrong type
map.set('/a', 1);
// @ts-expect-error a key is a path or a string
set.has(1);
// @ts-expect-error a bare string is no list of paths
new PathSet('/a');

// Signatures are plain, for mocks and wrappers
exactly<[PathLike]>()([path] as Parameters<PathSet['has']>);
exactly<number | undefined>()(1 as ReturnType<PathMap<number>['get']>);
map.forEach((_value, key, self: PathMap<{ size: number }>) => self.delete(key));
export class Logged extends PathSet {
  override forEach(visit: (value: UnixPath, key: UnixPath, set: PathSet) => void): void {
    super.forEach(visit);
  }
}

// Views
declare const views: Immutable<{ map: ReadonlyPathMap<{ size: number }>; set: ReadonlyPathSet }>;
export const viewed: (typeof views)[] = [{ map, set }];
export const asReadonly: [ReadonlyMap<UnixPath, object>, ReadonlySet<UnixPath>] = [views.map, views.set];
views.set.union(views.map).under('/');
// @ts-expect-error a view cannot write
views.map.getOrInsert('/a', { size: 1 });
// @ts-expect-error nor through a callback
views.set.forEach((key, _key, self) => self.add(key));

// Drafts and reactive state keep every member
produce({ path, map, set }, (draft) => {
  draft.path = draft.path.join('a');
  draft.map.set('/b', { size: 2 }).deleteUnder(draft.path);
  draft.set.add('/b').closest(draft.path);
  draft.set = set;
  isPath(draft.path);
});
const state = reactive({ path, map });
state.path = state.path.join('a');
state.map.closest(state.path);
declare function isPath(value: UnixPath): void;

// Standard Schema
const schema = pathSchema({ kind: 'absolute' }) satisfies StandardSchemaV1<string, AbsolutePath>;
declare const output: StandardSchemaV1.InferOutput<typeof schema>;
exactly<AbsolutePath>()(output);
schema['~standard'].validate(1);
declare const options: PathSchemaOptions;
exactly<PathSyntax | undefined>()(options.syntax);
pathSchema({ syntax: 'user-input' as InputSyntax, home: path });
exactly<UnixPath>()(z.instanceof(UnixPath).parse(path));
// @ts-expect-error without a kind, the output is of either kind
pathSchema() satisfies StandardSchemaV1<string, AbsolutePath>;
