// Cuts a pattern into its names, and tells what each stands for.
import type { Matcher } from './match/matcher.js';
import { isRegExpSyntax } from './regexp-syntax.js';
import { type Token, tokensOf } from './tokens.js';

/** Makes the matcher of a part of a pattern, in the syntax of the whole. */
export type Compile = (tokens: readonly Token[]) => Matcher;

/** As `String.prototype.split`, for a list. */
export function splitAt<Item>(items: readonly Item[], isSeparator: (item: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

/** Cuts at each `sign` that lies outside any group. */
export function splitAtSign(tokens: readonly Token[], sign: '/' | '|'): Token[][] {
  return splitAt(tokens, ({ text, isInGroup }) => text === sign && !isInGroup);
}

function sourceOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

/** Each name, as a pattern of its own. Quotes do not hide a `/`, so `"a/b"` has two. */
export function namesOf(tokens: readonly Token[]): Token[][] {
  const withFreeSlashes = tokens.flatMap((token) =>
    token.kind === 'quoted' && !token.isInGroup ? tokensOf(token.text.replaceAll('/', '"/"')) : token,
  );
  // A token may hold the index of another, so each name is read anew.
  return splitAtSign(withFreeSlashes, '/').map((name) => tokensOf(sourceOf(name)));
}

function isPlain(token: Token): boolean {
  const { kind, text } = token;
  // `\d` is no text, not even in quotes.
  if (kind === 'escape' || kind === 'quoted') return !isRegExpSyntax([token]);
  return kind === 'character' && text !== '*' && text !== '?';
}

/** The text of a name that is wholly plain, without its escapes and quotes. */
export function plainTextOf(name: readonly Token[]): string | undefined {
  if (!name.every(isPlain)) return undefined;
  const withoutQuotes = name.map(({ kind, text }) => (kind === 'quoted' ? text.slice(1, -1) : text));
  return withoutQuotes.join('').replace(/\\(.)/gs, '$1');
}

export function isGlobstar(name: readonly Token[]): boolean {
  // Empty quotes fall away.
  return sourceOf(name).replaceAll('""', '') === '**';
}

/** Whether the name may stand for several names of a path, as `**`, `@(a/b|c)`, `(a|b)**` and `[ -~]+` do. */
export function isGap(name: readonly Token[], compile: Compile): boolean {
  const mayMatchSlash = ({ kind, text }: Token): boolean =>
    kind === 'class' || kind === 'escape' ? compile(tokensOf(`_${text}_`))('_/_') : text.includes('/');
  return isGlobstar(name) || sourceOf(name).includes(')**') || name.some(mayMatchSlash);
}
