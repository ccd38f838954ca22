const ESCAPE = String.raw`\\.?`;
// A `]` that comes first is a member, and so is a POSIX name such as `[:alpha:]`.
const CLASS = String.raw`\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;

/** One unit of a pattern, as picomatch divides it: an escape, a class, a run in double quotes, or a character. */
export const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${QUOTED}|.`, 'gs');
