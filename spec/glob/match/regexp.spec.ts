import { expect } from 'chai';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { glob } from '../../../lib/glob.js';
import { law, textOf } from '../../support/laws.js';
import { table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

table('the syntax of regular expressions in a glob', matches, [
  ['v[0-9]+', 'v12', true],
  ['v\\d.txt', 'v7.txt', true],
  ['[\\da-f]', '7', true],
  ['a(b|c)?', 'a', true],
  ['*.js|*.ts', 'a.ts', true],
  ['**.log', 'a/b.log', true],
  ['(?!x)*/**', 'a', true],
  ['[^a]+', '.x', false],
  ['a[![:alpha:]]+', 'a/b', false],
  ['"a*"[0-9]+', 'a*1', true],
  ['"a*"[0-9]+', 'ab1', false],
  ['\\(c++$$(a)["]+', '(c++$$(a)"', true],
  ['(?!test)*', '.env', true],
  ['a[\\x20-\\x7e]b', 'a/b', true],
  ['[z-a]+', 'a', '!invalid-name'],
]);

describe('a | outside any group', () => {
  table('is a choice in some patterns and text in others', matches, [
    ['*.js|*.ts', 'a.js', true],
    ['README.md|LICENSE', 'README.md', false],
    ['README.md|LICENSE', 'LICENSE', false],
    ['README.md|LICENSE', 'README.md|LICENSE', true],
    ['Artist | Title*.mp3', 'Artist | Title (live).mp3', true],
    ['music/Artist | Title*.mp3', 'music/Artist | Title (live).mp3', false],
  ]);

  table('has a sure spelling for each meaning', matches, [
    ['{README.md,LICENSE}', 'README.md', true],
    ['{README.md,LICENSE}', 'LICENSE', true],
    ['Artist \\| Title*.mp3', 'Artist | Title (live).mp3', true],
    ['music/Artist \\| Title*.mp3', 'music/Artist | Title (live).mp3', true],
    ['*.js\\|*.ts', 'a.ts', false],
    ['*.js\\|*.ts', 'a.js|b.ts', true],
  ]);
});

describe('escapes in a class', () => {
  table('examples', matches, [
    ['*[^\\x00-\\x7f]*', 'a.js', false],
    ['*[^\\x00-\\x7f]*', 'é.js', true],
    ['[\\u4e00-\\u9fa5]*', '中.md', true],
    ['[\\u4e00-\\u9fa5]*', 'README.md', false],
    ['a[\\t]b', 'a\tb', true],
  ]);

  const start = fc.constantFrom('', '**/', 'a/', '*/');
  const escaped = fc.constantFrom('*[\\x80-\\xff]', '[\\x5f\\x61]*');
  const pattern = fc.tuple(start, escaped, fc.constantFrom('', '.a', '/*')).map((parts) => parts.join(''));
  const name = textOf('_', 'a', 'A', 'é', '.a').filter(Boolean);
  const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
  const options = fc.record({ dot: fc.boolean(), nocase: fc.boolean() });

  law("they have picomatch's answers", pattern, fc.array(path, { minLength: 20 }), options, (each, paths, chosen) => {
    const theirs = picomatch(each, { ...chosen, windows: false });
    expect(paths.filter(glob(each, chosen))).to.deep.equal(paths.filter((text) => theirs(text)));
  });
});

table('the options of a glob in the syntax of regular expressions', matches, [
  ['*/\\d', '.a/1', false],
  ['*/\\d', '.a/1', { dot: true }, true],
  ['[^a]+', '.x', { dot: true }, true],
  ['**', '.a/1', { dot: true, ignore: '*/\\d' }, false],
  ['v[0-9]+', 'V1', false],
  ['v[0-9]+', 'V1', { ignoreCase: true }, true],
  ['v[0-9]+', 'V1', { nocase: true }, true],
  ['**/v[0-9]+', 'a\nb/v1', true],
  ['**/v[0-9]+', 'a\nb/V1', { ignoreCase: true }, true],
]);
