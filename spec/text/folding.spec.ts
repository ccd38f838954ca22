import { expect } from 'chai';
import fc from 'fast-check';
import { UnixPath } from '../../lib/index.js';
import { composeForm, foldOf } from '../../lib/text/folding.js';
import { absoluteOf, law, name, pathOf, textOf } from '../support/laws.js';
import { P, table } from '../support/table.js';

const ignoreCase = { ignoreCase: true };
const ignoreForm = { ignoreUnicodeForm: true };
const ignoreBoth = { ...ignoreCase, ...ignoreForm };

describe('comparison options', () => {
  table('equals', (a, b, options) => P(a).equals(P(b), options), [
    ['/Docs/A', '/docs/a', ignoreCase, true],
    ['/Docs', '/docs', ignoreForm, false],
    ['ΟΔΟΣ', 'οδοσ', ignoreCase, true],
    ['ΟΔΟΣ.txt', 'οδος.TXT', ignoreCase, true],
    ['\u00b5', '\u039c', ignoreCase, true],
    ['ſ', 's', ignoreCase, true],
    ['\u{10400}', '\u{10428}', ignoreCase, true],
    ['ı', 'I', ignoreCase, false],
    ['İ', 'i', ignoreCase, false],
    ['İ', 'i\u0307', ignoreCase, false],
    ['İ', 'I\u0307', ignoreCase, false],
    ['ΣİAΣ', 'ςİaσ', ignoreCase, true],
    ['İ', 'i\u0307', ignoreBoth, true],
    ['ß', 'SS', ignoreCase, false],
    ['caf\u00e9', 'cafe\u0301', undefined, false],
    ['caf\u00e9', 'cafe\u0301', ignoreCase, false],
    ['caf\u00e9', 'cafe\u0301', ignoreForm, true],
    ['CAF\u00c9', 'cafe\u0301', ignoreBoth, true],
    ['\ufb01', 'fi', ignoreForm, false],
    ['a', 'a', { ignoreCase: 'yes' }, true],
    ['a', 'A', { ignoreCase: 'yes' }, false],
    ['caf\u00e9', 'cafe\u0301', { ignoreUnicodeForm: 1 }, false],
  ]);

  table('relativeTo', (text, base, options) => P(text).relativeTo(base, options), [
    ['/c:/İx/Notes.txt', '/c:/İX', ignoreCase, 'Notes.txt'],
    ['/İİ/A/B', '/i\u0307i\u0307/c', ignoreCase, '../../İİ/A/B'],
    ['/İİ/A/B', '/i\u0307i\u0307/c', ignoreBoth, '../A/B'],
    ['/A', '/a/b', ignoreCase, '..'],
    ['/A/B', '/', ignoreCase, 'A/B'],
    ['/\u00e9/\u00e9', '/e\u0301', ignoreForm, '\u00e9'],
    ['/a', '/a', { ignoreCase: 'yes' }, '!wrong-type'],
  ]);

  table(
    'startsWith and endsWith',
    (text, other, options) => [P(text).startsWith(other, options), P(text).endsWith(other, options)],
    [
      ['ΑΣ/b', 'ασ', ignoreCase, [true, false]],
      ['b/ΑΣ', 'ασ', ignoreCase, [false, true]],
      ['\u00e9', 'e', ignoreForm, [false, false]],
    ],
  );

  const awkward = textOf(...'aAΣσςİıiéÉßᾳ.', '\u0301', '\u0307', '\u0345').filter((text) => /[^.]/.test(text));

  law('folding a path is folding each arc', pathOf(awkward), fc.boolean(), fc.boolean(), (p, byCase, byForm) => {
    const fold = foldOf(byCase, byForm);
    expect(fold(p.canonical)).to.equal(p.explode().map(fold).join('/'));
  });

  law('folding case is folding each character', fc.oneof(awkward, fc.string()), (text) => {
    const fold = foldOf(true, false);
    expect(fold(text)).to.equal([...text].map((character) => fold(`é${character}`).slice(1)).join(''));
  });

  it('composing gives one character for an accented letter', () => {
    expect(composeForm('cafe\u0301')).to.equal('caf\u00e9');
  });

  it('folding the form breaks a long run of marks after every 30, and drops none', () => {
    const marks = (count) => '\u0301'.repeat(count);
    expect(foldOf(false, true)(`a${marks(61)}`).split('\u034f')).to.deep.equal([`a${marks(30)}`, marks(30), marks(1)]);
    expect(foldOf(false, true)(`a${marks(30)}`)).to.equal(`a${marks(30)}`);
  });

  it('folding case gives one character for each', () => {
    const characters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
    expect(characters.filter((each) => [...foldOf(true, false)(each)].length !== 1)).to.deep.equal([]);
  });

  law(
    'both Unicode forms are equal',
    pathOf(fc.oneof(awkward, name)),
    fc.constantFrom(ignoreForm, ignoreBoth),
    (p, options) => {
      expect(P(p.canonical.normalize('NFC')).equals(P(p.canonical.normalize('NFD')), options)).to.equal(true);
    },
  );

  law('relativeTo keeps its law and the spelling', absoluteOf(awkward), fc.array(awkward), (base, below) => {
    const respelled = base.canonical.normalize('NFD').toLowerCase();
    expect(base.join(...below).relativeTo(respelled, ignoreBoth)).to.deep.equal(UnixPath.fromArcs(below));
  });
});

describe('the comparison options of rebase, commonAncestor, compare and hashCode', () => {
  const ignoreCase = { ignoreCase: true };
  table('examples', (call) => call(), [
    [() => P('/c:/git/A').rebase('/c:/Git', '/out', ignoreCase), '/out/A'],
    [() => P('/c:/git/A').rebase('/c:/Git', '/out'), '!outside'],
    [() => UnixPath.commonAncestor(['/İ/Git/P/a', '/İ/git/p/b'], ignoreCase), '/İ/Git/P'],
    [() => UnixPath.compare('/a', '/A/b', ignoreCase), -1],
    [() => UnixPath.compare('/a', '/A', { ignoreCase: 1 }), '!wrong-type'],
  ]);

  it('count as none where they are no object, as from a callback', () => {
    for (const key of ['a key', 1, true, null, Symbol(), () => {}]) {
      const results = [P('/a/b').rebase('/a', '/c', key), UnixPath.commonAncestor(['/a/b', '/a/c'], key)];
      expect([...results.map(String), UnixPath.compare('a', 'A', key)]).to.deep.equal(['/c/b', '/a', 1]);
      expect([P('a').hashCode(key), P('a.b').hasExt('b', key)]).to.deep.equal([P('a').hashCode(), true]);
    }
  });

  const spelled = pathOf(fc.constantFrom('a', 'A', '\u00e9', 'E\u0301'));
  const options = fc.record({ ignoreCase: fc.boolean(), ignoreUnicodeForm: fc.boolean() });

  law('equal paths have one hash and compare as 0', spelled, spelled, options, (a, b, chosen) => {
    const isEqual = a.equals(b, chosen);
    expect(UnixPath.compare(a, b, chosen) === 0).to.equal(isEqual);
    if (isEqual) expect(a.hashCode(chosen)).to.equal(b.hashCode(chosen));
  });

  law('the common ancestor is the deepest, as the first path spells it', spelled, spelled, options, (a, b, chosen) => {
    const deepest = [a, ...a.ancestors()].find((each) => b.startsWith(each, chosen));
    expect(UnixPath.commonAncestor([a, b], chosen)).to.deep.equal(deepest);
    if (deepest) expect(b.rebase(deepest, '.', chosen)).to.deep.equal(b.relativeTo(deepest, chosen));
  });
});
