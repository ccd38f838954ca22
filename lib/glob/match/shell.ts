// Matches a shell's syntax with minimatch, after spelling out in that syntax what we add to it.
import { Minimatch } from 'minimatch/raw';
import { refuse } from '../../base/path-error.js';
import { quote } from '../../base/quote.js';
import { isExtglobMark, type Token } from '../tokens.js';
import { type Matcher, type MatchOptions, refuseMalformed } from './matcher.js';

// The reading has dealt with braces, `!` and `..` already, a `#` is text, and `\` is a separator on no platform.
const ONLY_MATCH = { nobrace: true, nonegate: true, nocomment: true, optimizationLevel: 0, platform: 'linux' } as const;
// Soon after this many, minimatch answers false without a word.
const MAX_GLOBSTARS = 200;
// To ignore case, minimatch makes a regular expression of a plain name, and the engine refuses a long one on first use.
// An empty group before the name makes it no longer plain.
const LONG_NAME = /(?<![^/])[^/*]{1000,}(?![^/])/g;

// A POSIX name, or a character and, if it starts a range, the end of that.
const CLASS_MEMBER = /\[:\w+:\]|\\?(.)(?:-(?:(\[:\w+:\])|\\?(.)))?/gsu;
// A class without these may be a name in brackets, as routers have them, so `[id]` also matches the text `[id]`.
const SURE_CLASS_SYNTAX = /[-*+?.^${}(|)[\]\\/]/;

function escape(text: string): string {
  return text.replace(/\\.|([*?()|[\]])/gs, (match, syntax?: string) => (syntax === undefined ? match : `\\${syntax}`));
}

/** minimatch would cut the pattern at the `/` of `[^/]`. No name holds one, so the member can do without it. */
function withoutSlash(member: string, low: string | undefined, high: string | undefined): string {
  if (high === undefined) return low === '/' ? '\0' : member;
  return member.replace(/^\//, '0').replace(/\/$/, '.');
}

function rewriteClass(text: string, input: string): string {
  const isNegated = /^\[[!^]/.test(text);
  const start = isNegated ? 2 : 1;
  const listed = text.slice(start, -1);
  const members = listed.replace(CLASS_MEMBER, (member, low?: string, posixName?: string, high?: string) => {
    // minimatch drops `z-a` and `a-[:digit:]` without a word.
    const isBackward = high !== undefined && (low?.codePointAt(0) ?? 0) > (high.codePointAt(0) ?? 0);
    return isBackward || posixName !== undefined ? refuseMalformed(input) : withoutSlash(member, low, high);
  });
  const rewritten = `${text.slice(0, start)}${members}]`;
  if (isNegated) return rewritten;
  // A shell lets only a written dot match a leading one, so `[._]*` gets that dot as an alternative.
  if (listed.includes('.')) return `@(${rewritten}|.)`;
  return SURE_CLASS_SYNTAX.test(listed) ? rewritten : `@(${rewritten}|${escape(text)})`;
}

function rewrite({ text, kind }: Token, previous: Token | undefined, input: string): string {
  if (kind === 'class') return rewriteClass(text, input);
  if (kind === 'quoted') return escape(text.slice(1, -1));
  if (kind === 'open') return isExtglobMark(previous?.text) ? '(' : '@(';
  return kind === 'character' && '()[]'.includes(text) ? escape(text) : text;
}

function compile(pattern: string, { dot, ignoreCase }: MatchOptions, input: string): Minimatch {
  if (pattern.split('/').filter((arc) => arc === '**').length > MAX_GLOBSTARS) {
    refuse('too-long', input, `has over ${MAX_GLOBSTARS} "**"`, 'use a shorter pattern');
  }
  try {
    return new Minimatch(ignoreCase ? pattern.replace(LONG_NAME, '@()$&') : pattern, {
      ...ONLY_MATCH,
      dot,
      nocase: ignoreCase,
    });
  } catch {
    // It takes 256 groups in a name, and 65,536 units in all. Both count what `rewrite` added.
    refuse('too-long', input, 'has too many groups and classes', 'use a shorter pattern');
  }
}

/** `input` is what the caller gave, for the error. */
export function shellMatcher(tokens: readonly Token[], options: MatchOptions, input: string): Matcher {
  const pattern = tokens.map((token, index) => rewrite(token, tokens[index - 1], input)).join('');
  const compiled = compile(pattern, options, input);
  const takesDirectory = pattern.endsWith('/**');
  return (text) => {
    try {
      // For minimatch, `dir/**` matches `dir` only with a final slash.
      return compiled.match(text) || (takesDirectory && compiled.match(`${text}/`));
    } catch {
      // minimatch limits the steps of one match, which only a long name or nested `!(...)` come near.
      refuse('too-long', input, `is too complex to match against ${quote(text, 60)}`, 'use a simpler pattern');
    }
  };
}
