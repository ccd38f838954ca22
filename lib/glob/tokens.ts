const ESCAPE = String.raw`\\.?`;
// A `]` that comes first is a member, and so is a POSIX name such as `[:alpha:]`.
const CLASS = String.raw`\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;

/** One unit of a pattern: an escape, a class, a run in double quotes, or a character. */
export const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${QUOTED}|.`, 'gs');

const EXTGLOB_MARKS = ['?', '*', '+', '@', '!'];

// The `(x)?` of `*.ts(x)?`. After a mark that is not escaped, as in `*(x)?`, it is an extglob instead.
const AFTER_NO_MARK = String.raw`(?<!(?<!\\)(?:\\\\)*[${EXTGLOB_MARKS.join('')}])`;
// `(x)?` is no optional text where its `?` opens an extglob, as in `(x)?(b)`, or where picomatch would misread what
// follows the group that it becomes: `(x)??` and `(x)?+` would gain a quantifier, and `(x)?**` would cross a `/`.
// Empty quotes fall away, so `(x)?""+` and `(x)?*""*` would do the same.
const OPTIONAL = String.raw`(?=\()${AFTER_NO_MARK}\(\.?[A-Za-z]+\)\?(?![(?+]|\*\*|\*?"")`;
const OPTIONAL_OR_TOKEN = new RegExp(`${OPTIONAL}|${TOKEN.source}`, 'gs');

export interface Token {
  readonly text: string;
  /** `open` and `close` are the parentheses of a group. Those of `app/(shop)` are characters like any other. */
  readonly kind: 'escape' | 'class' | 'quoted' | 'optional' | 'open' | 'close' | 'character';
  /** Whether it lies between the parentheses of some group. */
  readonly isInGroup: boolean;
  /** What makes an extglob of the group: `!` for both parentheses of `!(a)`. Those of `(a|b)` have none. */
  readonly mark?: string | undefined;
  /** On the `)` of a `!(...)` as a shell has it, unlike `!(a/b)` and `!(?:a)`: the index of its `(` in `tokensOf`. */
  readonly negationStart?: number | undefined;
}

type Group = Pick<Token, 'mark' | 'negationStart'>;

/** In `[a]+(b)` and `!(a)*(b)`, the sign belongs to the extglob after it, and so is no sign of its own. */
export function isSign(token: Token | undefined, sign: string, next: Token | undefined): boolean {
  return token?.text === sign && next?.kind !== 'open';
}

/** Whether the two tokens after a `(` make it `(?:`, `(?=`, `(?!` or `(?<`. The `?` of `(????)` is a wildcard. */
export function opensRegExpGroup(first: string | undefined, second = ''): boolean {
  return first === '?' && /^[:=!<]/.test(second);
}

/** The indexes of the parentheses that are syntax, as in `+(a)`, `(a|b)` and `(?!a)`, each with its group. */
function findGroups(texts: readonly string[]): Map<number, Group> {
  const groups = new Map<number, Group>();
  const opened: number[] = [];
  let lastBar = -1;
  let lastSlash = -1;
  texts.forEach((text, index) => {
    if (text === '(') opened.push(index);
    if (text === '|') lastBar = index;
    if (text === '/') lastSlash = index;
    const start = text === ')' ? opened.pop() : undefined;
    if (start === undefined) return;
    const mark = EXTGLOB_MARKS.find((each) => each === texts[start - 1]);
    const isOfRegExp = opensRegExpGroup(texts[start + 1], texts[start + 2]);
    const closing = { mark, negationStart: mark === '!' && lastSlash < start && !isOfRegExp ? start : undefined };
    if (mark !== undefined || lastBar > start || isOfRegExp) groups.set(start, { mark }).set(index, closing);
  });
  return groups;
}

function kindOf(text: string): Token['kind'] {
  if (text.startsWith('\\')) return 'escape';
  // A bracket or quote that stands alone has no partner.
  if (text.length === 1) return 'character';
  if (text.startsWith('(')) return 'optional';
  return text.startsWith('[') ? 'class' : 'quoted';
}

export function tokensOf(pattern: string): Token[] {
  const texts = pattern.match(OPTIONAL_OR_TOKEN) ?? [];
  const groups = findGroups(texts);
  let depth = 0;
  return texts.map((text, index) => {
    const group = groups.get(index);
    if (group === undefined) return { text, kind: kindOf(text), isInGroup: depth > 0 };
    return text === '('
      ? { text, kind: 'open', isInGroup: depth++ > 0, ...group }
      : { text, kind: 'close', isInGroup: --depth > 0, ...group };
  });
}
