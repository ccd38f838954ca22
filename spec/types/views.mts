// The members of each read-only view. Compiled against the built declarations, never run.
//
// A view is its class without a list of members, so a new member lands in the view, and this file stops compiling. If
// that member only reads, add it here. If it writes, add it to what the view leaves out, in lib/collections/.
import type { ReadonlyPathMap, ReadonlyPathSet } from 'unix-path';
import { exactly } from './exactly.js';

type InBothViews =
  | 'clone'
  | 'closest'
  | 'entries'
  | 'filter'
  | 'forEach'
  | 'has'
  | 'ignoreCase'
  | 'ignoreUnicodeForm'
  | 'keys'
  | 'size'
  | 'toJSON'
  | 'under'
  | 'values'
  | typeof Symbol.iterator
  | typeof Symbol.toStringTag;

type SetOperation =
  'difference' | 'intersection' | 'isDisjointFrom' | 'isSubsetOf' | 'isSupersetOf' | 'symmetricDifference' | 'union';

declare const memberOfMapView: keyof ReadonlyPathMap<number>;
declare const memberOfSetView: keyof ReadonlyPathSet;

exactly<InBothViews | 'get'>()(memberOfMapView);
exactly<InBothViews | SetOperation>()(memberOfSetView);
