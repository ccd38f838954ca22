import { expect } from 'chai';
import fc from 'fast-check';
import { glob } from '../../../lib/glob.js';
import { rewriteClass } from '../../../lib/glob/match/classes.js';
import { windows } from '../../support/contexts.js';
import { law } from '../../support/laws.js';
import { table } from '../../support/table.js';

const matches = (pattern, text, options) => glob(pattern, options)(text);

describe("a router's name in a glob", () => {
  const names = '[user-id] [blog-post] [...slug] [[...slug]] [[lang]] [id=int] [...] [x+2e] [a.xml] [$id] [az-a]';

  table(
    'matches its own text',
    (name) => matches(`app/${name}/*.tsx`, `app/${name}/page.tsx`),
    names.split(' ').map((name) => [name, true]),
  );

  table('is a class as well, unless it would hold a backward range', matches, [
    ['[blog-post].*', 'h.vue', true],
    ['[...slug].*', 's.vue', true],
    ['[user-id].*', 'u.vue', false],
    ['f[5-10]', 'f7', false],
    ['f[5-10]', 'f[5-10]', true],
    ['[...not-found]*', '.a', false],
    ['[user-id].*', '[User-ID].vue', false],
    ['[user-id].*', '[User-ID].vue', { ignoreCase: true }, true],
  ]);

  table('is no other class', matches, [
    ['*/[!id]', 'a/[!id]', false],
    ['*/[[]', 'a/[[]', false],
    ['*/[[]id]', 'a/[id]', true],
    ...['[z-a]', 'v[a-z9-0]', '[a-Z0-9_]', '[a-Z._]', '[a-z0-9_-.]', '[!user-id]'].map((each) => [
      each,
      'a',
      '!invalid-name',
    ]),
  ]);

  it('leaves a class of ranges as it is, since a group is slower', () => {
    const classes = ['[a-z]', '[0-9a-fA-F]', '[_a-z]', '[a-zA-Z0-9_]', '[a-z0-9-]', '[😀-😏]'];
    expect(classes.map((each) => rewriteClass(each, each))).to.deep.equal(classes);
  });

  const word = fc.string({ unit: fc.constantFrom(...'abdimuzAZ09é中'), minLength: 2, maxLength: 5 });
  const words = fc
    .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.constantFrom('-', '-', '_', '.'))
    .map(([each, joiner]) => each.join(joiner));
  const name = fc
    .tuple(fc.constantFrom('[', '[['), fc.constantFrom('', '...'), words, fc.constantFrom('', '=int', '=is-id'))
    .map((parts) => parts.join('') + ']'.repeat(parts[0].length));
  const directory = fc.oneof(
    name,
    fc
      .tuple(fc.constantFrom('', 'users-', '(.)', '@'), name, fc.constantFrom('-', '.'), name)
      .map((all) => all.join('')),
  );
  const options = fc.constantFrom({}, { dot: true }, windows());

  law('it matches its own directory, as an inclusion and as an exclusion', directory, options, (own, chosen) => {
    const files = [`app/${own}/page.tsx`, 'app/another-directory/page.tsx'];
    for (const pattern of [`app/${own}/*.tsx`, `**/${own}/**`, `*/{${own},x}/*`, `app/@(${own}|x)/*`]) {
      expect(files.map(glob(pattern, chosen)), pattern).to.deep.equal([true, false]);
      expect(files.map(glob(['**', `!${pattern}`], chosen)), pattern).to.deep.equal([false, true]);
      expect(files.map(glob('**', { ...chosen, ignore: pattern })), pattern).to.deep.equal([false, true]);
    }
  });
});
