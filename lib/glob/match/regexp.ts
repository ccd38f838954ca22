// Matches the syntax of regular expressions with picomatch.
import picomatch from 'picomatch';
import { refuse } from '../../base/path-error.js';
import type { Token } from '../tokens.js';
import { hasNestedNegation, toDialect } from './dialect.js';
import { type Matcher, type MatchOptions, refuseMalformed } from './matcher.js';
import { mergeNegatedStarts } from './negated-start.js';

interface RegExpOptions extends MatchOptions {
  /** Allows picomatch's shortcuts for a whole pattern, by which `**.log` matches at any depth. */
  readonly fastpaths: boolean;
}

const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/gs;
const LONGEST_SURE_TO_COMPILE = 1000;

// picomatch lets a negated class match a leading dot, and a negated POSIX class match `/`. `[^/]` is its own wildcard.
function guardNegatedClasses(source: string, dot: boolean): string {
  const guard = dot ? '(?!/)' : '(?!/|(?<![^/])\\.)';
  return source.replace(ESCAPE_OR_CLASS, (token) =>
    token.startsWith('[^') && token !== '[^/]' ? `(?:${guard}${token})` : token,
  );
}

// An engine finds a regular expression too large only when it compiles it: on first use, again when it is hot, and
// apart for text outside Latin-1.
function compileNow(regExp: RegExp, input: string): void {
  try {
    for (const sample of ['', '', '\u0100', '\u0100']) regExp.test(sample);
  } catch {
    refuse('too-long', input, 'is too complex for a regular expression', 'use a shorter pattern');
  }
}

function toRegExp(pattern: string, { dot, ignoreCase, fastpaths }: RegExpOptions, input: string): RegExp {
  let regExp: RegExp;
  try {
    // `posix` reads `[!a]`. `debug` throws where picomatch would silently match nothing.
    const options = { dot, fastpaths, posix: true, nobrace: true, nonegate: true, windows: false, debug: true };
    const { source } = picomatch.makeRe(pattern, options);
    // The `s` flag lets `**` cross a line break in a name.
    regExp = new RegExp(guardNegatedClasses(source, dot), ignoreCase ? 'is' : 's');
  } catch {
    refuseMalformed(input);
  }
  if (regExp.source.length > LONGEST_SURE_TO_COMPILE) compileNow(regExp, input);
  return regExp;
}

/** `input` is what the caller gave, for the error. */
export function regExpMatcher(tokens: readonly Token[], options: RegExpOptions, input: string): Matcher {
  const pattern = toDialect(hasNestedNegation(tokens) ? tokens : mergeNegatedStarts(tokens));
  const whole = toRegExp(pattern, options, input);
  // picomatch lets a final `/**` match no arc, except after a star.
  const directory = pattern.endsWith('*/**')
    ? toRegExp(pattern.slice(0, -'/**'.length), { ...options, fastpaths: false }, input)
    : undefined;
  return (text) => whole.test(text) || directory?.test(text) === true;
}
