import { expect } from 'chai';
import fc from 'fast-check';
import { glob } from '../../../lib/glob.js';
import { law } from '../../support/laws.js';
import { table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

describe('a star straight after !(...)', () => {
  table('excludes what starts with a choice', matches, [
    ['**/!(_)*.scss', 'ui/_vars.scss', false],
    ['**/!(_)*.scss', 'ui/a_b.scss', true],
    ['**/!(*.spec)*.ts', 'a.spec.ts', false],
    ['!(index.js)*.js', 'index.js', false],
    ['!(index.js)*.js', 'index2.js', true],
    ['a!(_)*', 'a', true],
    ['!(_)*.!(d)*.ts', 'a.spec.ts', true],
    ['!(_)*.!(d)*.ts', 'a.d.ts', false],
    ['!(_)*.!(d)*.ts', '_a.spec.ts', false],
    ['!(a)*', 'Ab', { ignoreCase: true }, false],
    [['**', '!src/!(keep)*'], 'src/keep.ts', true],
    [['**', '!src/!(keep)*'], 'src/a.ts', false],
    [['**', '!src/!(keep)*'], 'src/.env', false],
    ['!(a)*(b)', 'ab', true],
  ]);

  table('leaves the rest of the pattern to the shell', matches, [
    ['src/!(_)*', 'src/.env', false],
    ['src/!(_)*', 'src/.env', { dot: true }, true],
    ['src/!(_)*', 'src', false],
    ['src/!(_)*/**', 'src', false],
    ['src/!(_)*/**', 'src/a', true],
    ['!(node_modules)*/**', '/app/a', false],
    ['!(dist)/**/!(_)*.scss', 'distro/a.scss', true],
    ['app/[user-id]/!(_)*.tsx', 'app/[user-id]/page.tsx', true],
  ]);

  table('reaches to the end of the name or of the choice', matches, [
    ['@(!(_)*|_a).scss', '_a.scss', true],
    ['@(!(_)*|_a).scss', '_b.scss', false],
    ['@(_a|!(_)*).scss', 'c.scss', true],
    ['@(!(ab)*)b', 'ab', true],
    ['!(_)*.(ts|js)', 'a.js', true],
    ['!(_)*"|"a', 'b|a', true],
    ['!(_)*[|/]a', 'b|a', true],
    ['!(_)*"$&/b"', 'a$&/b', true],
    ['!(_)*"$&/b"', '_$&/b', false],
    ['!(_)*)', 'a)', true],
    ['!(_)*\\', 'a\\', true],
  ]);

  // Each piece of a pattern comes with its meaning, in plain string methods. bash.spec.ts has wider patterns.
  const shown = (name, dot) => dot || !name.startsWith('.');
  const neighbours = [
    ['*', shown],
    ['.*', (name) => name.startsWith('.')],
    ['?', (name, dot) => shown(name, dot) && [...name].length === 1],
    ['!(a)', (name, dot) => shown(name, dot) && name !== 'a'],
    ['+(a|aa)', (name) => name.replaceAll('a', '') === ''],
    ['[user-id]', (name) => name === '[user-id]'],
    ['(?)', (name) => name === '(a)'],
  ];
  const others = fc.array(fc.constantFrom(...neighbours), { maxLength: 2 });
  const otherNames = ['a', 'ab', 'aaa', '.a', '😀', '[user-id]', '(a)'];
  const text = (minLength) => fc.string({ unit: fc.constantFrom('_', 'a', '.a', '😀'), minLength, maxLength: 2 });
  const idiom = fc.record({ head: text(0), choices: fc.array(text(1), { minLength: 1, maxLength: 2 }), tail: text(0) });
  const names = fc.array(fc.tuple(text(0), text(1)), { minLength: 8 });

  law('it means that beside any other name', others, idiom, others, fc.boolean(), names, (...generated) => {
    const [before, { head, choices, tail }, after, dot, parts] = generated;
    const fits = (name) => {
      const rest = name.slice(head.length);
      const isExcluded = choices.some((choice) => rest.startsWith(choice));
      return name.startsWith(head) && rest.endsWith(tail) && !isExcluded && (head !== '' || shown(name, dot));
    };
    const arcs = [...before, [`${head}!(${choices.join('|')})*${tail}`, fits], ...after];
    const isMatch = glob(arcs.map(([pattern]) => pattern).join('/'), { dot });
    const fitting = arcs.map(([, test]) => otherNames.find((name) => test(name, dot)) ?? 'a');
    const own = parts.flatMap(([start, end]) => [start + end, head + start + end + tail]);
    // One name varies at a time, so that a good share of the paths match.
    const paths = arcs.flatMap((_arc, at) => [...otherNames, ...own].map((name) => fitting.with(at, name)));
    const expected = paths.filter((path) => arcs.every(([, test], at) => test(path[at], dot)));
    expect(paths.filter((path) => isMatch(path.join('/')))).to.deep.equal(expected);
  });
});

describe('several !(...) straight before one star', () => {
  table('all apply', matches, [
    ['src/!(*.spec)!(*.test)*.ts', 'src/a.ts', true],
    ['src/!(*.spec)!(*.test)*.ts', 'src/a.spec.ts', false],
    ['src/!(*.spec)!(*.test)*.ts', 'src/a.test.ts', false],
    ['src/!(*.spec)!(*.test)*.ts', 'src/.a.ts', false],
    ['!(a)!(b)!(c)*', 'a1', false],
    ['!(!(a)!(b)*)!(c)*', 'a', false],
    ['@(!(a)!(b)*|ab)', 'ac', false],
    ['@(a/b|c)/!(*.spec)!(*.test)*.ts', 'c/a.test.ts', false],
    ['@(a/b|c)/!(_)!(+)*', 'c/+page', false],
    ['@(a/b|c)/!(_)!(+)*', 'c/page', true],
    ['(!(a)!(b)*)', '(c)', true],
  ]);

  table('other groups stay apart', matches, [
    ['!(a)!(b)', 'a', true],
    ['!(a)!(b)*(c)', 'a', true],
    ['!(a)!(b).*', 'a.b', true],
    ['!(a)-!(b)*', 'ab-c', true],
    ['@(a)!(b)*', 'ac', true],
    ['\\!(a)!(b)*', '!(a)c', true],
    ['!(a)!(b/c)*', 'ab', false],
    ['!(a)!(?:b)*', 'c!b', true],
    ['\\d/!(a)!(_!(*.d).ts)*', '1/b', true],
  ]);

  const choice = fc.constantFrom('a', '_', 'ab|b', '*.spec', '?b', '[ab]', '@(a|_)b', '!(a)b', 'a(b)?', '😀');
  const before = fc.constantFrom('', '', '**/', 'a', '*/', '[id]/', '!(a)/', '@(a/b|a)/', '[ab]+/');
  const after = fc.constantFrom('', '', '.ts', '.{ts,js}', '.ts(x)?', '/**', '/!(_)*', '[ab]+');
  const group = fc.constantFrom('#', '#', '@(#|_)', '!(#)');
  const names = ['a', 'b', 'c', 'ab', 'cb', '_', '_b', '+b', '.a', 'c.spec', '😀'];
  const paths = ['', 'a', 'a/', 'b/', '[id]/'].flatMap((start) =>
    names.flatMap((name) => ['', '.ts', '/a'].map((end) => start + name + end)),
  );
  const choices = fc.array(choice, { minLength: 2, maxLength: 3 });

  law('!(A)!(B)* is !(A|B)*', before, group, choices, after, fc.boolean(), (start, around, each, end, dot) => {
    // picomatch misreads a negation inside a group, and there they stay apart.
    fc.pre(!(/\+|a\/b/.test(start + end) && (around !== '#' || each.includes('!(a)b'))));
    const answers = (between) =>
      paths.filter(glob(start + around.replace('#', `!(${each.join(between)})*`) + end, { dot }));
    expect(answers(')!(')).to.deep.equal(answers('|'));
  });
});
