import { expect } from 'chai';
import { existsSync } from 'node:fs';
import { delimiter, dirname, relative, resolve } from 'node:path';
import { inspect } from 'node:util';
import { PathContext, PathMap, PathSet, UnixPath } from '../lib/index.js';
import { typeErrorsOf } from './support/compile.js';
import { examples, pages, read, run } from './support/manual.js';

function resultsOf(code) {
  const results = [];
  run(code, (call) => {
    try {
      results.push(inspect(call(), { breakLength: Infinity }));
    } catch (error) {
      results.push(`${error.name}: ${error.code ?? error.message}`);
    }
  });
  return results;
}

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

// What a page may write before a member, as in `set.filter(...)`.
const OWNERS = { 'docs/api.md': ['UnixPath'], 'docs/collections.md': ['map', 'set'], 'docs/context.md': [] };

/** The members that a page does not name in its text. A call in an example does not count: it may be an array's. */
function unlistedIn(page, members, markdown = read(page)) {
  const text = markdown.replace(/^```.*?^```/gms, '');
  const owner = OWNERS[page].map((name) => `${name}\\.`).join('|');
  return members.filter((member) => !new RegExp(`\`(?:${owner})?${member}[\`(]`).test(text));
}

/** The names of a class's static members, with those that it inherits. */
function staticsOf(Class) {
  if (Class === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(Class).filter((name) => !['length', 'name', 'prototype'].includes(name));
  return [...own, ...staticsOf(Object.getPrototypeOf(Class))];
}

// With the class's name, so that the line on a method or an option of the same name does not pass for it.
const qualifiedStaticsOf = (Class) => staticsOf(Class).map((name) => `${Class.name}.${name}`);

describe('the manual', () => {
  // The recipe that searches PATH looks for node, which may have been started by its full path.
  const { PATH } = process.env;
  before(() => (process.env.PATH = dirname(process.execPath) + delimiter + PATH));
  after(() => (process.env.PATH = PATH));

  it('has examples that type-check', () => {
    expect(examples).not.to.have.length(0);
    const errors = typeErrorsOf(examples.map(({ code }) => code));
    expect(examples.flatMap(({ title }, index) => errors[index].map((error) => `${title}: ${error}`))).to.deep.equal(
      [],
    );
  });

  for (const { title, code } of examples) {
    it(`shows true results in ${title}`, () => {
      const shown = [...code.matchAll(/\/\/ => (.*)/g)].map(([, result]) => result);
      expect(resultsOf(code)).to.deep.equal(shown).and.not.to.have.length(0);
    });
  }

  it('lists every member of UnixPath and every error code', () => {
    const members = [...staticsOf(UnixPath), ...Object.getOwnPropertyNames(UnixPath.prototype)];
    const isPublic = (name) => name !== 'constructor' && !name.startsWith('~');
    expect(members).to.include.members(['from', 'join']);
    expect(unlistedIn('docs/api.md', members.filter(isPublic))).to.deep.equal([]);
    for (const [, code] of read('lib/base/path-error.ts').matchAll(/^ {2}\| '(.+)'/gm)) {
      expect(read('docs/errors.md')).to.contain(`| \`${code}\``);
    }
  });

  it('lists every member of PathContext', () => {
    const members = [...Object.keys(new PathContext()), ...Object.getOwnPropertyNames(PathContext.prototype).slice(1)];
    expect(unlistedIn('docs/context.md', [...members, ...qualifiedStaticsOf(PathContext)])).to.deep.equal([]);
  });

  it('lists every member that the collections add to Map and Set', () => {
    // Spelled out, because newer engines have more, and the manual must name those for older ones.
    const native = 'constructor size has get set add delete clear keys values entries forEach'.split(' ');
    const internal = ['content', 'entriesByKey', 'keyOf', 'pathsByKey'];
    const members = [PathMap, PathSet]
      .flatMap((Class) => [new Class(), Class.prototype, Object.getPrototypeOf(Class.prototype)])
      .flatMap(Object.getOwnPropertyNames)
      .filter((name) => !native.includes(name) && !internal.includes(name));
    const statics = [PathMap, PathSet].flatMap(qualifiedStaticsOf);
    expect(members).to.include.members(['closest', 'deleteUnder', 'ignoreCase']);
    expect(unlistedIn('docs/collections.md', [...members, ...statics])).to.deep.equal([]);
  });

  it("does not seem to list a member just because it uses an array's method of that name", () => {
    const sample = ['`has`, `set.add(key)`, `paths.sort()` and `someOther`.', '```ts', '`find(${a})`;', '```'].join(
      '\n',
    );
    const unlisted = ['sort', 'some', 'find'];
    expect(unlistedIn('docs/collections.md', ['has', 'add', ...unlisted], sample)).to.deep.equal(unlisted);
    for (const page of ['docs/api.md', 'docs/context.md']) {
      expect(unlistedIn(page, ['has', 'add'], sample)).to.deep.equal(['add']);
    }
  });

  for (const [page, mentions] of Object.entries({ 'README.md': 1, 'docs/install.md': 2 })) {
    it(`installs the tarball of this version in ${page}`, () => {
      const { name, version } = JSON.parse(read('package.json'));
      expect(read(page).match(/[\w.-]+\.tgz/g)).to.deep.equal(Array(mentions).fill(`${name}-${version}.tgz`));
    });

    // cmd and an interactive zsh pass a comment on as arguments.
    it(`has no comment in the commands of ${page}`, () => {
      const commands = read(page).match(/^npm .*/gm);
      expect(commands.filter((command) => command.includes('#'))).to.deep.equal([]);
    });
  }

  it('denies the scripts of the tarball that it installs, by a relative path', () => {
    const page = read('docs/install.md');
    const [, tarball] = /^npm install \.\/(.*\.tgz)$/m.exec(page);
    const [, entry] = /^```json\n(.*?)^```/ms.exec(page);
    expect(JSON.parse(entry)).to.deep.equal({ allowScripts: { [`file:${tarball}`]: false } });
  });

  it('links only to packed files, and to headings that exist', () => {
    const packed = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
    for (const page of pages) {
      for (const [link, target, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?/g)) {
        const file = target === '' ? page : relative('.', resolve(dirname(page), target));
        expect(existsSync(file) && packed.includes(file.split(/[\\/]/)[0]), `${link} in ${page}`).to.equal(true);
        if (anchor) expect(anchorsOf(file), page).to.include(anchor);
      }
    }
  });
});
