import { expect } from 'chai';
import { escapeGlob, glob } from '../../../lib/glob.js';
import { P, table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

describe("a shell's syntax in a glob", () => {
  table("has bash's answers", matches, [
    ['src/!(index).ts', 'src/indexer.ts', true],
    ['src/!(index).ts', 'src/index.ts', false],
    ['+(a|aa)', 'aaa', true],
    ['+(?)', 'abc', true],
    ['?.txt', '😀.txt', true],
    ['[😀-😏]', '😁', true],
    ['[[:alpha:]]*', 'é', true],
    ['app.log.[[:digit:]]', 'app-log.1', false],
    ['a[[:punct:]]b', 'a/b', false],
    ['!(a)', '.env', false],
    ['!(a)', '.env', { dot: true }, true],
    ['*/a', '/a', false],
    ['#*', '#a', true],
    ['./!*', '!a', true],
    ['**/+([a-z]*).ts', 'src/authentication-context-provider-hook-factory/Index.ts', false],
    [`${'*a'.repeat(12)}*[b-c]*`, 'a'.repeat(200), false],
  ]);

  table('has our additions', matches, [
    ['*/[id].tsx', 'app/[id].tsx', true],
    ['*/[id].tsx', 'app/d.tsx', true],
    ['*/[a-c]', 'app/[a-c]', false],
    ['[._]*', '.env', true],
    ['[+-9]*', '.env', false],
    ['*.(ts|js)', 'a.js', true],
    ['!(index).(ts|js)', 'indexer.js', true],
    ['"a/(b|c)"/*', 'a/(b|c)/d', true],
    ['"a\\"b"*', 'a"bc', true],
    ['**/tmp/**', 'a/tmp', true],
  ]);

  table('has classes that hold a slash', matches, [
    ['[^/]*', 'a', true],
    ['a[^/-]', 'a0', true],
    ['a[/_]b', 'a_b', true],
    ['a[/_]b', 'a/b', false],
    ['a[+-/]', 'a.', true],
    ['a[/-9]', 'a0', true],
    ['a[/-9]', 'a+', false],
  ]);

  table('refuses a range that minimatch would drop', matches, [
    ['[a_z-a-]', 'a', '!invalid-name'],
    ['[😏-😀]', 'a', '!invalid-name'],
    ['[a-[:digit:]]', 'a', '!invalid-name'],
    ['[z\\-a]', '-', true],
  ]);

  table("is refused by glob itself past minimatch's limits", (pattern) => typeof glob(pattern), [
    [`${'**/a/'.repeat(201)}b`, '!too-long'],
    ['?(a)'.repeat(257), '!too-long'],
    [`${'[ab]/'.repeat(6000)}c`, '!too-long'],
  ]);

  table('leaves the syntax of regular expressions without those limits', matches, [
    [`${'**/a/'.repeat(201)}v[0-9]+`, 'b', false],
    [`${'@(a)'.repeat(257)}[0-9]+`, `${'a'.repeat(257)}12`, true],
  ]);

  table('is never silently false within them', matches, [
    [`${'**/a/'.repeat(200)}b`, `${'a/'.repeat(200)}b`, true],
    ['?(a)'.repeat(256), 'a', true],
    [`.${'a'.repeat(31_999)}`, `.${'A'.repeat(31_999)}`, { ignoreCase: true }, true],
    [`${'*a'.repeat(2000)}@(b|c)`, `${'a'.repeat(6000)}b`, '!too-long'],
    [`*!(a)*${'k'.repeat(70)}`, 'k'.repeat(70), '!too-long'],
  ]);

  it('ignores case as equals does, but for three pairs of letters', () => {
    const options = { ignoreCase: true };
    const letters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code)).filter((each) =>
      /\p{Changes_When_Casemapped}/u.test(each),
    );
    // Letters that either side takes for one have the same capital, so only those need comparing.
    const families = new Map();
    for (const letter of [...letters, 'i\u0307']) {
      const key = letter.toLowerCase().toUpperCase().toLowerCase();
      families.set(key, [...(families.get(key) ?? []), letter]);
    }
    const differing = [...families.values()].flatMap((family) =>
      family.filter((a) => family.some((b) => matches(escapeGlob(a), b, options) !== P(a).equals(P(b), options))),
    );
    // These are one letter in pairs since Unicode 15.1.
    const named = ['\u0390', '\u1fd3', '\u03b0', '\u1fe3', 'ﬅ', 'ﬆ'];
    expect(named).to.include.members(differing);
    expect(families.get('i\u0307')).to.have.members(['İ', 'i\u0307']);
  });
});
