// Ten times the input should take about ten times as long, whatever it is made of.
import { PathSet, UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';
import { flat } from './listing.mjs';
import { printTable, timeAll } from './measure.mjs';

const P = UnixPath.from;
const folding = { ignoreCase: true, ignoreUnicodeForm: true };

// Each row: what is measured, the start of the text, the piece that fills it, and the call.
const rows = [
  ['from, canonical', '/', 'ab/', P],
  ['from, to normalize', '/', 'a/.././/', P],
  ['fromWindows', 'C:\\', 'ab\\', UnixPath.fromWindows],
  ['fromHybrid, quotes', '', '"', UnixPath.fromHybrid],
  ['fromUserInput, spaces', '/"', ' ', UnixPath.fromUserInput],
  ['fromUserInput, escapes', '/', '\\ ', UnixPath.fromUserInput],
  ['fromFileURL, slashes', 'file:///a', '/', UnixPath.fromFileURL],
  ['toWindows, dots and spaces', '/c:/', '. ', (text) => P(text).toWindows()],
  ['exts, dots', 'a', '.', (text) => P(text).exts],
  ['join, climbing', '', '../', (text) => P('a/'.repeat(text.length / 3)).join(text)],
  ['relativeTo, folding marks', '/a', '\u0301\u0323', (text) => P(text).relativeTo('/A', folding)],
  // Neither pattern matches, and no search for its plain text can tell.
  ['glob, twenty stars', '', 'a', glob(`${'*a'.repeat(18)}*[b-c]*`)],
  ['glob, twenty `**`', '', 'a/', glob(`${'**/a/'.repeat(19)}**/[b-c]/**/x`)],
  ['PathSet.closest', '/', 'a/', (text) => new PathSet([text, '/']).closest(`${text}y`)],
];

const table = [];
for (const [title, start, piece, call] of rows) {
  const texts = flat([6_000, 60_000].map((length) => `${start}${piece.repeat(length / piece.length)}x`));
  const [short, long] = await timeAll(
    texts.map((text) => () => call(text)),
    7,
  );
  table.push([
    title,
    `${(short / 1000).toFixed(0)} µs`,
    `${(long / 1000).toFixed(0)} µs`,
    `${(long / short).toFixed(1)}x`,
  ]);
}
printTable('Long inputs', ['Operation', '6,000 characters', '60,000 characters', 'Growth'], table);
