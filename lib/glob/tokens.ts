const ESCAPE = String.raw`\\.?`;
// A `]` that comes first is a member, and so is a POSIX name such as `[:alpha:]`.
const CLASS = String.raw`\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;

/** One unit of a pattern: an escape, a class, a run in double quotes, or a character. */
export const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${QUOTED}|.`, 'gs');

export interface Token {
  readonly text: string;
  /** `open` and `close` are the parentheses of a group. Those of `app/(shop)` are characters like any other. */
  readonly kind: 'escape' | 'class' | 'quoted' | 'open' | 'close' | 'character';
  /** Whether it lies between the parentheses of some group. */
  readonly isInGroup: boolean;
}

/** Whether the text makes an extglob of a `(` that follows it. */
export function isExtglobMark(text: string | undefined): boolean {
  return text?.length === 1 && '?*+@!'.includes(text);
}

/** The indexes of the parentheses that are syntax: those of `+(a)`, `(a|b)` and `(?!a)`. */
function findGroups(texts: readonly string[]): Set<number> {
  const groups = new Set<number>();
  const opened: number[] = [];
  let lastBar = -1;
  texts.forEach((text, index) => {
    if (text === '(') opened.push(index);
    if (text === '|') lastBar = index;
    const start = text === ')' ? opened.pop() : undefined;
    if (start === undefined) return;
    if (lastBar > start || texts[start + 1] === '?' || isExtglobMark(texts[start - 1])) groups.add(start).add(index);
  });
  return groups;
}

function kindOf(text: string): Token['kind'] {
  if (text.startsWith('\\')) return 'escape';
  // A bracket or quote that stands alone has no partner.
  if (text.length === 1) return 'character';
  return text.startsWith('[') ? 'class' : 'quoted';
}

export function tokensOf(pattern: string): Token[] {
  const texts = pattern.match(TOKEN) ?? [];
  const groups = findGroups(texts);
  let depth = 0;
  return texts.map((text, index) => {
    if (!groups.has(index)) return { text, kind: kindOf(text), isInGroup: depth > 0 };
    return text === '('
      ? { text, kind: 'open', isInGroup: depth++ > 0 }
      : { text, kind: 'close', isInGroup: --depth > 0 };
  });
}
