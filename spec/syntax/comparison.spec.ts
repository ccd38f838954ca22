import { expect } from 'chai';
import { enableMapSet, produce } from 'immer';
import { glob } from '../../lib/glob.js';
import { PathContext, PathMap, PathSet, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { errorOf, outcome, P, table } from '../support/table.js';

enableMapSet();

// The pairs of names that each rule takes for one. No two rules agree on all of them.
const PAIRS = ['É é', 'ς σ', '\u00e9 e\u0301', 'ß ss'];
const RULES = { exact: [], windows: PAIRS.slice(0, 1), case: PAIRS.slice(0, 2), both: PAIRS.slice(0, 3), macos: PAIRS };

const OPTIONS = [
  ['a context for macOS', unix({ platform: 'macos' }), 'macos'],
  ['both flags', { ignoreCase: true, ignoreUnicodeForm: true }, 'macos'],
  ['a context for Unix with both flags', unix({ ignoreCase: true, ignoreUnicodeForm: true }), 'macos'],
  ['a context for Windows', windows(), 'windows'],
  ['a spread of one', { ...windows({ wildcards: true }) }, 'windows'],
  ['a context for Windows with both flags', windows({ ignoreUnicodeForm: true }), 'both'],
  ['a context for Windows that minds case', windows({ ignoreCase: false }), 'exact'],
  ['a context for macOS that minds the form', unix({ platform: 'macos', ignoreUnicodeForm: false }), 'case'],
  ['ignoreCase', { ignoreCase: true }, 'case'],
];

// Each tells whether it takes the paths `a` and `b` for one.
const COMPARISONS = {
  equals: (a, b, options) => a.equals(b, options),
  hashCode: (a, b, options) => a.hashCode(options) === b.hashCode(options),
  compare: (a, b, options) => UnixPath.compare(a, b, options) === 0,
  startsWith: (a, b, options) => a.join('x').startsWith(b.canonical, options),
  endsWith: (a, b, options) => a.endsWith(b.name, options),
  hasExt: (a, b, options) => P(`x.${a.name}`).hasExt(b.name, options),
  withoutExt: (a, b, options) => P(`x.${a.name}`).withoutExt(b.name, options).name === 'x',
  relativeTo: (a, b, options) => a.join(a.name).relativeTo(b, options).canonical === a.name,
  rebase: (a, b, options) => outcome(() => a.join(a.name).rebase(b, '/', options)) === `/${a.name}`,
  commonAncestor: (a, b, options) => UnixPath.commonAncestor([a, b], options).equals(a),
  get: (a, b, options) => new PathMap([[a, 1]], options).get(b) === 1,
  clone: (a, b, options) => new PathSet([a], options).clone().has(b),
  closest: (a, b, options) => new PathSet([a], options).closest(b.join('x')) === a,
  under: (a, b, options) => [...new PathSet([a.join('x')], options).under(b)].length === 1,
  deleteUnder: (a, b, options) => new PathSet([a.join('x')], options).deleteUnder(b) === 1,
  union: (a, b, options) => new PathSet([a], options).union([b]).size === 1,
  draft: (a, b, options) => produce(new PathSet([a], options), (draft) => void draft.add(b)).size === 1,
};

const pairsTaken = (areOne) => PAIRS.filter((pair) => areOne(...pair.split(' ').map((name) => P(`/c:/${name}`))));

for (const [title, options, rule] of OPTIONS) {
  describe(`comparing under ${title}`, () => {
    const expectRule = (areOne, message) => expect(pairsTaken(areOne), message).to.deep.equal(RULES[rule]);

    for (const [name, areOne] of Object.entries(COMPARISONS)) {
      it(`${name} has the rule "${rule}", also if a collection lends it`, () => {
        for (const given of [options, new PathSet([], options), new PathMap([], options)]) {
          expectRule((a, b) => areOne(a, b, given));
        }
      });
    }

    it('the base of a glob has it', () => {
      expectRule((a, base) => glob('*', { ...options, base })(a.join('x')));
    });

    it("a context's own methods have it", () => {
      const contextAt = (cwd) => new PathContext({ platform: 'unix', ...options, cwd });
      expectRule((a, cwd) => contextAt(cwd).relative(a).equals(UnixPath.current));
      expectRule((a, cwd) => contextAt(cwd).display(a.join('x')) === 'x');
    });

    it('a set operation reads a collection with any other options by it', () => {
      for (const [otherTitle, theirs] of OPTIONS) {
        expectRule((a, b) => new PathSet([a], options).isSubsetOf(new PathSet([b], theirs)), otherTitle);
        expectRule((a, b) => new PathSet([a], options).isSubsetOf(new PathMap([[b, 1]], theirs)), otherTitle);
      }
    });
  });
}

describe("options that lack one of a context's properties", () => {
  for (const name of ['platform', 'cwd', 'home', 'unc']) {
    it(`do not have Windows' rule: ${name}`, () => {
      const options = { ...windows() };
      Reflect.deleteProperty(options, name);
      expect(pairsTaken((a, b) => a.equals(b, options))).to.deep.equal(RULES.case);
    });
  }
});

describe("what a context for Windows compares by Windows' rule, whatever its flags", () => {
  for (const flags of [{}, { ignoreCase: false }, { ignoreUnicodeForm: true }]) {
    const expand = (name, text) => windows({ ...flags, env: { [name]: 'x' } }).resolve(text, { expand: true }).name;

    table(`a variable, with ${JSON.stringify(flags)}`, expand, [
      ['ÉTÉ', '%été%', 'x'],
      ['STRASSE', '%straße%', '%straße%'],
      ['DIR', '%dır%', '%dır%'],
      ['ſ', '%S%', '!empty'],
    ]);

    const resolve = (known, text) => windows({ ...flags, [known]: '\\\\nas\\é' }).resolve(text);

    table(`a share, with ${JSON.stringify(flags)}`, resolve, [
      ['cwd', '\\\\NAS\\É\\a', '/unc:/NAS/É/a'],
      ['cwd', '\\\\naſ\\é\\a', '!unc'],
      ['home', '\\\\naſ\\é\\a', '!unc'],
    ]);
  }
});

describe('a rebase that fails for a spelling that macOS allows', () => {
  it('asks for the context', () => {
    expect(errorOf(() => P('/Maße/a').rebase('/Masse', '/out')).message).to.contain('pass the context');
  });
});
