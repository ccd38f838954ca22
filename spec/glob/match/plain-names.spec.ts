import { expect } from 'chai';
import fc from 'fast-check';
import { escapeGlob, glob } from '../../../lib/glob.js';
import { unix } from '../../support/contexts.js';
import { law } from '../../support/laws.js';
import { P, table } from '../../support/table.js';

const macos = unix({ platform: 'macos' });

describe("a plain name in a pattern that does not see letters spelled out, under macOS's rule", () => {
  const matches = (pattern, text, options) => glob(pattern, { ...macos, ...options })(text);

  table('compares as equals does', matches, [
    ['Straße/*', 'STRASSE/a', true],
    ['Straße/*', 'Strase/a', false],
    ['/Straße/*', '/STRASSE/a', true],
    ['**/Straße/*', '/x/STRASSE/a', true],
    ['**/.ssh/id_[a-z]*', 'a/.ßh/id_rsa', true],
    [['**', '!**/.ssh/id_[a-z]*/'], '../.ßh/id_rsa/a', false],
    ['/.ssh/?', 'a', { base: '/.ßh' }, true],
    ['Maße/Masse/*', 'Masse/Maße/a', true],
    ['İ/?', 'i\u0307/a', true],
    [escapeGlob('Straße (1)'), 'strasse (1)', true],
    ['"ß*/ß"/?', 'ss*/ss/a', true],
    ['"ß/"**', 'ss/a', true],
    ['Straße/notes [1-3].md', 'Strasse/notes [1-3].md', true],
  ]);

  table('also in the syntax of regular expressions', matches, [
    ['con\ufb01g/**.js', 'config/a.js', true],
    ['assets/v[0-9]+', 'aſſets/v1', true],
    ['@(a/b|c)/ss/@(a/b|c)', 'a/b/ß/a/b', true],
    ['**/ss/@(a/b|c)', 'ß/ß/c', true],
    ['+(\\S)/ss', 'a/b/ß', true],
    ['[ -~]+/ss', 'a/b/ß', true],
    ['**/ss/(a|b)**', 'ß/b/c', true],
    ['.aws/*|.ssh/*', '.ßh/a', true],
    ['ss?/|/', 'ssé', false],
  ]);

  table('but no other name does', matches, [
    ['@(ß|a)/?', 'ss/a', false],
    ['ß*/?', 'ss/a', false],
    ['ß\\d', 'ssd', false],
    ['Maße/*ß*', 'Maße/Masse', false],
    ['assets/[a-z]+', 'assets/aßets', false],
    ['**/assets/+([a-z])/**', 'assets/aßets/1', false],
    ['**/ß/?/**/[z]', 'ß/ss/z', false],
    ['**/ß/?/**/a/**', 'ß/ss/a', false],
    ['ss/?', 'ß/ß', true],
    ['**/ss/?/**', 'ß/ß', true],
    ['**/ss/**/?/**', 'ß/ß', true],
    ['**/a/**/ss/**/?', 'ß/a/ß/ß', true],
    ['**/ss/!(a)*[a]/**', 'ß/b/ß/ba', true],
  ]);

  const PLAIN = ['ss', 'ß', '.ssh', 'a'];
  const arc = fc.constantFrom('ss', 'SS', 'ß', 'ſs', '.ßh', 'a');
  // Each name of a pattern, with names of a path that it may well match.
  const piece = fc.oneof(
    fc.tuple(fc.constantFrom(...PLAIN, '*', '?', '??', '*ß*', '+([a-z])'), fc.tuple(arc)),
    fc.tuple(fc.constantFrom('ss', 'ß'), fc.tuple(fc.constantFrom('SS', 'ß'))),
    fc.tuple(fc.constant('**'), fc.array(arc, { maxLength: 2 })),
  );

  law("it is as a choice of the path's own spellings of it", fc.array(piece, { maxLength: 5 }), (pieces) => {
    // The last name rules out spelling letters out.
    const names = [...pieces.map(([name]) => name), '[z]'];
    const arcs = [...pieces.flatMap(([, each]) => each), 'z'];
    const choices = names.map((name) =>
      PLAIN.includes(name) ? `@(${[name, ...arcs.filter((each) => P(each).equals(P(name), macos))].join('|')})` : name,
    );
    const expected = glob(choices.join('/'), { ignoreCase: true })(arcs.join('/'));
    expect(matches(names.join('/'), arcs.join('/'))).to.equal(expected);
  });

  const asciiPath = fc.array(fc.constantFrom('ss', 'SS', 'a', 'fi+'), { minLength: 1, maxLength: 3 });
  const pattern = fc.array(fc.constantFrom('ss', 'ß', '\ufb01+', '*', '**', '?', '[a-z]+'), {
    minLength: 1,
    maxLength: 3,
  });

  law('a path in ASCII gets the answer of the matchers for any text', pattern, asciiPath, (names, arcs) => {
    // A base outside ASCII turns the quicker matchers off.
    const [quick, plain] = ['/e', '/é'].map((base) => matches(names.join('/'), arcs.join('/'), { base }));
    expect(quick).to.equal(plain);
  });
});
