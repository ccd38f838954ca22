// What it takes for a collection to act as a plain Map does inside Vue's proxies and immer's drafts.
import { isDraft, isModified, original } from 'immer';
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

/** The value as this Map would store it: Vue takes a deep reactive proxy off what goes into another. */
export function asStored<Value>(entries: object, value: Value): Value {
  if (rawOf(entries) === entries || peek(entries, '__v_isShallow') === true) return value;
  return peek(value, '__v_isShallow') === true || peek(value, '__v_isReadonly') === true ? value : rawOf(value);
}

/** The entry that a drafted Map had when the recipe began. immer writes no patch for a key that has it again. */
export function entryBeforeDraft<Entry>(entries: Map<string, Entry>, key: string): Entry | undefined {
  // Another copy of immer may have made the draft, and then `original` can give anything.
  const before: unknown = isDraft(entries) && original<unknown>(entries);
  return before instanceof Map ? (before.get(key) as Entry | undefined) : undefined;
}

export function isUnchangedDraft(value: unknown): boolean {
  return isDraft(value) && !isModified(value);
}
