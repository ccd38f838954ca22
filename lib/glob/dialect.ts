// Rewrites a pattern without braces so that picomatch reads it as a shell would. Text that picomatch would take for
// syntax becomes `\xNN`, which it hands on to the regular expression untouched.
import { TOKEN } from './tokens.js';

/** Stands for a `/` that separates no arcs of the pattern, as in `@(a/b|c)`. No pattern holds NUL. */
export const INNER_SLASH = '\0';

const EXTGLOB_MARKS = ['?', '*', '+', '@', '!'];
// A bracket or quote that is a token by itself has no partner. picomatch escapes only the first of `$$` or `^^`.
const TEXT_WHEN_ALONE = ['(', ')', '[', ']', '{', '}', '"', '$', '^'];

function toHex(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

export function fromHex(pattern: string): string {
  return pattern.replace(/\\x([\da-f]{2})/g, (_match, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function rewriteEscape(escape: string): string {
  const character = escape.charAt(1) || '\\';
  // picomatch gives `\d` and its like their meaning in a regular expression.
  if (/[a-z\d]/i.test(character)) return escape;
  return /[./]|[^\0-\x7f]/.test(character) ? character : toHex(character);
}

/** The indexes of the parentheses that are syntax: of an extglob, around a `|`, or before a `?`. */
function findGroups(tokens: readonly string[]): Set<number> {
  const groups = new Set<number>();
  const opened: number[] = [];
  let lastBar = -1;
  tokens.forEach((token, index) => {
    if (token === '(') opened.push(index);
    if (token === '|') lastBar = index;
    const start = token === ')' ? opened.pop() : undefined;
    if (start === undefined) return;
    if (lastBar > start || tokens[start + 1] === '?' || EXTGLOB_MARKS.includes(tokens[start - 1] ?? '')) {
      groups.add(start).add(index);
    }
  });
  return groups;
}

function rewriteToken(token: string, next: string | undefined): string {
  if (token.startsWith('\\')) return rewriteEscape(token);
  if (token.length > 1 && token.startsWith('"')) {
    // picomatch loses a quoted run at the start. The quotes stay for now, as part of the pattern's own text.
    return token.replace(/\\.|[ !#-/:-@[-^`{-~]/gs, (match) =>
      match.length > 1 ? rewriteEscape(match) : toHex(match),
    );
  }
  if (token.length > 1) {
    return token.replace(/\\.|["/]/gs, (match) => (/["/]/.test(match) ? toHex(match.slice(-1)) : match));
  }
  // picomatch takes the second plus of `c++` for a quantifier.
  return TEXT_WHEN_ALONE.includes(token) || (token === '+' && next === '+') ? toHex(token) : token;
}

export function toDialect(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  const groups = findGroups(tokens);
  let depth = 0;
  const rewritten = tokens.map((token, index) => {
    if (groups.has(index)) {
      depth += token === '(' ? 1 : -1;
      return token;
    }
    const text = rewriteToken(token, tokens[index + 1]);
    return text === '/' && depth > 0 ? INNER_SLASH : text;
  });
  return rewritten.join('');
}
