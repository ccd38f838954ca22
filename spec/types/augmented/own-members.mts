// Released programs that give a collection members of their own. They are a project apart, because an augmentation
// reaches every file, and because they have no `override` on the members that the base class did not have.
import { PathMap, PathSet, type UnixPath } from 'unix-path';
import { exactly } from '../exactly.js';

declare module 'unix-path' {
  interface PathSet {
    extra?: number;
    total(): number;
  }
  interface PathMap<V> {
    extra?: V;
    total(): V;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace PathSet {
    function of(...texts: string[]): PathSet;
  }
}
exactly<number | undefined>()(PathSet.of('a').extra);
exactly<string | undefined>()(new PathMap([['a', 'b']]).extra);
exactly<number>()(new PathSet(['a']).total());
exactly<string>()(new PathMap([['a', 'b']]).total());

export class Sources extends PathSet {
  clone(): Sources {
    return new Sources(this, this);
  }
  filter(keep: (path: UnixPath) => boolean): Sources {
    return new Sources([...this].filter(keep), this);
  }
}
export class Sizes<V> extends PathMap<V> {
  filter(keep: (value: V, key: UnixPath) => boolean): PathMap<V> {
    return new PathMap([...this].filter(([key, value]) => keep(value, key)));
  }
}
export const classes: [typeof PathSet, typeof PathMap] = [Object.assign(Sources, { of: PathSet.of }), Sizes];
