import { iteratorPrototype } from '../base/reflect.js';
import { nameStart } from '../text/names.js';

// Each step is a prefix of the text, so a length stands for it: 4, 2 and 1 for `/a/b`. The last step of a relative
// path is `.`, which is no prefix, and gets the length 0.
const lengthOf = (text: string): number => (text === '.' ? 0 : text.length);

/**
 * An iterator over a path and its parents, as far as `top`. It acts as a generator does, but an engine can inline it,
 * which saves a quarter of a walk.
 */
export class Walk<Path> implements Iterator<Path, undefined> {
  // Declared only: a field that starts as `undefined` makes every later use of it slower.
  declare private readonly text: string;
  declare private readonly wrap: (text: string) => Path;
  declare private readonly floor: number;
  declare private end: number;

  constructor(text: string, top: string, wrap: (text: string) => Path) {
    this.text = text;
    this.wrap = wrap;
    this.end = lengthOf(text);
    this.floor = lengthOf(top);
  }

  /** Passes over the next path. */
  skip(): this {
    this.end = this.end > this.floor ? Math.max(nameStart(this.text, this.end) - 1, this.floor) : -1;
    return this;
  }

  next(): IteratorResult<Path, undefined> {
    const { end } = this;
    const done = end < 0;
    const value = done ? undefined : this.wrap(end === 0 ? '.' : this.text.slice(0, end));
    this.skip();
    // With a single result object, the engine need not allocate it.
    return { value, done } as IteratorResult<Path, undefined>;
  }

  return(value?: undefined): IteratorResult<Path, undefined> {
    this.end = -1;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.end = -1;
    throw error;
  }
}

Object.setPrototypeOf(Walk.prototype, iteratorPrototype());
