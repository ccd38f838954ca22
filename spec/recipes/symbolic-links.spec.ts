import { expect } from 'chai';
import fc from 'fast-check';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { PathContext } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law } from '../support/laws.js';
import { describeWithLinks } from '../support/links.js';
import { codeOf, recipe, run } from '../support/manual.js';
import { deny, errorOf, outcome, P, table } from '../support/table.js';

const formatWithoutLinks = recipe('formatWithoutLinks');
const fileForRequest = recipe('fileForRequest');

// `fileForRequest`, changed as the manual says.
const changedCode = `
  import { formatWithoutLinks } from 'links';
  ${codeOf('fileForRequest').replace('context.format(', 'formatWithoutLinks(context, root, ')}
  export { fileForRequest };
`;
const changedFileForRequest = run(changedCode, () => {}, { links: { formatWithoutLinks } }).fileForRequest;

describe('the recipe for symbolic links, on a stand-in for the disk', () => {
  let asked;
  const lstatSync = (text) => {
    asked.push(text);
    return text.endsWith('missing') ? undefined : { isSymbolicLink: () => text.endsWith('link') };
  };
  const onStandIn = recipe('formatWithoutLinks', { 'node:fs': { lstatSync } });

  beforeEach(() => (asked = []));

  const answerAndQuestions = (root, name) => {
    const context = root.startsWith('/') ? unix({ cwd: root }) : windows({ cwd: root });
    return [outcome(() => onStandIn(context, context.cwd, context.cwd.joinBelow(name))), asked];
  };

  table('it asks from the root down, and about nothing below a link', answerAndQuestions, [
    ['/r', 'a/b', ['/r/a/b', ['/r/a', '/r/a/b']]],
    ['/r', 'a/link/b', [undefined, ['/r/a', '/r/a/link']]],
    ['/', 'link/b', [undefined, ['/link']]],
    ['/r', 'a\\b/link', [undefined, ['/r/a\\b', '/r/a\\b/link']]],
    ['C:\\r', 'a/b', ['C:\\r\\a\\b', ['C:\\r\\a', 'C:\\r\\a\\b']]],
    ['C:\\', 'link/b', [undefined, ['C:\\link']]],
    ['\\\\nas\\docs', 'a/link/b', [undefined, ['\\\\nas\\docs\\a', '\\\\nas\\docs\\a\\link']]],
  ]);

  table('it asks about no name that Windows would read as another', answerAndQuestions, [
    ['C:\\r', 'nul', ['!reserved-name', []]],
    ['C:\\r', 'link\\b', ['!forbidden-character', []]],
    ['C:\\r', 'link::$INDEX_ALLOCATION/b', ['!forbidden-character', []]],
  ]);

  table('it asks about a name that starts with a dot, as about any other', answerAndQuestions, [
    ['/r', '.link/b', [undefined, ['/r/.link']]],
    ['/r', '..link', [undefined, ['/r/..link']]],
    ['C:\\r', '.a/link', [undefined, ['C:\\r\\.a', 'C:\\r\\.a\\link']]],
  ]);

  table('it asks about nothing below a missing name, but formats the whole path', answerAndQuestions, [
    ['/r', 'missing/nul', ['/r/missing/nul', ['/r/missing']]],
    ['C:\\r', 'a/missing', ['C:\\r\\a\\missing', ['C:\\r\\a', 'C:\\r\\a\\missing']]],
    ['\\\\nas\\docs', 'missing/b', ['\\\\nas\\docs\\missing\\b', ['\\\\nas\\docs\\missing']]],
    ['C:\\r', 'missing/nul', ['!reserved-name', ['C:\\r\\missing']]],
    ['C:\\r', 'missing/a:b', ['!forbidden-character', ['C:\\r\\missing']]],
  ]);

  it('finds a link at any depth', () => {
    for (const depth of [0, 1, 2, 3, 4, 10, 100, 1000]) {
      asked = [];
      const [answer, questions] = answerAndQuestions('/r', `${'a/'.repeat(depth)}link/b`);
      expect([answer, questions.length]).to.deep.equal([undefined, depth + 1]);
    }
  });

  it('refuses another spelling of the root, even in a context that ignores case', () => {
    expect(onStandIn(unix({ ignoreCase: true }), P('/v/out'), P('/v/OUT/a'))).to.equal(undefined);
  });

  it('passes on a failure of lstat', () => {
    const denied = recipe('formatWithoutLinks', { 'node:fs': { lstatSync: deny } });
    expect(() => denied(unix(), P('/r'), P('/r/a'))).to.throw('denied');
  });
});

describe('the recipe for symbolic links', () => {
  const context = new PathContext();
  const isWindows = process.platform === 'win32';
  let folder, root;

  // Names are relative to the folder, which holds the root `www` and its sibling `www-private`.
  const native = (name) => join(folder, name);
  const pathOf = (name) => context.resolve(folder).join(name);
  const checked = (path) => formatWithoutLinks(context, root, path);
  const fileFor = (url) => changedFileForRequest(context, root, url);
  const contentOf = (name) => fs.readFileSync(native(name), 'utf8');
  const namesIn = (name) => fs.readdirSync(native(name)).sort();

  function makeLinks(type, targets) {
    for (const [name, target] of Object.entries(targets)) fs.symlinkSync(native(target), native(name), type);
  }

  function itRefuses(rows) {
    for (const [title, name] of Object.entries(rows)) {
      it(`refuses ${title}`, () => expect(checked(pathOf(name))).to.equal(undefined));
    }
  }

  function itFormats(rows) {
    for (const [title, name] of Object.entries(rows)) {
      it(`formats ${title}`, () => expect(checked(pathOf(name))).to.equal(native(name)));
    }
  }

  function expectSiblingUntouched() {
    expect(namesIn('www-private')).to.deep.equal(['secret.txt']);
    expect(contentOf('www-private/secret.txt')).to.equal('secret');
  }

  /** Deletes a tree by the manual's points: a walk of one's own, which unlinks each link that it meets. */
  function deleteTree(path) {
    const text = checked(path);
    if (text === undefined) {
      if (checked(path.dir) !== undefined) fs.unlinkSync(context.format(path));
    } else if (fs.statSync(text).isDirectory()) {
      for (const name of fs.readdirSync(checked(path))) deleteTree(path.join(name));
      fs.rmdirSync(checked(path));
    } else {
      fs.unlinkSync(checked(path));
    }
  }

  beforeEach(() => {
    folder = context.format(context.resolve(fs.mkdtempSync(join(tmpdir(), 'links-'))));
    root = pathOf('www');
    for (const name of ['www', 'www/d', 'www/.git', 'www-private']) fs.mkdirSync(native(name));
    for (const name of ['www/a.txt', 'www/d/b.txt', 'www/.git/config']) fs.writeFileSync(native(name), name);
    fs.writeFileSync(native('www-private/secret.txt'), 'secret');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  itFormats({
    'a file': 'www/d/b.txt',
    'a directory': 'www/d',
    'a missing file': 'www/new.txt',
    'a file in missing directories': 'www/d/e/f/new.txt',
    'the root itself': 'www',
  });

  itRefuses({
    'the parent of the root': '.',
    'a path outside the root': 'other/a.txt',
    "a sibling whose name starts with the root's": 'www-private',
    'a file in that sibling': 'www-private/secret.txt',
    'a name that is derived from the root': 'www.tmp',
  });

  it('formats a file in a root that does not exist yet', () => {
    expect(formatWithoutLinks(context, pathOf('new'), pathOf('new/a.txt'))).to.equal(native('new/a.txt'));
  });

  for (const [title, name, code] of [
    ['a name below a file', 'a.txt/x', 'ENOTDIR'],
    ['a name that is too long', 'a'.repeat(256), 'ENAMETOOLONG'],
  ]) {
    it(`throws for ${title}, also in fileForRequest, but Windows takes it for a missing file`, () => {
      for (const call of [() => checked(root.joinBelow(name)), () => fileFor(`/${name}`)]) {
        if (isWindows) expect(call()).to.equal(native(`www/${name}`));
        else expect(errorOf(call).code).to.equal(code);
      }
    });
  }

  it('leaves the answers of fileForRequest as they are, where there is no link', () => {
    expect(['/d/b.txt?v=2', '/'].map(fileFor)).to.deep.equal(['www/d/b.txt', 'www/index.html'].map(native));
    for (const url of ['/.git/config', '/%2e%2e/www-private/secret.txt']) expect(fileFor(url), url).to.equal(undefined);
  });

  describeWithLinks('junction', 'with links to directories', () => {
    const targets = {
      'www/out': 'www-private',
      'www/d/out': 'www-private',
      'www/.out': 'www-private',
      'www/in': 'www/d',
      'www/pub': 'www/.git',
      'www/up': '.',
      'www/gone': 'missing',
      'www/loop': 'www/loop',
      current: 'www',
    };
    beforeEach(() => makeLinks('junction', targets));

    itRefuses({
      'a link as the last name': 'www/out',
      'a link in the middle': 'www/d/out/secret.txt',
      'a link whose name starts with a dot': 'www/.out/secret.txt',
      'missing directories below a link': 'www/out/e/f/new.txt',
      'a link to nothing': 'www/gone',
      'a name below a link to nothing': 'www/gone/new.txt',
      'a loop': 'www/loop',
      'a name below a loop': 'www/loop/new.txt',
      'a link that stays inside': 'www/in',
      'a file below a link that stays inside': 'www/in/b.txt',
      'a path that leaves and comes back': 'www/up/www/a.txt',
      'a path that comes in from outside': 'current/a.txt',
    });

    const names = fc.array(fc.constantFrom('d', 'd', 'new', 'www', 'out', 'in', 'up', 'gone', 'loop'), {
      maxLength: 4,
    });

    law('it refuses a path in the root exactly if that crosses a link', names, (arcs) => {
      const name = ['www', ...arcs].join('/');
      const crossesLink = Object.keys(targets).some((link) => `${name}/`.startsWith(`${link}/`));
      expect(checked(pathOf(name))).to.equal(crossesLink ? undefined : native(name));
    });

    it('accepts a root that is a link, or lies below one, but no link in it', () => {
      const within = (top, name) => formatWithoutLinks(context, pathOf(top), pathOf(name));
      for (const top of ['current', 'current/d']) {
        for (const name of [top, `${top}/new.txt`]) expect(within(top, name)).to.equal(native(name));
        expect(within(top, `${top}/out/secret.txt`)).to.equal(undefined);
      }
    });

    it('refuses a link deep in the root', () => {
      fs.mkdirSync(native('www/d/e/f/g/h'), { recursive: true });
      makeLinks('junction', { 'www/d/e/f/g/h/out': 'www-private' });
      expect(checked(root.joinBelow('d/e/f/g/h/out/secret.txt'))).to.equal(undefined);
    });

    it("refuses a shared folder that a link has replaced, but only if given its owner's root", () => {
      const shared = root.joinBelow('d');
      const file = shared.joinBelow('secret.txt');
      expect(checked(file)).to.equal(native('www/d/secret.txt'));

      fs.renameSync(checked(shared), checked(root.joinBelow('old')));
      fs.renameSync(context.format(root.joinBelow('out')), checked(shared));
      expect([shared, file].map(checked)).to.deep.equal([undefined, undefined]);
      expect(fs.readFileSync(formatWithoutLinks(context, shared, file), 'utf8')).to.equal('secret');
    });

    it('keeps a descriptor on the file that was checked, after a link has been moved into its path', async () => {
      const file = root.joinBelow('d/secret.txt');
      fs.writeFileSync(checked(file), 'own');
      const fd = fs.openSync(checked(file), 'r+');
      try {
        // The file moves first, as Windows renames no directory that holds an open one.
        fs.renameSync(checked(file), checked(root.joinBelow('kept.txt')));
        fs.renameSync(checked(file.dir), checked(root.joinBelow('old')));
        fs.renameSync(context.format(root.joinBelow('out')), checked(file.dir));
        expect(contentOf('www/d/secret.txt')).to.equal('secret');

        const fromStart = { fd, start: 0, autoClose: false };
        expect(await textOf(fs.createReadStream(context.format(file), fromStart))).to.equal('own');
        await pipeline(['changed'], fs.createWriteStream(context.format(file), fromStart));
      } finally {
        fs.closeSync(fd);
      }
      expect(contentOf('www/kept.txt')).to.equal('changed');
      expectSiblingUntouched();
    });

    it('refuses `d/top -> ..` before and after a move', () => {
      fs.symlinkSync('..', native('www/d/top'), 'junction');
      expect(checked(root.joinBelow('d/top/a.txt'))).to.equal(undefined);
      expect(contentOf('www/d/top/a.txt')).to.equal('www/a.txt');

      fs.renameSync(native('www/d/top'), checked(root.joinBelow('top')));
      expect(checked(root.joinBelow('top/www-private/secret.txt'))).to.equal(undefined);
      // A junction holds an absolute target, so on Windows it still leads to the root.
      if (!isWindows) expect(contentOf('www/top/www-private/secret.txt')).to.equal('secret');
    });

    it('refuses a name that joinExt derives, if that is a link', () => {
      makeLinks('junction', { 'www/a.txt.tmp': 'www-private' });
      const file = root.joinBelow('a.txt');
      expect([file, file.joinExt('tmp')].map(checked)).to.deep.equal([native('www/a.txt'), undefined]);
    });

    it('must be called just before each step, as an earlier one can move a link into the path', () => {
      const file = root.joinBelow('moved/out/secret.txt');
      const tooEarly = checked(file);
      fs.renameSync(checked(root.joinBelow('d')), checked(root.joinBelow('moved')));
      expect(fs.readFileSync(tooEarly, 'utf8')).to.equal('secret');
      expect(checked(file)).to.equal(undefined);
    });

    it('lets fileForRequest serve nothing through a link', () => {
      for (const url of ['/out/secret.txt', '/d%2Fout/secret.txt', '/pub/config', '/in/b.txt', '/up/www/a.txt']) {
        expect(fs.existsSync(fileForRequest(context, root, url)), url).to.equal(true);
        expect(fileFor(url), url).to.equal(undefined);
      }
      expect(fileFor('/out/')).to.equal(undefined);
    });

    it('keeps a walk off every link', () => {
      const filesIn = (path) => {
        const text = checked(path);
        if (text === undefined) return [];
        return fs.statSync(text).isFile() ? [text] : fs.readdirSync(text).flatMap((entry) => filesIn(path.join(entry)));
      };
      expect(filesIn(root)).to.have.members(['www/a.txt', 'www/d/b.txt', 'www/.git/config'].map(native));
    });

    it('lets a walk delete the whole root, and nothing outside it', () => {
      deleteTree(root);
      expect(namesIn('.')).to.deep.equal(['current', 'www-private']);
      expectSiblingUntouched();
    });

    it('lets a walk delete nothing that it reaches through a link', () => {
      deleteTree(root.joinBelow('out/secret.txt'));
      expectSiblingUntouched();
    });

    it('refuses the dir of a link that lies below another, or is the root', () => {
      makeLinks('junction', { 'www-private/back': 'www' });
      expect(checked(root.joinBelow('out/back').dir)).to.equal(undefined);
      expect(formatWithoutLinks(context, pathOf('current'), pathOf('current').dir)).to.equal(undefined);
    });
  });

  describeWithLinks('file', 'with links to files', () => {
    beforeEach(() =>
      makeLinks('file', {
        'www/secret.txt': 'www-private/secret.txt',
        'www/same.txt': 'www/a.txt',
        'www/a.txt.tmp': 'www-private/planted.txt',
        'www/d/index.html': 'www-private/secret.txt',
      }),
    );

    itRefuses({ 'a link as the file': 'www/secret.txt', 'a link that stays inside': 'www/same.txt' });

    it('refuses a link to nothing that joinExt derives, through which a write does leave the root', () => {
      const temporary = root.joinBelow('a.txt').joinExt('tmp');
      expect(checked(temporary)).to.equal(undefined);
      fs.writeFileSync(context.format(temporary), 'planted');
      expect(contentOf('www-private/planted.txt')).to.equal('planted');
    });

    it('lets fileForRequest serve no link, even as the index of a directory', () => {
      expect(['/secret.txt', '/same.txt', '/d/'].map(fileFor)).to.deep.equal([undefined, undefined, undefined]);
    });

    it('lets a walk delete a tree with links to files, to directories and to nothing, and no target', () => {
      fs.mkdirSync(native('www/d/e'));
      makeLinks('file', { 'www/d/e/same.txt': 'www/a.txt', 'www/d/e/gone.txt': 'www-private/planted.txt' });
      makeLinks('junction', { 'www/d/out': 'www-private', 'www/d/e/.up': '.', 'www/d/gone': 'missing' });

      deleteTree(root.joinBelow('d'));
      expect(namesIn('www')).to.deep.equal(['.git', 'a.txt', 'a.txt.tmp', 'same.txt', 'secret.txt']);
      expect(namesIn('.')).to.deep.equal(['www', 'www-private']);
      expectSiblingUntouched();
    });

    it('lets a rename replace a link, and not its target', () => {
      const link = root.joinBelow('secret.txt');
      expect(checked(link.dir)).to.equal(native('www'));
      fs.renameSync(checked(root.joinBelow('a.txt')), context.format(link));
      expect(contentOf('www/secret.txt')).to.equal('www/a.txt');
      expectSiblingUntouched();
    });
  });

  for (const [type, target] of [
    ['junction', 'www-private'],
    ['file', 'www-private/secret.txt'],
  ]) {
    describeWithLinks(type, `nothing outside is touched, for a link to ${target},`, () => {
      const targetOf = (text) => context.format(context.resolve(fs.readlinkSync(text)));
      let link;

      beforeEach(() => {
        makeLinks(type, { 'www/d/link': target });
        link = root.joinBelow('d/link');
        expect([link, link.dir].map(checked)).to.deep.equal([undefined, native('www/d')]);
      });

      it('by unlink', () => {
        fs.unlinkSync(context.format(link));
        expect(namesIn('www/d')).to.deep.equal(['b.txt']);
        expectSiblingUntouched();
      });

      it('by rename', () => {
        fs.renameSync(context.format(link), checked(root.joinBelow('moved')));
        expect([namesIn('www/d'), targetOf(native('www/moved'))]).to.deep.equal([['b.txt'], native(target)]);
        expectSiblingUntouched();
      });

      it('by readlink', () => {
        expect(targetOf(context.format(link))).to.equal(native(target));
        expectSiblingUntouched();
      });
    });
  }
});
