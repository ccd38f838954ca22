import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { expandBraces } from '../../lib/glob/read/braces.js';
import { isRegExpSyntax, RULES } from '../../lib/glob/regexp-syntax.js';
import { tokensOf } from '../../lib/glob/tokens.js';
import { table } from '../support/table.js';

describe('telling the syntax of regular expressions', () => {
  const regExps = String.raw`(?!a) *(?:a) @(a/b) (a|"b/c") a|b [a]+ @(a)+ (a|b)? **.a a** *** @(**) \d "\W" [\da-f]
    (?=a) (?<!a) (?<n>a) !(a)** [\x41] [^\0] [\\\n]`;
  const shells = String.raw`(a)+ (a)? [a]? [a]+(b) @(a)?(b) +(?) @(?|ab) @(a+|b) +([^/]) [|] "a|b" \| **/a/** \** \\d
    !(a)*(b) !(a).* !(a)/* !(a)\* @(a)* @(!(a))* !(@(a)*) \!(a|b)* [\\n] [\]a]
    !(a)* !(a|@(b))*c @(!(a)*) !(a)*(b (?) (????)? (?)+ (?/a) (?a|b) (?\!a)`;

  table('isRegExpSyntax', (pattern) => isRegExpSyntax(tokensOf(pattern)), [
    ...regExps.split(/\s+/).map((pattern) => [pattern, true]),
    ...shells.split(/\s+/).map((pattern) => [pattern, false]),
  ]);

  function rulesThatFit(pattern) {
    const tokens = tokensOf(pattern);
    return Object.keys(RULES).filter((name) => tokens.some((token, at) => RULES[name](token, (by) => tokens[at + by])));
  }

  it("has one rule for each row of the manual's table, and none fits the shell's way", () => {
    const [, section] = readFileSync('docs/glob.md', 'utf8').split(
      /^#+ (?:The syntax of regular expressions|Limits)$/m,
    );
    const rows = [...section.matchAll(/\| `(\S+)` +\| `(\S+)` +\|$/gm)].map((cells) =>
      cells.slice(1).map((cell) => cell.replaceAll('\\|', '|')),
    );
    expect(rows.map(([example]) => rulesThatFit(example))).to.deep.equal(Object.keys(RULES).map((name) => [name]));
    expect(rows.flatMap(([, way]) => expandBraces(way, way)).flatMap(rulesThatFit)).to.deep.equal([]);
  });
});
