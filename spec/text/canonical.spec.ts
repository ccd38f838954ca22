import { expect } from 'chai';
import fc from 'fast-check';
import { posix } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { isCanonical as recognise, refold } from '../../lib/text/canonical.js';
import { isCanonical, law, path, unixText, wildText } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('canonical text', () => {
  table('from', P, [
    ['/a/b', '/a/b'],
    ['a//b/./c/', 'a/b/c'],
    ['a/..', '.'],
    ['/a/..', '/'],
    ['./', '.'],
    ['//a', '/a'],
    ['../a/../../b', '../../b'],
    ['a../..', '.'],
    ['/..a/...', '/..a/...'],
    ['a\\b', 'a\\b'],
    ['/C:/a', '/C:/a'],
    [' a ', ' a '],
    ['a/..\n', 'a/..\n'],
    ['', '!empty'],
    ['/..', '!above-root'],
    ['/a/../../b', '!above-root'],
    ['a\0b', '!nul'],
    ['a\0/..', '!nul'],
    [undefined, '!wrong-type'],
    [null, '!wrong-type'],
    [1, '!wrong-type'],
    [['a'], '!wrong-type'],
    [Buffer.from('a'), '!wrong-type'],
    [new URL('file:///a'), '!wrong-type'],
    [new String('a'), '!wrong-type'],
    [{ canonical: '/a//b' }, '/a/b'],
    [{ canonical: '/..' }, '!above-root'],
    [{ canonical: 1 }, '!wrong-type'],
  ]);

  law('the one-pass check agrees with the definition', fc.oneof(unixText, wildText), (text) => {
    expect(recognise(text)).to.equal(isCanonical(text));
  });

  table('the one-pass check of a climb', recognise, [
    ['../../../a', true],
    ['a../../b', false],
  ]);

  it('the one-pass check takes exactly the limit, and no more', () => {
    expect([65_536, 65_537].map((length) => recognise('a'.repeat(length)))).to.deep.equal([true, false]);
  });

  law('canonize and refold agree with a walk over the arcs', unixText.filter(Boolean), (text) => {
    const arcs = [];
    for (const arc of text.split('/').filter((each) => each !== '' && each !== '.')) {
      if (arc === '..' && arcs.length > 0 && arcs.at(-1) !== '..') arcs.pop();
      else arcs.push(arc);
    }
    const rooted = arcs[0] === '..' ? '!above-root' : `/${arcs.join('/')}`;
    const plain = text.startsWith('/') ? rooted : arcs.join('/') || '.';
    expect([outcome(() => UnixPath.canonize(text)), outcome(() => refold(text, text))]).to.deep.equal([plain, plain]);
  });

  law('canonize is idempotent and agrees with node:path', unixText, (text) => {
    const canonical = UnixPath.tryFrom(text)?.toString();
    fc.pre(canonical !== undefined);
    expect(UnixPath.canonize(canonical)).to.equal(canonical);
    expect(canonical).to.equal(posix.normalize(text).replace(/(?<=.)\/$/, ''));
  });
});

describe('trimming the ends', () => {
  const ends = fc.constantFrom('', '/', './', './/', '/.', '//');

  law('it gives what folding gives', ends, fc.oneof(unixText, path.map(String)), ends, (start, middle, end) => {
    const text = start + middle + end;
    fc.pre(text !== '');
    expect(outcome(() => UnixPath.canonize(text))).to.equal(outcome(() => refold(text, text)));
  });
});
