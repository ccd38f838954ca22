import { refuse } from '../../base/path-error.js';

/** Tests canonical text. */
export type Matcher = (text: string) => boolean;

export interface MatchOptions {
  readonly dot: boolean;
  readonly ignoreCase: boolean;
}

export function anyOf(matchers: readonly Matcher[]): Matcher {
  if (matchers.length === 1) return matchers[0] as Matcher;
  return (text) => {
    // A loop, because `some` would need a new callback for each path.
    for (const matches of matchers) if (matches(text)) return true;
    return false;
  };
}

export function allBut(matches: Matcher): Matcher {
  return (text) => !matches(text);
}

export function refuseMalformed(input: string): never {
  refuse('invalid-name', input, 'has a bad range or group', 'correct it, or use escapeGlob for plain text');
}
