const ESCAPE = String.raw`\\.?`;
// A `]` that comes first is a member, and so is a POSIX name such as `[:alpha:]`.
const CLASS = String.raw`\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;

/** One unit of a pattern: an escape, a class, a run in double quotes, or a character. */
export const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${QUOTED}|.`, 'gs');

const EXTGLOB_MARKS = ['?', '*', '+', '@', '!'];

export interface Token {
  readonly text: string;
  /** `open` and `close` are the parentheses of a group. Those of `app/(shop)` are characters like any other. */
  readonly kind: 'escape' | 'class' | 'quoted' | 'open' | 'close' | 'character';
  /** Whether it lies between the parentheses of some group. */
  readonly isInGroup: boolean;
  /** What makes an extglob of the group: `!` for both parentheses of `!(a)`. Those of `(a|b)` have none. */
  readonly mark?: string | undefined;
}

/** In `[a]+(b)` and `!(a)*(b)`, the sign belongs to the extglob after it, and so is no sign of its own. */
export function isSign(token: Token | undefined, sign: string, next: Token | undefined): boolean {
  return token?.text === sign && next?.kind !== 'open';
}

/** Whether the two tokens after a `(` make it `(?:`, `(?=`, `(?!` or `(?<`. The `?` of `(????)` is a wildcard. */
export function opensRegExpGroup(first: string | undefined, second = ''): boolean {
  return first === '?' && /^[:=!<]/.test(second);
}

/** The indexes of the parentheses that are syntax, as in `+(a)`, `(a|b)` and `(?!a)`, each with its mark. */
function findGroups(texts: readonly string[]): Map<number, string | undefined> {
  const groups = new Map<number, string | undefined>();
  const opened: number[] = [];
  let lastBar = -1;
  texts.forEach((text, index) => {
    if (text === '(') opened.push(index);
    if (text === '|') lastBar = index;
    const start = text === ')' ? opened.pop() : undefined;
    if (start === undefined) return;
    const mark = EXTGLOB_MARKS.find((each) => each === texts[start - 1]);
    const isGroup = mark !== undefined || lastBar > start || opensRegExpGroup(texts[start + 1], texts[start + 2]);
    if (isGroup) groups.set(start, mark).set(index, mark);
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
    const mark = groups.get(index);
    return text === '('
      ? { text, kind: 'open', isInGroup: depth++ > 0, mark }
      : { text, kind: 'close', isInGroup: --depth > 0, mark };
  });
}
