// What it takes for a collection to act as a plain Map does inside Vue's proxies and immer's drafts.
import { isDraft, original } from 'immer';
import { peek } from '../base/reflect.js';

/** The object behind Vue's proxies. Reading it subscribes no effect. */
export function rawOf<Value>(value: Value): Value {
  const raw = peek(value, '__v_raw');
  return raw === undefined ? value : rawOf(raw as Value);
}

/** The raw Map, after subscribing a running Vue effect to its keys but not its values. */
export function watchKeys<Entry>(entries: Map<string, Entry>): Map<string, Entry> {
  const raw = rawOf(entries);
  if (raw !== entries) entries.keys();
  return raw;
}

/** The value as this Map would store it. A reactive Map stores `reactive(x)` as `x`, but keeps `readonly(x)` whole. */
export function asStored<Value>(entries: object, value: Value): Value {
  if (rawOf(entries) === entries) return value;
  return peek(value, '__v_isShallow') === true || peek(value, '__v_isReadonly') === true ? value : rawOf(value);
}

/**
 * The entry that a drafted Map had at this key when the recipe began. After `set('/a', 2)`, a `set('/a', 1)` that
 * restores the old value must write this very entry: immer compares by identity, and would emit a patch for a new one.
 */
export function entryBeforeDraft<Entry>(entries: Map<string, Entry>, key: string): Entry | undefined {
  // `original` reads a field whose minified name differs between copies of immer. In a draft made by another copy it
  // may find some other field, such as a Map of booleans.
  const before: unknown = isDraft(entries) && original<unknown>(entries);
  const entry: unknown = before instanceof Map && before.get(key);
  return typeof entry === 'object' ? (entry as Entry) : undefined;
}
