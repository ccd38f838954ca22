import { expect } from 'chai';
import fc from 'fast-check';
import { readPlainRelativePath, toBackslashes, toSlashes, writePlainVolumePath } from '../../lib/syntax/separators.js';
import { readWindows, writeWindows } from '../../lib/syntax/windows.js';
import { law, name, textOf, wildText, windowsName, windowsText } from '../support/laws.js';
import { outcome, P } from '../support/table.js';

describe('separators', () => {
  law('swapping agrees with replaceAll, at any length', wildText, fc.constantFrom(1, 1, 500), (piece, times) => {
    const text = piece.repeat(times);
    expect([toSlashes(text), toBackslashes(text)]).to.deep.equal([
      text.replaceAll('\\', '/'),
      text.replaceAll('/', '\\'),
    ]);
  });

  const relativeText = fc.oneof(wildText, windowsText, textOf('a', 'b', '\\', '/', '.', '..', '-', ' '));

  law('the quick reader of relative text agrees with the plain one', relativeText, (text) => {
    const [quick, plain] = [readPlainRelativePath(text), outcome(() => readWindows(toSlashes(text), text, true))];
    if (quick !== undefined || /^\w[\w\\.]*$/.test(text)) expect(quick).to.equal(plain);
  });

  const names = fc.array(fc.oneof(windowsName, name, fc.constantFrom('Nul .a', 'COM¹', 'a ')), { maxLength: 3 });

  law('the quick writer agrees with the plain one', fc.constantFrom('/c:', '/Z:', '/é:', '.'), names, (root, arcs) => {
    const { canonical } = P(root).join(...arcs);
    const [quick, plain] = [writePlainVolumePath(canonical), outcome(() => writeWindows(canonical, false, false))];
    if (quick !== undefined || (/^.:\\./.test(plain) && root !== '.')) expect(quick).to.equal(plain);
  });
});
