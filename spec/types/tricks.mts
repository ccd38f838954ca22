// For each named trick in lib/collections/, the line that needs it. Compiled against the built declarations, never run.
// The two tricks for a user's declaration files are tested in scripts/consumer/types.ts.
import { produce } from 'immer';
import { type AbsolutePath, PathMap, PathSet, type ReadonlyPathSet, type RelativePath, type UnixPath } from 'unix-path';
import { readonly } from 'vue';

declare const absolute: AbsolutePath;
declare const relative: RelativePath;
declare const absolutes: PathSet<AbsolutePath>;
declare const state: { files: PathMap<number>; open: PathSet };
declare const value: unknown;
declare const isMap: boolean;

// Trick: comparing callbacks.
export const mixed: PathSet = absolutes;

// Trick: no kind from the keys.
new PathSet([absolute]).add(relative);

// Trick: not yet inferred.
new PathSet(new Set());

// Trick: a second constructor.
export const castSet = new PathSet(['/a']) as Set<AbsolutePath>;
export const castMap = new PathMap([['/a', 1]]) as Map<AbsolutePath, number>;

// Trick: a view as the other side. It takes the run with `--lib esnext` to show this.
export const native: Set<UnixPath> = new PathSet();

// Trick: any source for a mixed set.
export const standIn: PathSet['union'] = (other: ReadonlyPathSet | string[]) => mixed.union(other);

// Trick: the class as `this`.
declare class Subclass extends PathSet {
  ownMember(): void;
}
if (value instanceof Subclass) value.ownMember();

// Trick: at least a size.
export const size = value instanceof (isMap ? PathMap : PathSet) ? value.size : 0;

// Trick: no keys of type `any`.
// @ts-expect-error a key is a path, which has no such member
if (value instanceof PathSet) value.forEach((key) => key.misspelled);

// Trick: a generic subclass stays itself.
declare class GenericSubclass<Key extends UnixPath> extends PathSet<Key> {
  ownMember(): void;
}
if (value instanceof GenericSubclass) value.ownMember();

// Trick: values stay `any`.
if (value instanceof PathMap) value.get('a').anything();

// Trick: two signatures of `has`.
produce(state, (draft) => void draft.files.deleteUnder('/a'));
produce(state, (draft) => void draft.open.deleteUnder('/a'));

// Trick: members mapped one by one.
readonly(state).files.closest('/a');
