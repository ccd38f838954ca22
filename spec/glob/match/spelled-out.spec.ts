import { expect } from 'chai';
import fc from 'fast-check';
import { glob } from '../../../lib/glob.js';
import { unix, windows } from '../../support/contexts.js';
import { law, textOf } from '../../support/laws.js';
import { table } from '../../support/table.js';

const macos = unix({ platform: 'macos' });

describe("a pattern under macOS's rule", () => {
  const matches = (pattern, text, options) => glob(pattern, { ...macos, ...options })(text);

  table('sees letters spelled out', matches, [
    ['**/*.{config,tfstate}', 'a/web.con\ufb01g', true],
    ['*.config.?(m)js', 'a.con\ufb01g.mjs', true],
    ['!(passwords)/*', 'paßwords/a', false],
    ['!(passwords)/*', 'döcs/a', true],
    ['*ss\\?', 'aẞ?', true],
    ['*ss"?[a]"', 'aß?[a]', true],
    ['*f\u00ed', '\ufb01\u0301', true],
    ['{*ss,?}', 'aß', true],
    ['{*ss,?}', 'ß', true],
    [['**', '!**/.ssh/**'], '.ßh/id', { dot: true }, false],
    ['**', '.ßh/id', { dot: true, ignore: '.ssh/' }, false],
    ['!*.config', 'web.con\ufb01g', false],
    ['!!*ss', 'aß', true],
    ['*ss', 'aß', { ignoreCase: false, nocase: true }, true],
    ['/strasse/*', 'a', { base: '/Straße' }, true],
  ]);

  table('does not, if it counts letters or asks for such a one', matches, [
    ['Stra?e', 'Straße', true],
    ['?????.css', 'Maße.css', false],
    ['*[äöüß]*', 'Straße', true],
    ['*[![:ascii:]]*', 'Straße', true],
    ['+([a-z]).css', 'Maße.css', false],
    ['![a-z]*.config', 'web.con\ufb01g', true],
    ['*ß*', 'Straße', true],
    ['*ß*', 'class.ts', false],
    ['*{ä,ö,ü,ß}*', 'class.ts', false],
    ['a(x)?', 'a(x)ß', true],
    ['\\W', 'ß', true],
    ['a(ß)?', 'a', false],
  ]);

  const pattern = textOf('*', '*', 's', 'f', 'i', '/', '!(ss)', '?(s)', '@(fi|s)').filter((text) =>
    /^(?!.*\*\*)[^/]/.test(text),
  );
  const pieces = fc.array(fc.constantFrom(['ß', 'ss'], ['\ufb01', 'fi'], ['s', 'S'], ['/', '/']), {
    minLength: 1,
    maxLength: 3,
  });

  law('with none of those, gives one answer for either spelling', pattern, pieces, (source, pairs) => {
    const [text, spelledOut] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join(''));
    expect(matches(source, text)).to.equal(glob(source, { ignoreCase: true })(spelledOut));
  });
});

table('a pattern under any other rule', (pattern, text, options) => glob(pattern, options)(text), [
  ['*ΟΣ', 'οδος', windows(), true],
  ['\ufb05', '\ufb06', { ignoreCase: true }, true],
  ['.ssh/*', '.ßh/id', { ignoreCase: true }, false],
  ['.ssh/*', '.ßh/id', { ignoreUnicodeForm: true }, false],
  ['.ssh/*', '.ßh/id', windows({ ignoreUnicodeForm: true }), false],
  ['Straße/*', 'STRASSE/a', windows({ ignoreUnicodeForm: true }), false],
]);
