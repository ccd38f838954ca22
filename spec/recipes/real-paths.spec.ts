import { expect } from 'chai';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { PathContext } from '../../lib/index.js';
import { recipe } from '../support/manual.js';
import { table } from '../support/table.js';

describe('the recipe for real paths', () => {
  const isReallyInside = recipe('isReallyInside');
  const context = new PathContext();
  let folder;
  const native = (name) => context.format(folder.join(name));
  const isInside = (root, file) => isReallyInside(context, native(root), folder.join(file));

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
});
