// Reads the options of a context and of its calls, and fills in what the running process knows.
import { readFlag, readOption } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import {
  askProcess,
  currentDirectory,
  environment,
  homeDirectory,
  type Platform,
  runningPlatform,
} from '../syntax/native.js';
import { type ParsedInput, readInput } from './input.js';
import { readDirectory } from './resolve.js';
import type { ContextState } from './state.js';
import { type Lookup, lookupOf } from './variables.js';

export function readPlatform(options: unknown): Platform {
  const platform = readOption(options, 'platform') ?? runningPlatform();
  if (platform === 'windows' || platform === 'macos' || platform === 'unix') return platform;
  refuse('wrong-type', platform, 'is not a platform', 'use windows, macos or unix');
}

export function readDirectoryOption(options: unknown, name: 'cwd' | 'home', platform: Platform): string | undefined {
  const isWindows = platform === 'windows';
  const wildcards = readFlag(options, 'wildcards');
  const given = readOption(options, name);
  if (given !== undefined) return readDirectory(given, isWindows, wildcards);
  if (platform !== runningPlatform()) return undefined;
  const read = name === 'cwd' ? currentDirectory : homeDirectory;
  // What the process cannot give, or gives as no path, stays unknown until a call needs it.
  return askProcess(() => readDirectory({ canonical: read({ unc: true }) }, isWindows, wildcards));
}

export function readEnv(options: unknown, platform: Platform): Lookup {
  const isWindows = platform === 'windows';
  const env = readOption(options, 'env');
  if (env === undefined && platform !== runningPlatform()) return () => undefined;
  // Where the process hides its variables, `%MY-DIR%` may be one. So each counts as empty, and is refused.
  if (env === undefined) return askProcess(() => lookupOf(environment() ?? {}, isWindows)) ?? (() => '');
  // An array or a Map would pass for an empty environment. The value stays out of the error, as it may hold secrets.
  if (typeof env === 'object' && env !== null && !(Symbol.iterator in env)) return lookupOf(env, isWindows);
  refuse('wrong-type', 'env', 'is not a record of variables', 'pass an object such as process.env');
}

export function readFrom(options: unknown, state: ContextState): ParsedInput | undefined {
  if (options === undefined) return undefined;
  // node:path takes a second path here, which would pass for options without `from`.
  if ((peek(options, 'canonical') ?? peek(options, 'href')) !== undefined) {
    refuse('wrong-type', options, 'is not an options object', 'pass { from }');
  }
  const from = readOption(options, 'from');
  return from === undefined ? undefined : readInput(from, state);
}
