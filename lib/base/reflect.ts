/** A property of a value that may be anything at all: a throwing getter or a revoked proxy gives `undefined`. */
export function peek(value: unknown, key: PropertyKey): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return (value as Record<PropertyKey, unknown>)[key];
  } catch {
    return undefined;
  }
}

/** Adds members that stay out of the public type and, like methods, out of enumeration and deep equality. */
export function defineHidden(target: object, members: Record<PropertyKey, unknown>): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(target, key, { value: members[key], writable: true, configurable: true });
  }
}

/** What makes an iterator iterable, and gives it the helpers of the built-in ones where the engine has them. */
export function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
}

/** The method that Node, Deno, Bun and chai call to print an object. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The printer that Node passes to that method. Other callers may pass none. */
export type Inspect = (value: unknown, options: object) => string;
