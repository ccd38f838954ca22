// The members by which other libraries print, compare and hash a path. None of those libraries is imported.
import { quote } from './quote.js';
import { type Inspect, INSPECT } from './reflect.js';

interface Value {
  readonly canonical: string;
  equals(other: unknown): boolean;
  hashCode(): number;
}

function print(this: Value, _depth: number, options: object, inspect?: Inspect): string {
  return `UnixPath(${inspect?.(this.canonical, options) ?? quote(this.canonical)})`;
}

function equals(this: Value, other: unknown): boolean {
  return this.equals(other);
}

function hash(this: Value): number {
  return this.hashCode();
}

export const HOOKS = {
  [INSPECT]: print,
  // Effect 3
  [Symbol.for('effect/Equal')]: equals,
  [Symbol.for('effect/Hash')]: hash,
  // Effect 4
  '~effect/Equal': equals,
  '~effect/Hash': hash,
};
