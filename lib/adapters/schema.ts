import { readFlag, readOption } from '../base/checks.js';
import type { UncOptions } from '../base/options.js';
import { PathError, refuse } from '../base/path-error.js';
import { type AbsolutePath, type PathLike, type RelativePath, UnixPath } from '../path/kinds.js';
import { type PathSyntax, readerOf } from '../syntax/readers.js';
import { checkAbsolute, checkRelative } from '../text/canonical.js';

/** Options of `pathSchema`. */
export interface PathSchemaOptions extends UncOptions {
  /** How text is read. Defaults to `'unix'`. */
  readonly syntax?: PathSyntax | undefined;
  /** The one kind of path to accept. Defaults to both. */
  readonly kind?: 'absolute' | 'relative' | undefined;
}

/** What validation gives: the path, or one issue with the message and code of a `PathError`. */
export type PathSchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly [Pick<PathError, 'message' | 'code'>] };

/** A Standard Schema v1 validator from text to a path. */
export interface PathSchema<Output extends UnixPath = UnixPath> {
  /** What consumers of the standard call. */
  readonly '~standard': {
    /** The version of the standard. */
    readonly version: 1;
    /** This library. */
    readonly vendor: 'unix-path';
    /** Reads text, or takes a path. Synchronous, and gives issues instead of throwing. */
    readonly validate: (value: unknown) => PathSchemaResult<Output>;
    /** For the compiler only: absent at run time. */
    readonly types?: { readonly input: string; readonly output: Output } | undefined;
  };
}

function checkerOf(kind: unknown): ((text: string) => string) | undefined {
  if (kind === undefined) return undefined;
  if (kind === 'absolute') return checkAbsolute;
  if (kind === 'relative') return checkRelative;
  refuse('wrong-type', kind, 'is not a kind of path', 'use absolute or relative');
}

/** A Standard Schema v1 validator from text to an absolute path. */
export function pathSchema(options: PathSchemaOptions & { readonly kind: 'absolute' }): PathSchema<AbsolutePath>;
/** A Standard Schema v1 validator from text to a relative path. */
export function pathSchema(options: PathSchemaOptions & { readonly kind: 'relative' }): PathSchema<RelativePath>;
/** A Standard Schema v1 validator from text to a path. */
export function pathSchema(options?: PathSchemaOptions): PathSchema;
export function pathSchema(options?: PathSchemaOptions): PathSchema {
  const read = readerOf(readOption(options, 'syntax') ?? 'unix');
  const checkKind = checkerOf(readOption(options, 'kind'));
  const unc = readFlag(options, 'unc');

  function validate(input: unknown): PathSchemaResult<UnixPath> {
    try {
      const value = UnixPath.from(typeof input === 'string' ? read(input, { unc }) : (input as PathLike));
      checkKind?.(value.canonical);
      return { value };
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      return { issues: [{ message: error.message, code: error.code }] };
    }
  }

  return { '~standard': { version: 1, vendor: 'unix-path', validate } };
}
