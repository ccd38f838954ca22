// The escapes that shells and git write into a path.
import { refuse } from '../../base/path-error.js';
import { VOLUME_ID } from '../../text/windows-roots.js';

const ANY_ESCAPE = /\\[ \t!"#$%&'()*,;<=>?[\\\]^`{|}~]/;
// Hardly any name starts with a space or a closing bracket, so a backslash before one is an escape. Before an opening
// bracket it may be a separator: `app\(shop)` and `app\[id]` are everyday Windows paths.
const SURE_ESCAPE = /\\[ )\]}]/;
// Names often start with these, as in `node_modules\@types`. They count as escapes only if there is no other backslash.
const WEAK_ESCAPE = /\\[@+:]/g;
// Between double quotes, a shell takes a backslash for an escape only before these four.
const DOUBLE_QUOTED = /^"((?:[^"\\\r\n]|\\["\\$`])*)"$/;
// A Unix path with `\$` or `` \` ``, and no backslash that is no such escape. In `/a\\$b` the `$` is not escaped.
const ESCAPED_EXPANSION = /^~?\/(?:[^\\]|\\["\\])*\\[$`](?:[^\\]|\\["\\$`])*$/;
// fish escapes each apostrophe, so a bare one shows another writer: `'a/b\''c'` is PowerShell's `a/b\'c`. Text without
// a `/` may be a Windows path, and so may text that starts with `C:\`, `~\`, `.\` or `..\`.
const FISH_QUOTED = /^'(?=.*\/)(?!(?:[^/]*:|~|\.\.?)\\)(?:[^'\\]|\\')*'$/s;
const SHELL_QUOTED = /^'(?:[^']|'\\'')*'$/;
// A first backslash is a root, as in `\Users` or `\\nas`, unless it escapes a space or a bracket.
const ROOT_BACKSLASH = /^\\[^ ()[\]{}]/;
const GIT_ESCAPE = /\\(?:([0-3][0-7]{2})|[abtnvfr"\\])|[^\\]+/g;

/** Whether unquoted text is as a Unix shell completes it. `spaceFollows` tells that trimming took a space. */
export function isShellEscaped(text: string, spaceFollows: boolean): boolean {
  if (!/^(?:~|\.\.?)?\//.test(text)) return false;
  const isRelative = text.startsWith('.');
  if ((isRelative ? SURE_ESCAPE : ANY_ESCAPE).test(text)) return true;
  // Left to count are the weak escapes, and the backslash of a final `\ ` whose space was trimmed.
  const others = isRelative ? text : text.replace(WEAK_ESCAPE, '');
  return text.includes('\\') && !(spaceFollows ? others.replace(/\\$/, '') : others).includes('\\');
}

/** The inside of `"say \"hi\""`, unescaped, or `undefined` if no quote is escaped or a backslash is no escape. */
export function undoDoubleQuoting(text: string): string | undefined {
  const inner = DOUBLE_QUOTED.exec(text)?.[1];
  return inner?.includes('"') ? inner.replace(/\\(.)/g, '$1') : undefined;
}

/** Whether text from between double quotes is escaped, as `/a.\$id` is. `routes\$id` has a separator instead. */
export function hasEscapedExpansion(inner: string): boolean {
  return ESCAPED_EXPANSION.test(inner);
}

export function unescapeShell(text: string, spaceFollows: boolean, input: string): string {
  return text.replace(/\\(.?)/gs, (_match, escaped: string) => {
    if (escaped !== '') return escaped;
    // A name that ends in a space: trimming took the space and left its backslash.
    return spaceFollows ? ' ' : refuse('pasted-text', input, 'ends in half an escape', 'remove the last backslash');
  });
}

/** Whether text that is not to be unescaped has a backslash that is unlikely to be a separator. */
export function hasStrayEscape(text: string): boolean {
  return SURE_ESCAPE.test(text) && !VOLUME_ID.test(text) && !ROOT_BACKSLASH.test(text);
}

/** Whether quoted text is as fish and VS Code's terminal write it, with `\'` for an apostrophe. */
export function isFishQuoted(quoted: string): boolean {
  return FISH_QUOTED.test(quoted);
}

/** Puts `_` for each `\'` or `'\''` of one quoted word. In other text, such as `'a\' 'b'`, they may close a quote. */
export function maskApostrophes(text: string): string {
  if (isFishQuoted(text)) return text.replaceAll("\\'", '_');
  return SHELL_QUOTED.test(text) ? text.replaceAll("'\\''", '_') : text;
}

/** Inside single quotes, Linux terminals write an apostrophe as `'\''`, Python as `'"'"'`, and PowerShell as `''`. */
export function undoSingleQuoting(text: string): string {
  return text.replace(/'\\''|'"'"'|''/g, "'");
}

/** Whether every backslash starts one of git's escapes, and those in octal spell UTF-8 beyond ASCII. */
export function isGitQuoted(text: string): boolean {
  const encoded = text.replace(GIT_ESCAPE, (_match, octal?: string) =>
    octal === undefined || octal < '200' ? '_' : `%${parseInt(octal, 8).toString(16)}`,
  );
  try {
    return !encoded.includes('\\') && decodeURIComponent(encoded) !== encoded;
  } catch {
    return false;
  }
}
