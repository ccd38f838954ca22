/**
 * Spells out `(x)?` for either matcher: `x`, nothing, or what a shell reads, which is the text `(x)` and a wildcard.
 * picomatch would misread the shorter `@(?(x)|...)`. `asText` writes a parenthesis that is no syntax.
 */
export function spellOutOptional(token: string, asText: (parenthesis: string) => string): string {
  const letters = token.slice('('.length, -')?'.length);
  return `@(${letters}||${token.replace(/[()]/g, asText)})`;
}
