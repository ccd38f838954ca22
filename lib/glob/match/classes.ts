// Spells out a class for minimatch, with what we add to a shell's: a router's name, and a listed dot.
import { refuseMalformed } from './matcher.js';

// A POSIX name, or a character and, if it starts a range, the end of that.
const MEMBER = /\[:\w+:\]|\\?(.)(?:-(?:(\[:\w+:\])|\\?(.)))?/gsu;
const WORD = String.raw`[^-+.*?^{}(|)[\]\\/]+`;
// What routers put in brackets: `id`, `user-id`, `id=int`, `...slug`, `...`. The class in `[[...slug]]` ends at the
// first `]`, so it lists the second `[`.
const ROUTER_NAME = new RegExp(String.raw`^\[?(?:\.\.\.|(?:\.\.\.)?${WORD}(?:[-+.]${WORD})*)$`);
// `a-z` and `a-zA-Z0-9_.` have that shape too, but hold no word.
const RANGES = /^_?(?:.-.[_.]*)+$/su;

/** Makes text of what minimatch would take for syntax. Escapes stay as they are. */
export function escape(text: string): string {
  return text.replace(/\\.|([*?()|[\]])/gs, (match, syntax?: string) => (syntax === undefined ? match : `\\${syntax}`));
}

/** minimatch drops `z-a` and `a-[:digit:]` without a word. */
function isBadRange([, low = '', posixName, high]: RegExpMatchArray): boolean {
  return posixName !== undefined || (low.codePointAt(0) ?? 0) > (high?.codePointAt(0) ?? Infinity);
}

/** minimatch would cut the pattern at the `/` of `[^/]`. No name holds one, so the member can do without it. */
function withoutSlash([member, low, , high]: RegExpMatchArray): string {
  if (high === undefined) return low === '/' ? '\0' : member;
  return member.replace(/^\//, '0').replace(/\/$/, '.');
}

/** `input` is what the caller gave, for the error. */
export function rewriteClass(text: string, input: string): string {
  const isNegated = /^\[[!^]/.test(text);
  const start = isNegated ? 2 : 1;
  const listed = text.slice(start, -1);
  const isName = !isNegated && ROUTER_NAME.test(listed) && !RANGES.test(listed);
  const members = [...listed.matchAll(MEMBER)];
  if (members.some(isBadRange)) return isName ? escape(text) : refuseMalformed(input);

  const choices = [`${text.slice(0, start)}${members.map(withoutSlash).join('')}]`];
  // A shell lets only a written dot match a leading one, so `[._]*` gets that dot as a choice.
  if (!isNegated && listed.includes('.')) choices.push('.');
  if (isName) choices.push(escape(text));
  return choices.length > 1 ? `@(${choices.join('|')})` : choices.join('');
}
