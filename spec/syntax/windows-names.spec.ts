import { expect } from 'chai';
import fc from 'fast-check';
import { UnixPath } from '../../lib/index.js';
import { checkCharacters, checkNotReserved, isPlainlyLegal } from '../../lib/syntax/windows-names.js';
import { windows } from '../support/contexts.js';
import { law } from '../support/laws.js';
import { outcome, P } from '../support/table.js';

describe('Windows names', () => {
  const pieces = fc.array(fc.constantFrom('a', 'a', 'CON', 'com', '1', '²', '.', ' ', '?', '\\', '\x1f'), {
    minLength: 1,
    maxLength: 3,
  });
  const anyName = pieces.map((parts) => parts.join('')).filter((text) => !/^\.\.?$/.test(text));

  law(
    'the one-pass test agrees with the two checks',
    fc.constantFrom('', '/'),
    fc.array(anyName, { minLength: 1, maxLength: 2 }),
    (root, names) => {
      const text = root + names.join('/');
      const refusal = outcome(() => checkNotReserved(checkCharacters(text, text), text));
      expect(isPlainlyLegal(text)).to.equal(refusal === undefined);
    },
  );
});

// The lists follow Microsoft's "Naming Files, Paths, and Namespaces", which docs/windows.md links to.
describe("Microsoft's rules for names", () => {
  const { format, parse } = windows({ unc: true });
  const writers = [(p) => p.toWindows({ unc: true }), format];
  const readers = [(text) => UnixPath.fromWindows(text, { unc: true }), parse];

  /** The distinct outcomes of these calls: `passes`, or the code of an error. */
  const verdictsOf = (calls) => [...new Set(calls.map((call) => outcome(() => call() && 'passes')))];

  // Each place has its own way through the code.
  const writing = (name) =>
    verdictsOf(
      [`./${name}`, `${name}/a`, `/c:/${name}`, `/c:/${name}/a`, `/unc:/nas/docs/${name}`].flatMap((text) =>
        writers.map((write) => () => write(P(text))),
      ),
    );
  const reading = (name) =>
    verdictsOf(
      ['.\\', 'C:\\', '\\\\?\\C:\\', '\\\\nas\\docs\\', '\\\\nas\\'].flatMap((start) =>
        readers.map((read) => () => read(start + name)),
      ),
    );

  const ports = ['COM', 'LPT'].flatMap((kind) => [...'123456789¹²³'].map((digit) => kind + digit));
  // That page lacks the two names of the console, which `CreateFile` opens as devices too.
  for (const device of ['CON', 'PRN', 'AUX', 'NUL', ...ports, 'CONIN$', 'CONOUT$']) {
    it(`${device} is reserved, in any case and before any extension, but can be read`, () => {
      for (const name of [device, device.toLowerCase(), `${device}.txt`, `${device}.tar.gz`, `${device}  .txt`]) {
        expect([writing(name), reading(name)], name).to.deep.equal([['!reserved-name'], ['passes']]);
      }
    });

    it(`a name that only holds ${device} is not`, () => {
      for (const name of [`${device}0`, `a${device}`, `a.${device}`, `${device} a`, device.slice(0, -1)]) {
        expect(writing(name), name).to.deep.equal(['passes']);
      }
    });
  }

  it('no other digit makes a port', () => {
    for (const name of ['COM0', 'LPT0', 'COM⁴', 'LPT⁰', 'COMa']) expect(writing(name), name).to.deep.equal(['passes']);
  });

  const characters = Array.from({ length: 0xff }, (_, index) => String.fromCharCode(index + 1));
  const inNames = characters.filter((character) => character !== '/');
  const controls = characters.slice(0, 31);

  it('a name holds any character but the reserved ones and the controls', () => {
    for (const character of inNames) {
      const verdict = [...'<>:"\\|?*', ...controls].includes(character) ? '!forbidden-character' : 'passes';
      const name = `ab${character}c`;
      expect(writing(name), JSON.stringify(name)).to.deep.equal([verdict]);
      // In text that is read, a backslash is a separator.
      if (character !== '\\') expect(reading(name), JSON.stringify(name)).to.deep.equal([verdict]);
    }
  });

  it('wildcards let * and ? pass, and no other', () => {
    const context = windows({ wildcards: true });
    const refused = inNames.filter((each) => outcome(() => context.format(P(`ab${each}c`))).startsWith('!'));
    expect(refused).to.have.members([...'<>:"\\|', ...controls]);
  });

  it('a dot or a space may start a name, but not end it', () => {
    expect(inNames.filter((each) => writing(`ab${each}`).includes('!reserved-name'))).to.deep.equal([' ', '.']);
    expect(['ab.', 'ab ', '.ab', ' ab'].flatMap(writing)).to.deep.equal([
      '!reserved-name',
      '!reserved-name',
      'passes',
      'passes',
    ]);
  });
});
