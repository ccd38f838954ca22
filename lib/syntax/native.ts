// The only module that looks at the platform, and only when called.
import { checkString } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { canonize, checkAbsolute } from '../text/canonical.js';
import { fromWindows, toWindows } from './windows.js';

// A browser has no `process`, and a bundler's stand-in may lack any member.
interface Host {
  readonly process?: {
    readonly platform?: string;
    readonly env?: Readonly<Record<string, string | undefined>>;
    readonly cwd?: () => string;
    readonly getBuiltinModule?: (name: 'node:os') => { homedir(): string } | undefined;
  };
}

const host: Host = globalThis;

export type Platform = 'windows' | 'macos' | 'unix';

function isWindows(): boolean {
  return host.process?.platform === 'win32';
}

export function runningPlatform(): Platform {
  if (isWindows()) return 'windows';
  return host.process?.platform === 'darwin' ? 'macos' : 'unix';
}

export function environment(): object | undefined {
  return host.process?.env;
}

export function fromNative(value: unknown, options: unknown): string {
  return isWindows() ? fromWindows(value, options) : canonize(checkString(value));
}

export function toNative(text: string, options: unknown): string {
  return isWindows() ? toWindows(text, options) : text;
}

/** A directory may have been deleted, a container's user may have no account, and Deno may deny any question. */
export function askProcess<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

export function currentDirectory(options: unknown): string {
  const directory = askProcess(() => host.process?.cwd?.());
  if (directory === undefined) {
    refuse('not-absolute', '.', 'was deleted, or is unknown on this platform', 'use an absolute path instead');
  }
  return checkAbsolute(fromNative(directory, options));
}

export function homeDirectory(options: unknown): string {
  const variable = isWindows() ? 'USERPROFILE' : 'HOME';
  // Asking the process for the module spares an import, which a browser's bundler could not resolve.
  const directory = askProcess(
    () => host.process?.env?.[variable] ?? host.process?.getBuiltinModule?.('node:os')?.homedir(),
  );
  if (!directory) refuse('not-absolute', '~', `is unknown, as ${variable} is not set or not readable`, 'pass { home }');
  return fromNative(directory, options);
}
