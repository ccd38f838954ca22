import { iteratorPrototype } from '../base/reflect.js';

/** Unlike a generator it has no `return`, so like a Map's iterator it survives a `break` or destructuring. */
export function mapIterator<From, To>(source: Iterator<From>, convert: (item: From) => To): MapIterator<To> {
  const iterator = Object.create(iteratorPrototype()) as MapIterator<To>;
  iterator.next = () => {
    const step = source.next();
    return step.done === true ? { value: undefined, done: true } : { value: convert(step.value), done: false };
  };
  return iterator;
}
