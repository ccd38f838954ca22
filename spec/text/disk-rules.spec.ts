// The two rules of comparison that follow a disk: APFS's for macOS, and NTFS's for Windows.
import { expect } from 'chai';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { foldAsMacOS, foldAsWindows, foldOf } from '../../lib/text/folding.js';
import { law, textOf } from '../support/laws.js';
import { table } from '../support/table.js';

const characters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
const cased = characters.filter((each) => /\p{Changes_When_Casemapped}/u.test(each));
const awkward = textOf(...'aAsSſßẞﬁΣσςİıéÉᾳᾼµ\u212a\u{10400}./', '\u0301', '\u0307', '\u0345');
const anyText = fc.oneof(awkward, fc.string({ unit: fc.constantFrom(...cased) }));
const ascii = fc.string({ unit: 'binary-ascii' });

const foldCase = foldOf(true, false, false);
const foldCaseAndForm = foldOf(true, true, true);

describe("macOS's rule", () => {
  it("differs from folding letter by letter in 17 letters, each as in Unicode's CaseFolding.txt", () => {
    const changed = characters.filter((each) => foldAsMacOS(each) !== foldCaseAndForm(each));
    expect(Object.fromEntries(changed.map((each) => [each, foldAsMacOS(each)]))).to.deep.equal({
      ß: 'ss',
      ẞ: 'ss',
      ŉ: '\u02bcn',
      և: '\u0565\u0582',
      ẚ: 'a\u02be',
      '\ufb00': 'ff',
      '\ufb01': 'fi',
      '\ufb02': 'fl',
      '\ufb03': 'ffi',
      '\ufb04': 'ffl',
      '\ufb05': 'st',
      '\ufb06': 'st',
      '\ufb13': '\u0574\u0576',
      '\ufb14': '\u0574\u0565',
      '\ufb15': '\u0574\u056b',
      '\ufb16': '\u057e\u0576',
      '\ufb17': '\u0574\u056d',
    });
  });

  it('takes each letter but the dotless i for its capitals', () => {
    expect(cased.filter((each) => foldAsMacOS(each) !== foldAsMacOS(each.toUpperCase()))).to.deep.equal(['ı']);
  });

  table('two names are one', (a, b) => foldAsMacOS(a) === foldAsMacOS(b), [
    ['Maße.ßh', 'MASSE.SSH', true],
    ['\ufb01\u0301', 'F\u00cd', true],
    ['ᾳ', 'ΑΙ', true],
    ['æ', 'ae', false],
    ['ü', 'ue', false],
    ['²', '2', false],
    ['\uff41', 'a', false],
  ]);

  law('ASCII folds as it does beside other text', ascii, (text) => {
    expect(`日${foldAsMacOS(text)}`).to.equal(foldAsMacOS(`日${text}`));
  });

  law('it folds a path arc by arc', anyText, (text) => {
    expect(foldAsMacOS(text)).to.equal(text.split('/').map(foldAsMacOS).join('/'));
  });
});

describe("Windows' rule", () => {
  const capitals = characters.filter((each) => foldAsWindows(each) !== each);

  it("has just the pairs of NTFS's table", () => {
    // The digest is that of the $UpCase file that mkntfs 2022.10.3 writes, as `AaBb...` in the order of the capitals.
    // `ntfscat IMAGE '$UpCase'` prints that file, which has the capital of each UTF-16 unit.
    const pairs = capitals.map((each) => each + foldAsWindows(each));
    expect(pairs).to.have.length(973);
    expect(createHash('sha256').update(pairs.join('')).digest('hex')).to.equal(
      '4ce3727a7fd40af2c36f52740dd3c7e71a318cf996cbfa7ebd0462c7f3f04f6b',
    );
  });

  table('two names are one', (a, b) => foldAsWindows(a) === foldAsWindows(b), [
    ['ΟΔΟΣ', 'οδοσ', true],
    ['ΟΔΟΣ', 'οδος', false],
    ['Éa\u212a', 'éA\u212a', true],
    ['\u212a', 'k', false],
    ['\u00b5', '\u03bc', false],
    ['ẞ', 'ß', false],
    ['\u{10400}', '\u{10428}', false],
    ['\u00e9', 'e\u0301', false],
  ]);

  law('it folds each character by itself, in ASCII too', fc.oneof(anyText, ascii), (text) => {
    expect(foldAsWindows(text)).to.equal([...text].map((each) => foldAsWindows(`日${each}`).slice(1)).join(''));
  });

  it('folds its pairs as a plain ignoreCase does, so that they have the same hash and order', () => {
    expect(capitals.map(foldAsWindows)).to.deep.equal(capitals.map(foldCase));
  });

  law("names that are one by it are one by macOS's", anyText, (text) => {
    expect(foldAsMacOS(foldAsWindows(text))).to.equal(foldAsMacOS(text));
  });
});
