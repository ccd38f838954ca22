export { PathMap, type ReadonlyPathMap } from './collections/path-map.js';
export { PathSet, type ReadonlyPathSet } from './collections/path-set.js';
export type { PathSource } from './collections/path-source.js';
export type { ArcsOptions, CompareOptions, UncOptions, WindowsOptions } from './base/options.js';
export { PathContext } from './context/path-context.js';
export { PathError, type PathErrorCode } from './base/path-error.js';
export { pathSchema, type PathSchema, type PathSchemaOptions, type PathSchemaResult } from './adapters/schema.js';
export type { InputSyntax, PathSyntax } from './syntax/readers.js';
export type { PathDraft } from './text/arcs.js';
export { UnixPath } from './path/kinds.js';
export type {
  AbsolutePath,
  FrozenStrings,
  PathClone,
  PathLike,
  PathOf,
  RelativeParts,
  RelativePath,
  UnixPathConstructor,
  UserInputOptions,
} from './path/kinds.js';
