// Collections made from collections. Compiled against the built declarations, never run.
import { produce } from 'immer';
import {
  type AbsolutePath,
  PathMap,
  PathSet,
  type ReadonlyPathMap,
  type ReadonlyPathSet,
  type RelativePath,
} from 'unix-path';
import { glob } from 'unix-path/glob';
import { reactive } from 'vue';
import { exactly } from './exactly.js';

declare const file: AbsolutePath;
declare const name: RelativePath;
declare const files: PathSet<AbsolutePath>;
declare const mixed: PathSet;
declare const view: ReadonlyPathSet<AbsolutePath>;
declare const sizes: ReadonlyPathMap<number | undefined, AbsolutePath>;
declare function setState(update: (old: PathMap<number, AbsolutePath>) => PathMap<number, AbsolutePath>): void;
const holdsFiles = exactly<PathSet<AbsolutePath>>();

// A copy has the kind, and can be written to even if it came from a view.
setState((old) => old.clone().set(file, 1));
holdsFiles(view.clone().add(file));
exactly<PathMap<number | undefined, AbsolutePath>>()(sizes.clone());
// @ts-expect-error the wrong kind
files.clone().add(name);
mixed.clone().add('a');

// So has a part. A guard narrows it, as for an array.
holdsFiles(view.filter(glob('/src/**')));
holdsFiles(mixed.filter((path) => path.isAbsolute()));
exactly<PathSet<RelativePath>>()(mixed.filter((path) => path.isRelative()));
exactly<PathSet>()(mixed.filter((path) => path.hasExt('ts')));
exactly<PathMap<number, AbsolutePath>>()(sizes.filter((size) => size !== undefined));
exactly<PathMap<number | undefined, AbsolutePath>>()(sizes.filter((size, path) => size && path.anchor.equals(file)));

// A subclass gets the base class back.
declare class Named extends PathSet<AbsolutePath> {
  name: string;
}
holdsFiles(new Named().clone());

// Drafts and reactive state have both methods.
produce({ files, sizes: new PathMap<{ n: number }>() }, (draft) => {
  draft.files = draft.files.filter((path) => path.hasExt('ts'));
  draft.sizes = draft.sizes.clone();
});
holdsFiles(reactive({ files }).files.clone());

// A view of narrower values still fits one of wider values, though its clone is writable.
export const wider: ReadonlyPathMap<unknown> = sizes;
