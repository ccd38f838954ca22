import { glob } from '../../../lib/glob.js';
import { table } from '../../support/table.js';

// The `\d` in front makes it the syntax of regular expressions, and keeps a pattern from matching as its own text.
const matches = (pattern, text) => glob(`\\d${pattern}`)(`1${text}`);

describe('what picomatch would misread', () => {
  table('escapes', matches, [
    ['\\w', 'a', true],
    ['\\*', '*', true],
    ['\\*', 'a', false],
    ['\\\\\\\\', '\\\\', true],
    ['\\\\\\\\', '\\', false],
    ['\\', '\\', true],
    ['\\😀', '😀', true],
  ]);

  table('quotes', matches, [
    ['"a*"', 'a*', true],
    ['"a*"', 'ab', false],
    ['"a\\"b"', 'a"b', true],
    ['"\\\\"', '\\', true],
    ['"\\d"', '2', true],
  ]);

  table('a backslash in quotes, before the rest', (pattern, text) => glob(pattern)(text), [
    ['"\\\\"\\d', '\\1', true],
    ['a"\\\\"\\d', 'a\\1', true],
  ]);

  table('classes', matches, [
    ['["]a"', '"a"', true],
    ['/[^/]', '/a', true],
    ['/[^/]*', '/.a', false],
    ['_[^/]b', '_/b', false],
  ]);

  table('a wildcard at the start of a group', matches, [
    ['/(?a|b)', '/xa', true],
    ['/(?a|b)', '/.a', false],
    ['_@(?|ab)b', '_/b', false],
    ['_+(?)', '_xy', true],
    ['_(?:a)', '_a', true],
  ]);

  table('pluses', matches, [
    ['-c++', '-c++', true],
    ['-c++', '-c+', false],
  ]);

  table(
    'characters without a partner',
    (text) => matches(text, text),
    ['+(', ')?)', '[+', ']', '}', '"', '$$', '^^'].map((text) => [text, true]),
  );

  table('braces that expand to nothing', matches, [
    ['{2}', '{2}', true],
    ['{2}', '1', false],
  ]);

  table('closing brackets need no rule', (pattern, text) => glob(pattern)(text), [
    ['a]|b', 'b', true],
    ['a}|b', 'a}', true],
  ]);
});
