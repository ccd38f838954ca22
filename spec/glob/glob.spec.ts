import { expect } from 'chai';
import fc from 'fast-check';
import { escapeGlob, glob } from '../../lib/glob.js';
import { windows } from '../support/contexts.js';
import { law, name, pathOf, textOf } from '../support/laws.js';
import { outcome, P, table, withProcess } from '../support/table.js';

describe('glob', () => {
  table('matching', (patterns, text, options) => glob(patterns, options)(text), [
    ['src/**/*.ts', P('src/a/b.ts'), true],
    ['src/*.ts', './src//a.ts', true],
    ['./src/*.ts', 'src/a.ts', true],
    ['*.ts', 'src/a.ts', false],
    ['*.{js,ts}', 'a.js', true],
    ['**/*.ts', '/c:/a/b.ts', true],
    ['**/*.ts', '../a.ts', false],
    ['../*.ts', '../a.ts', true],
    ['**/*.ts', 'a\nb/c.ts', true],
    ['**', 'a/b\nc', true],
    ['**/*', 'a/.env', false],
    ['**/*', '.git/a', false],
    ['**/.*', 'a/.env', true],
    ['**/*', '.git/.a', { dot: true }, true],
    ['*.TS', 'a.ts', false],
    ['*.TS', 'a.ts', { ignoreCase: true }, true],
    ['*.TS', 'a.ts', { nocase: true }, true],
    ['*', '/i\u0307/a', { base: '/İ', ignoreCase: true }, false],
    ['*', '/i\u0307/a', { base: '/İ', ignoreCase: true, ignoreUnicodeForm: true }, true],
    ['a\\*', 'a*', true],
    ['a\\*', 'ab', false],
    [['*.ts', '!*.d.ts'], 'a.ts', true],
    [['*.ts', '!*.d.ts'], 'a.d.ts', false],
    [['*.ts', '!*.d.ts'], 'a.js', false],
    ['!*.ts', 'a/b.js', true],
    ['!(a|b)', 'c', true],
    ['!(a|b)', 'c/d', false],
    ['**/.env', 'tmp/.env', { ignore: 'tmp/**' }, false],
    [[], 'a', false],
    [[], 'a.txt', { ignore: ['*.tmp'] }, false],
    ['', 'a', '!empty'],
    ['!', 'a', '!empty'],
    [1, 'a', '!wrong-type'],
    ['[z-a]', 'a', '!invalid-name'],
    ['*', 'a', { windows: true }, '!wrong-type'],
    ['*', 'D:\\a\\b?', { ...windows({ wildcards: true }), base: 'D:\\a' }, true],
    ['*', 'D:\\a\\b?', windows(), '!forbidden-character'],
    ['*', 'a', { wildcards: true }, '!wrong-type'],
    ['*', '', '!empty'],
  ]);

  table('exclusions', (patterns, text, options) => glob(patterns, options)(text), [
    ['!(a|b)', 'a', false],
    ['!(a|b)', 'x/a', false],
    ['a!b', 'a!b', true],
    ['a!b', 'c', false],
    ['*!*', 'ab', false],
    ['{!a,b}', '!a', true],
    ['{!a,b}', 'c', false],
    ['!(?:a|b)', 'c/d', true],
    ['!(?:a|b)', 'a', false],
    ['!!a', 'a', true],
    ['!!a', 'b', false],
    ['!!(a|b)', 'a', true],
    ['!!(a|b)', 'c', false],
    ['**', 'a/b.log', { ignore: '**.log' }, false],
    ['**', 'c', { ignore: '!(a|b)' }, false],
    ['**', '!b', { ignore: '\\!b' }, false],
    ['**', 'a', { ignore: ['a', '!b'] }, '!invalid-name'],
    ['**', 'dist', { ignore: 'dist/' }, false],
    ['**', 'dist/a.js', { ignore: '{dist/,x}' }, false],
    ['**', 'dist/a.js', { ignore: 'dist' }, true],
    ['**', 'distant', { ignore: 'dist/' }, true],
    ['!**/tmp*/', 'a/tmp1/.b/c', false],
    ['!/', '/a', false],
    [['../src/**', '!**/node_modules/**'], '../src/node_modules/a', false],
    [['../src/**', '!**/node_modules/**'], '../src/a', true],
    [['../src/**', '!src/**'], '../src/a', true],
    ['!**', '../..', false],
    ['!**/*', '../..', true],
  ]);

  const list = fc.array(fc.constantFrom('*', '**', 'a/*', '!a', '!**/b'), { maxLength: 2 });

  law('ignore only takes away from what the list matches', list, pathOf(name), (patterns, p) => {
    const isIgnored = !glob('!**/a*')(p);
    expect(glob(patterns, { ignore: '**/a*' })(p)).to.equal(glob(patterns)(p) && !isIgnored);
  });

  it('works as a callback of filter', () => {
    expect(['a.ts', 'b.js', 'c.ts'].filter(glob('*.ts'))).to.deep.equal(['a.ts', 'c.ts']);
  });

  it('takes a backslash for an ordinary character on Windows too', () => {
    expect(withProcess({ platform: 'win32' }, () => [glob('a/*')('a\\b'), glob('*')('a\\b')])).to.deep.equal([
      false,
      true,
    ]);
  });
});

describe('escapeGlob', () => {
  table('examples', escapeGlob, [
    ['app/[id]/(shop)', 'app/\\[id\\]/\\(shop\\)'],
    [P('/c:/a b.txt'), '/c:/a b.txt'],
    ['a/', 'a/'],
    ['', '!empty'],
    [1, '!wrong-type'],
  ]);

  const awkwardName = textOf(...'\\*?[]{}()!+@|,"$^.-:ad1 \n', '..', 'c:', '\\x41').filter((n) => !/^\.{0,2}$/.test(n));
  const awkward = pathOf(fc.oneof(awkwardName, awkwardName, name));

  law('it matches its own text, and no other', awkward, awkward, fc.boolean(), (p, other, dot) => {
    const matches = glob(escapeGlob(p), { dot });
    expect(matches(p)).to.equal(true);
    for (const text of [other, escapeGlob(p), `${p}x`, p.canonical.replace(/[^\w/.]/, 'x')]) {
      expect(matches(text), String(text)).to.equal(p.equals(P(text)));
    }
  });

  law('with a context for Windows, it is refused just for *, ? and a backslash', awkward, (p) => {
    const matches = outcome(() => glob(escapeGlob(p), windows())(p));
    expect(matches).to.equal(/[*?\\]/.test(p.canonical) ? '!invalid-name' : true);
  });

  law('it can be part of a longer pattern', awkward, awkwardName, (p, prefix) => {
    expect(glob(`${escapeGlob(p)}/*.ts`)(p.join('a.ts'))).to.equal(true);
    expect(glob(`{${escapeGlob(p)},x}`)(p)).to.equal(true);
    expect(glob(`${escapeGlob(prefix)}{a,b}`)(`${prefix}b`)).to.equal(true);
  });
});
