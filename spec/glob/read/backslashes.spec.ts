import { expect } from 'chai';
import fc from 'fast-check';
import { escapeGlob, glob } from '../../../lib/glob.js';
import { windows } from '../../support/contexts.js';
import { law, textOf } from '../../support/laws.js';
import { outcome, P, table } from '../../support/table.js';

describe('a backslash in a glob', () => {
  const refusals = (pattern) => [{}, windows()].map((options) => outcome(() => typeof glob(pattern, options)));

  table('is refused where it was meant as a separator: anywhere, and beside a context for Windows', refusals, [
    ...[
      'src\\data\\*.ts',
      '.\\packages',
      'logs\\2024',
      'docs\\été',
      'docs\\süd',
      '"a\\b"',
      '!{a,b\\c}',
      'a\\\\\\b',
    ].map((pattern) => [pattern, ['!invalid-name', '!invalid-name']]),
    ...['src\\**\\*.ts', 'a\\?', 'a\\\\b', 'dist\\'].map((pattern) => [pattern, ['function', '!invalid-name']]),
    ...['v\\d.txt', '\\d{px,em}', '[\\a\\\\\\*]', '\\[id\\]', 'a\\ b'].map((each) => [each, ['function', 'function']]),
  ]);

  it('is refused in escaped Windows text, beside a context for Windows', () => {
    expect(refusals(escapeGlob('src\\a.ts'))).to.deep.equal(['function', '!invalid-name']);
  });

  const name = textOf(...'[]{}()!+@,$^-ad1é').filter(Boolean);
  const anchor = fc.constantFrom('.', '/c:', '/unc:/nas/docs');

  law('escapeGlob of a legal Windows path works there', anchor, fc.array(name, { minLength: 1 }), (top, names) => {
    const [context, p] = [windows({ unc: true }), P(top).join(...names)];
    for (const pattern of [escapeGlob(p), escapeGlob(context.format(p, { slashes: true }))]) {
      expect(glob(pattern, context)(context.format(p)), pattern).to.equal(true);
    }
  });
});
