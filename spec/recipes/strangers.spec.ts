import { expect } from 'chai';
import fc from 'fast-check';
import { posix, win32 } from 'node:path';
import { PathContext } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, textOf } from '../support/laws.js';
import { recipe } from '../support/manual.js';
import { outcome, P, table } from '../support/table.js';

const [fileForRequest, fileForEntry] = ['fileForRequest', 'fileForEntry'].map((name) => recipe(name));
const onBoth =
  (fileFor) =>
  (...args) => [
    outcome(() => fileFor(unix(), P('/r'), ...args)),
    outcome(() => fileFor(windows(), P('/c:/r'), ...args)),
  ];
const neither = [undefined, undefined];

table('the recipe for a request, on Unix and on Windows', onBoth(fileForRequest), [
  ['/', ['/r/index.html', 'C:\\r\\index.html']],
  ['/docs', ['/r/docs', 'C:\\r\\docs']],
  ['/docs/', ['/r/docs/index.html', 'C:\\r\\docs\\index.html']],
  ['/?a=/.b#c', ['/r/index.html', 'C:\\r\\index.html']],
  ['/a.txt%2F?v=1', ['/r/a.txt/index.html', 'C:\\r\\a.txt\\index.html']],
  ['//a//c%23+%C3%A9', ['/r/a/c#+é', 'C:\\r\\a\\c#+é']],
  ['/%252e%252e/a..b', ['/r/%2e%2e/a..b', 'C:\\r\\%2e%2e\\a..b']],
  ['/.well-known/', ['/r/.well-known/index.html', 'C:\\r\\.well-known\\index.html']],
  ['/.well-known/acme-challenge/x_-', ['/r/.well-known/acme-challenge/x_-', 'C:\\r\\.well-known\\acme-challenge\\x_-']],
  ['/a%5C..%5C..%5Cb', neither],
  ...['/%5C', '/a%5C..'].map((url) => [url, neither]),
  ['/a%5Cb', ['/r/a\\b', undefined]],
  ['/a.txt::$DATA', ['/r/a.txt::$DATA', undefined]],
  ['/nul', ['/r/nul', undefined]],
  ['/a.php.', ['/r/a.php.', undefined]],
  ...['/a.txt/.', '/a.txt/b/..', '/%2Eenv', '/.git/config', '/100%', '/a%00'].map((url) => [url, neither]),
  ...['/.well-known/.env', '/.well-known/../.env', '/.well-known/.well-known/a'].map((url) => [url, neither]),
  ...['/a/.well-known/b', '/.well-known.bak/a', '/.well-known/%2e%2e/a'].map((url) => [url, neither]),
]);

table('the recipe for an entry, on Unix and on Windows', onBoth(fileForEntry), [
  ['a/b/', ['/r/a/b', 'C:\\r\\a\\b']],
  ['/a', ['/r/a', 'C:\\r\\a']],
  ['a/../.b', ['/r/.b', 'C:\\r\\.b']],
  ['./package/a', 1, ['/r/package/a', 'C:\\r\\package\\a']],
  ['package//a', 1, ['/r/a', 'C:\\r\\a']],
  ...['', '/', '.', './', 'a/..'].map((name) => [name, neither]),
  ['package/.', 1, neither],
  ['a', 2, neither],
  ['mnt-my\\x2ddisk.mount', ['/r/mnt-my\\x2ddisk.mount', '!forbidden-character']],
  ['a\\..\\..\\evil', ['!outside', '!outside']],
  ['C:/a', ['/r/C:/a', '!forbidden-character']],
  ['src/aux.c', ['/r/src/aux.c', '!reserved-name']],
  ['../r/a', ['!outside', '!outside']],
  ['package/../a', 1, ['!outside', '!outside']],
  ['a\0', ['!nul', '!nul']],
]);

describe("the recipes for strangers' text", () => {
  const pieces = ['/', '/', '\\', '..', '../', '..\\', '.', ' ', 'a', 'www', 'C:', 'nul', '~', '?', '\0', 'file://'];
  const rest = fc.oneof(textOf(...pieces), textOf(...pieces, '%2e', '%2e%2e', '%2f', '%5c', '%00', '%25', '%'));
  const text = fc.tuple(fc.constantFrom('', '', '/.well-known', '/.well-known/'), rest).map((parts) => parts.join(''));
  const places = [
    ['unix', posix, '/srv/www'],
    ['windows', win32, 'C:\\srv\\www'],
    ['windows', win32, '\\\\nas\\www\\a'],
  ];

  for (const [platform, nodePath, root] of places) {
    const context = new PathContext({ platform, cwd: root });

    for (const fileFor of [fileForRequest, fileForEntry]) {
      law(`${fileFor.name} stays below ${root}`, text, fc.nat(2), (input, strip) => {
        const file = outcome(() => fileFor(context, context.cwd, input, strip));
        if (file === undefined || file.startsWith('!')) return;
        expect(nodePath.resolve(file)).to.equal(file);
        expect(file.startsWith(root + nodePath.sep), file).to.equal(true);
        // Windows drops a final dot or space, and has streams and devices in every directory.
        if (platform === 'windows') expect(file.slice(root.length)).not.to.match(/:|(?:[. ]|\\nul)(?:\\|$)/);
      });
    }

    law(`fileForRequest serves no dotfile of ${root} but .well-known`, text, (url) => {
      const names = nodePath.relative(root, fileForRequest(context, context.cwd, url) ?? root).split(nodePath.sep);
      expect(names.slice(names[0] === '.well-known' ? 1 : 0).filter((name) => name.startsWith('.'))).to.deep.equal([]);
    });
  }
});

it('a redirect to the text of a request for a directory can name another host', () => {
  const request = '//docs';
  expect(fileForRequest(unix(), P('/r'), request)).to.equal('/r/docs');
  expect(new URL(`${request}/`, 'https://site.example').host).to.equal('docs');
});
