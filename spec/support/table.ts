import { expect } from 'chai';
import { inspect } from 'node:util';
import { PathError, UnixPath } from '../../lib/index.js';

export const P = UnixPath.from;

/** What a call comes to: its result with paths as text, or `!code` if it is refused. */
export function outcome(call) {
  const plain = (value) => {
    if (Array.isArray(value)) return value.map(plain);
    return UnixPath.isUnixPath(value) ? value.canonical : value;
  };
  try {
    return plain(call());
  } catch (error) {
    if (error instanceof PathError) return `!${error.code}`;
    throw error;
  }
}

/** One test a row. A row holds the arguments of `call`, then the outcome. */
export function table(title, call, rows) {
  const show = (value) => inspect(value, { maxStringLength: 50, maxArrayLength: 8, breakLength: Infinity });
  describe(title, () => {
    for (const row of rows) {
      const args = row.slice(0, -1);
      it(`${args.map(show).join(', ')} gives ${show(row.at(-1))}`, () => {
        expect(outcome(() => call(...args))).to.deep.equal(row.at(-1));
      });
    }
  });
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  expect.fail('expected the call to throw');
}

/** Stands in for a member of `process` that throws. It is no assertion, as the library is meant to catch it. */
export function deny() {
  throw new Error('denied');
}

/** Runs `call` with another `process`, or with none. */
export function withProcess(standIn, call) {
  const real = Object.getOwnPropertyDescriptor(globalThis, 'process');
  Object.defineProperty(globalThis, 'process', { value: standIn, configurable: true });
  try {
    return call();
  } finally {
    Object.defineProperty(globalThis, 'process', real);
  }
}
