import { readFlag, readOption } from '../base/checks.js';
import { PathError, refuse } from '../base/path-error.js';
import { type AbsolutePath, type PathLike, type RelativePath, UnixPath, type UserInputOptions } from '../path/kinds.js';
import { type InputSyntax, type PathSyntax, readerOf, textFor } from '../syntax/readers.js';
import { readHome } from '../syntax/pasted/user-input.js';
import { checkAbsolute, checkRelative } from '../text/canonical.js';

/** Options of `pathSchema`. `PathSchemaOptions<InputSyntax>` has every syntax. */
export interface PathSchemaOptions<Syntax extends InputSyntax = PathSyntax> extends UserInputOptions {
  /** How text is read. Defaults to `'unix'`. */
  readonly syntax?: Syntax | undefined;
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
export function pathSchema(
  options: PathSchemaOptions<InputSyntax> & { readonly kind: 'absolute' },
): PathSchema<AbsolutePath>;
/** A Standard Schema v1 validator from text to a relative path. */
export function pathSchema(
  options: PathSchemaOptions<InputSyntax> & { readonly kind: 'relative' },
): PathSchema<RelativePath>;
/** A Standard Schema v1 validator from text to a path. */
export function pathSchema(options?: PathSchemaOptions<InputSyntax>): PathSchema;
export function pathSchema(options?: PathSchemaOptions<InputSyntax>): PathSchema {
  const syntax = readOption(options, 'syntax') ?? 'unix';
  const read = readerOf(syntax);
  const checkKind = checkerOf(readOption(options, 'kind'));
  const home = syntax === 'user-input' ? readHome(options) : undefined;
  const readerOptions = { unc: readFlag(options, 'unc'), home: home && checkAbsolute(home) };

  function validate(input: unknown): PathSchemaResult<UnixPath> {
    try {
      const text = textFor(read, input);
      const value = UnixPath.from(text === undefined ? (input as PathLike) : read(text, readerOptions));
      checkKind?.(value.canonical);
      return { value };
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      return { issues: [{ message: error.message, code: error.code }] };
    }
  }

  return { '~standard': { version: 1, vendor: 'unix-path', validate } };
}
