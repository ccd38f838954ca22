import fc from 'fast-check';
import { UnixPath } from '../../lib/index.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 400);

/** A seeded property: the arbitraries, then the check. */
export function law(title, ...arbitrariesAndCheck) {
  const check = arbitrariesAndCheck.pop();
  it(title, () => {
    const property = fc.property(...arbitrariesAndCheck, (...values) => void check(...values));
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
}

/** Seeded values, for a check that is too slow to start once for each. */
export const sample = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: RUNS });

/** The definition of canonical text, written without the library. */
export function isCanonical(text) {
  if (text === '/' || text === '.') return true;
  const names = text.startsWith('/') ? text.slice(1).split('/') : text.split('/');
  while (!text.startsWith('/') && names[0] === '..') names.shift();
  return !text.includes('\0') && names.every((name) => !['', '.', '..'].includes(name));
}

export const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 });

/** Few names, so that paths often share arcs; each is a prefix or near miss of another. */
export const commonName = fc.constantFrom('a', 'b', 'ab', 'a-b', 'a.b', '.a', '..a', 'A');
export const name = fc.oneof(
  { weight: 4, arbitrary: commonName },
  fc.constantFrom('...', 'a.', 'a.b.c', ' ', 'c:', 'a\\b', 'con', 'İ', 'Σ', 'é', '😀', '%2F', '?#', '\n', 'c|'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }).filter((text) => !/[/\0]|^\.\.?$/.test(text)),
);
export const windowsName = fc.oneof(commonName, fc.constantFrom('My Files', ' a', 'é', 'com10', '$R', '😀', 'a;b'));

export const absoluteOf = (names) =>
  fc.array(names, { maxLength: 4 }).map((arcs) => UnixPath.fromArcs(arcs, { absolute: true }));
export const relativeOf = (names) =>
  fc.array(fc.oneof(names, names, fc.constant('..')), { maxLength: 5 }).map((arcs) => UnixPath.fromArcs(arcs));
export const pathOf = (names) => fc.oneof(absoluteOf(names), relativeOf(names));

export const absolutePath = absoluteOf(name);
export const relativePath = relativeOf(name);
export const path = pathOf(name);
export const volumePath = fc
  .tuple(fc.constantFrom('/c:', '/z:'), fc.array(windowsName, { maxLength: 4 }))
  .map(([volume, names]) => UnixPath.from(volume).join(...names));
export const sharePath = fc
  .tuple(fc.constantFrom('nas', 'wsl$', 'wsl.localhost', 'my_pc-2', '10.0.0.1'), windowsName, absoluteOf(windowsName))
  .map(([server, share, rest]) => UnixPath.from(`/unc:/${server}/${share}${rest}`));

export const unixText = textOf('/', '/', '.', '..', '../', 'a', 'b.c');
const windowsPieces = fc
  .tuple(fc.constantFrom('', 'C:\\', 'd:/'), textOf('\\', '\\', '/', '.', '..', 'a', 'B.c', ' '))
  .map((parts) => parts.join(''));
export const windowsText = fc.oneof(
  windowsPieces,
  fc
    .array(fc.oneof(name, fc.constantFrom('', '.', '..', 'a*')), { maxLength: 4 })
    .map((arcs) => `C:\\${arcs.join('\\')}`),
);
export const wildText = fc.oneof(
  textOf(
    ...'/\\.:?*"\' ~%a\0\n\u202a\ud800',
    '..',
    'C:',
    '\\\\',
    '\\\\?\\',
    'UNC',
    '/unc:',
    'file:',
    '//',
    '%2e',
    'con',
  ),
  fc.string({ unit: 'binary' }),
);
