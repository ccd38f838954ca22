export { PathMap } from './collections/path-map.js';
export { PathSet, type PathSource } from './collections/path-set.js';
export type { ArcsOptions, CompareOptions, UncOptions, WindowsOptions } from './base/options.js';
export { PathError, type PathErrorCode } from './base/path-error.js';
export { pathSchema, type PathSchema, type PathSchemaOptions, type PathSchemaResult } from './adapters/schema.js';
export type { PathSyntax } from './syntax/readers.js';
export type { PathDraft } from './text/arcs.js';
export { UnixPath } from './path/kinds.js';
export type {
  AbsolutePath,
  FrozenStrings,
  PathClone,
  PathLike,
  PathOf,
  RelativePath,
  UserInputOptions,
} from './path/kinds.js';
