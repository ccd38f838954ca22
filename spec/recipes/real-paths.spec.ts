import { expect } from 'chai';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PathContext } from '../../lib/index.js';
import { windows } from '../support/contexts.js';
import { recipe } from '../support/manual.js';
import { errorOf, table } from '../support/table.js';

describe('the recipe for real paths', () => {
  const isReallyInside = recipe('isReallyInside');
  const context = new PathContext();
  let folder;
  const native = (name) => context.format(folder.join(name));
  // The root is joined as text, so that a final slash reaches the recipe.
  const isInside = (root, file) => isReallyInside(context, join(native('.'), root), folder.join(file));

  before(() => {
    folder = context.resolve(fs.mkdtempSync(context.format(context.resolve(tmpdir()).join('links-'))));
    for (const name of ['www', 'www/a', 'www-private']) fs.mkdirSync(native(name));
    for (const name of ['www/a.txt', 'www-private/secret.txt']) fs.writeFileSync(native(name), '');
  });
  after(() => fs.rmSync(native('.'), { recursive: true }));

  table('what exists', isInside, [
    ['www', 'www', true],
    ['www/', 'www/a', true],
    ['www', 'www/a.txt', true],
    ['www', 'www-private', false],
    ['www/a', 'www', false],
  ]);

  table('what does not exist yet', isInside, [
    ['www', 'www/new.txt', true],
    ['www', 'www/a/b/c/new.txt', true],
    ['www', 'www-new/new.txt', false],
    ['www/alice', 'www/alice/new.txt', true],
    ['www/alice', 'www/bob/new.txt', false],
  ]);

  it('answers for a name below a file', () => {
    expect(isInside('www', 'www-private/secret.txt/a')).to.equal(false);
  });

  it('resolves a root that is relative text in the context', () => {
    const inFolder = new PathContext({ cwd: folder });
    expect(isReallyInside(inFolder, 'www', inFolder.resolve('www').joinBelow('new.txt'))).to.equal(true);
  });

  it('leaves it to the disk whether case matters', () => {
    const ignoringCase = new PathContext({ ignoreCase: true });
    const isSameDirectory = fs.existsSync(native('WWW'));
    if (!isSameDirectory) fs.mkdirSync(native('WWW'));
    expect(isReallyInside(ignoringCase, folder.join('www'), folder.join('WWW/new.txt'))).to.equal(isSameDirectory);
  });

  it('passes on any other error of the file system', () => {
    const lstatSync = () => {
      throw Object.assign(new Error('denied'), { code: 'EACCES' });
    };
    const denied = recipe('isReallyInside', { 'node:fs': { ...fs, lstatSync } });
    expect(() => denied(new PathContext({ cwd: folder }), '.', folder.join('a'))).to.throw('denied');
  });

  it('throws a PathError for a name that Windows forbids', () => {
    const { cwd } = windows();
    const error = errorOf(() => isReallyInside(windows(), cwd, cwd.joinBelow('nul')));
    expect(error).to.include({ name: 'PathError', code: 'reserved-name' });
  });

  const tooLong = 'a'.repeat(256);

  table('a name that is too long', (name) => isInside('www', `www/${name}`), [
    [tooLong.slice(1), true],
    [tooLong, false],
    [`${tooLong}/new.txt`, false],
    [`new/${tooLong}`, false],
  ]);

  it('leaves it to the disk whether a name of 128 characters and 256 bytes is too long', () => {
    const name = `www/${'é'.repeat(128)}`;
    const verdict = isInside('www', name);
    const write = () => fs.writeFileSync(native(name), '');
    // Windows counts characters. No write is tried there, as the disk below Wine counts bytes.
    if (process.platform === 'win32') expect(verdict).to.equal(true);
    else if (verdict) expect(write).not.to.throw();
    else expect(write).to.throw('ENAMETOOLONG');
  });

  /** Makes links before a suite, or skips it: Wine makes none, and Windows needs a privilege for a link to a file. */
  function withLinks(type, targets) {
    before(function () {
      try {
        for (const [name, target] of Object.entries(targets)) fs.symlinkSync(native(target), native(name), type);
      } catch (error) {
        if (process.platform === 'win32' && ['ENOTSUP', 'EPERM'].includes(error.code)) this.skip();
        throw error;
      }
      // Wine reports success for a link to a file, but makes nothing.
      const wasMade = (name) => fs.lstatSync(native(name), { throwIfNoEntry: false }) !== undefined;
      if (process.platform === 'win32' && !Object.keys(targets).some(wasMade)) this.skip();
    });
  }

  describe('with links to directories', () => {
    withLinks('junction', {
      'www/out': 'www-private',
      'www/in': 'www/a',
      'www/up': '.',
      'www/gone': 'missing',
      'www/loop': 'www/loop',
      current: 'www',
    });

    table('a link on the way to the file', isInside, [
      ...['out', 'out/secret.txt', 'out/new.txt', 'out/b/c/new.txt', 'up/new.txt'].map((name) => [
        'www',
        `www/${name}`,
        false,
      ]),
      ...['gone', 'gone/new.txt', 'gone/b/new.txt', 'loop', 'loop/new.txt'].map((name) => [
        'www',
        `www/${name}`,
        false,
      ]),
      ...['in', 'in/new.txt', 'in/b/new.txt', 'up/www/new.txt'].map((name) => ['www', `www/${name}`, true]),
    ]);

    table('a link on the way to the root', isInside, [
      ['www/out', 'www-private', true],
      ['current', 'current/new.txt', true],
      ['current', 'current/out/new.txt', false],
      ['current/alice', 'www/alice/new.txt', true],
      ['www/gone', 'www/gone/new.txt', false],
    ]);

    it('approves a link to a sibling under one root for both, but not under a root of its own', () => {
      expect(['.', 'www'].map((root) => isInside(root, 'www/out/secret.txt'))).to.deep.equal([true, false]);
    });
  });

  describe('with links to files', () => {
    withLinks('file', {
      'www/secret.txt': 'www-private/secret.txt',
      'www/b.txt': 'www/a.txt',
      'www/unmade.txt': 'www/none.txt',
      'www/chain.txt': 'www/unmade.txt',
      'www/trap.txt': 'www-private/planted.txt',
    });

    table('examples', (name) => isInside('www', `www/${name}`), [
      ['secret.txt', false],
      ['b.txt', true],
      ['unmade.txt', false],
      ['chain.txt', false],
    ]);

    it('refuses a link to nothing, through which a write does leave the root', () => {
      expect(isInside('www', 'www/trap.txt')).to.equal(false);
      fs.writeFileSync(native('www/trap.txt'), 'planted');
      expect(fs.readFileSync(native('www-private/planted.txt'), 'utf8')).to.equal('planted');
    });
  });

  describe('for a rename or a delete', () => {
    const changes = {
      'a rename onto it': (name) => {
        fs.writeFileSync(native('www/upload.txt'), 'new');
        fs.renameSync(native('www/upload.txt'), native(name));
      },
      'a rename of it': (name) => fs.renameSync(native(name), native('www/moved.txt')),
      'a delete': (name) => fs.rmSync(native(name)),
    };
    const verdictsOn = (file) => [file, file.dir].map((path) => isReallyInside(context, folder.join('www'), path));
    const isLink = (name) => fs.lstatSync(native(name), { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

    withLinks('junction', { 'www/away': 'www-private' });

    for (const [index, [title, change]] of Object.entries(changes).entries()) {
      describe(title, () => {
        const [back, leaving] = [`back-${index}`, `leaving-${index}`];
        withLinks('file', { [`www-private/${back}`]: 'www/a.txt', [`www/${leaving}`]: 'www-private/secret.txt' });

        it('changes a link outside, which leads back in: the file passes, and its dir does not', () => {
          expect(verdictsOn(folder.joinBelow(`www/away/${back}`))).to.deep.equal([true, false]);
          change(`www/away/${back}`);
          expect(isLink(`www-private/${back}`)).to.equal(false);
        });

        it('changes only a link inside, which leads out: its dir passes', () => {
          expect(verdictsOn(folder.joinBelow(`www/${leaving}`))).to.deep.equal([false, true]);
          change(`www/${leaving}`);
          expect(isLink(`www/${leaving}`)).to.equal(false);
          expect(fs.readFileSync(native('www-private/secret.txt'), 'utf8')).to.equal('');
        });
      });
    }
  });
});
