import { do_not_optimize as keep, measure } from 'mitata';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = (numbers) => numbers.reduce((product, each) => product * each) ** (1 / numbers.length);

/**
 * Nanoseconds for each call. A shared machine's speed can halve from one second to the next, so the calls take turns
 * in short rounds: the first gets its median time, and the others that time scaled by their median ratio to it.
 */
export async function timeAll(calls, rounds = 21) {
  const options = { min_cpu_time: 2e7, min_samples: 2, gc: false };
  const results = [];
  while (results.length < rounds) {
    const times = [];
    for (const call of calls) times.push((await measure(() => keep(call()), { ...options })).avg);
    results.push(times);
  }
  const first = median(results.map((times) => times[0]));
  return calls.map((_, index) => first * median(results.map((times) => times[index] / times[0])));
}

let loops = 0;

/**
 * A call that runs `operation` on each index and reads every result. Reading a character makes V8 flatten a lazy
 * string. Each loop is compiled from its own source, so that no side inherits another's type feedback.
 */
export function loopOver(count, operation) {
  const body = `
    let sum = ${loops++};
    for (let index = 0; index < count; index++) {
      const result = operation(index);
      sum = (sum + (typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result)) | 0;
    }
    return sum;`;
  const loop = new Function('count', 'operation', body);
  return () => loop(count, operation);
}

/** Nanoseconds for one call of each operation, over `count` indexes. */
export async function timePerCall(count, operations) {
  return (await timeAll(operations.map((operation) => loopOver(count, operation)))).map((time) => time / count);
}

/** The bytes that the result of `make` keeps alive. */
export function retainedBytes(make) {
  const used = () => {
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const result = make();
  const bytes = used() - before;
  keep(result);
  return bytes;
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows];
  const widths = header.map((_, column) => Math.max(...lines.map((line) => String(line[column]).length)));
  console.log(`\n${title}\n`);
  for (const line of lines) console.log(`| ${line.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`);
}
