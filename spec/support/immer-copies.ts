import { createRequire } from 'node:module';

const load = createRequire(__filename);

/** New instances of the modules, as a process with that NODE_ENV gets them. immer picks its build as it loads. */
export function loadIn(mode, ...names) {
  const [env, cache] = [process.env, { ...load.cache }];
  for (const file of Object.keys(cache)) Reflect.deleteProperty(load.cache, file);
  process.env = { ...env, NODE_ENV: mode };
  try {
    return names.map((name) => load(name));
  } finally {
    process.env = env;
    for (const file of Object.keys(load.cache)) Reflect.deleteProperty(load.cache, file);
    Object.assign(load.cache, cache);
  }
}

/**
 * A suite for each build of each copy of immer. `define` gets the package and that copy. Only a copy that `isPinned`
 * may be expected to have a fault, as the other is any version in our range.
 */
export function onEachImmer(title, define) {
  for (const mode of ['development', 'production']) {
    for (const copy of ['immer10', 'immer-11-1-3', 'immer-11-1-21', 'immer']) {
      describe(`${title} on ${copy}, built for ${mode}`, () => {
        const [library, immer] = loadIn(mode, 'unix-path', copy);
        immer.enableMapSet();
        const { version } = load(`../../node_modules/${copy}/package.json`);
        define(library, immer, { mode, copy, version, isPinned: copy !== 'immer' });
      });
    }
  }
}
