import { expect } from 'chai';
import fc from 'fast-check';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UnixPath } from '../../lib/index.js';
import { absolutePath, law, sharePath, volumePath } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

const unc = { unc: true };

describe('file URLs', () => {
  table('toFileURL', (text, options) => P(text).toFileURL(options).href, [
    ['/why?/F# 100%.txt', 'file:///why%3F/F%23%20100%25.txt'],
    ['/', 'file:///'],
    ['/C:/a', 'file:///c:/a'],
    ['/c:', 'file:///c:/'],
    ['/c|/a\\b\n', 'file:///c%7C/a%5Cb%0A'],
    ['/%2e%2e', 'file:///%252e%252e'],
    ['/~a', 'file:///%7Ea'],
    ['/a', { trailingSlash: 1 }, '!wrong-type'],
    ['/unc:/NAS/docs/a b', unc, 'file://nas/docs/a%20b'],
    ['/unc:/LocalHost/c$', unc, '!invalid-url'],
    ['/unc:/0x7f/docs', unc, '!invalid-url'],
    ['/unc:/a b/docs', unc, '!invalid-url'],
    ['/unc:/a!b/docs', unc, '!invalid-url'],
    ['/a/unc:/nas/docs', 'file:///a/unc:/nas/docs'],
    ['/unc:/wsl$/Debian', unc, 'file://wsl$/Debian'],
    ['/unc:/büro/docs', unc, '!invalid-url'],
    ['/unc:/nas/docs', '!unc'],
    ['/unc:/nas', unc, '!unc'],
    ['a', '!not-absolute'],
    ['/a\ud800', '!invalid-url'],
  ]);

  table('fromFileURL', UnixPath.fromFileURL, [
    ...[
      'file:///D%3A/a%20b',
      'file:///d%3a/a b',
      'FILE:///D:/a b',
      'file:D:/a b',
      'file:/D:/a b',
      'file://D:/a b',
      'file:///D|/a b',
      'file://localhost/D:/a b',
      'file:///D:\\a b',
      'file:///%44:/a b',
      'file:////D:/a b',
      'file://localhost/D|/a b',
    ].map((url) => [url, '/d:/a b']),
    ['file://LOCALHOST/x', '/x'],
    ['file:/x', '/x'],
    ['file:///x/?v=1#top', '/x'],
    ['file:///x?a=%2F%', '/x'],
    ['file:///x#top', '/x'],
    ['file:///x?', '/x'],
    ['file:///x?\u2028/y', '/x'],
    ['file:///a\u2028b', '/a\u2028b'],
    ['file:c|/a\u2028b', '/c:/a\u2028b'],
    ['file:c|/', '/c:'],
    ['file://///c:/a', '!unc'],
    ['file:///a/%2e%2E/b', '/b'],
    [new URL('file:///caf%C3%A9'), '/café'],
    ['file:///c:a', '/c:a'],
    ['file:C:', '/c:'],
    ['file:///c|', '/c:'],
    ...['file://NAS/docs/a', 'file:////nas/docs/a', 'file://///nas/docs/a', 'file:\\\\nas\\docs\\a'].flatMap((url) => [
      [url, '!unc'],
      [url, unc, '/unc:/nas/docs/a'],
    ]),
    ['file:////NAS/d', unc, '/unc:/NAS/d'],
    ['file://nas/', unc, '!unc'],
    ['file://nas/docs/../other', unc, '!above-root'],
    ['file:///C%3A/../a', '!above-root'],
    ['file:///..', '!above-root'],
    ...[
      'file:///a%2Fb',
      'file:///a%2fb',
      'file:///100%',
      'file:///%E9',
      'https://example.com/a',
      'http:/a/file:b',
      '/a',
      'file:a',
      'file:',
      'file://',
      'file://localhost',
      'file://me@nas/docs',
      'file://[::1]/docs',
      'file://[v1.a]/docs',
      'file://dav.example@SSL/a',
      'file:///a\nb',
      'file:///a ',
      'file:///\ud800',
    ].map((url) => [url, '!invalid-url']),
    ['file:///a%00', '!nul'],
    ['', '!empty'],
    [undefined, '!wrong-type'],
    [P('/a'), '!wrong-type'],
  ]);

  const isCalledWebDAV = (host) => errorOf(() => UnixPath.fromFileURL(`file://${host}/a`)).message.includes('WebDAV');

  table('whether a refused server is called WebDAV', isCalledWebDAV, [
    ...['dav@SSL', 'dav@ssl', 'dav@8', 'dav@SSL@8443'].map((host) => [host, true]),
    ...['me@', 'me@ssl.example', 'me@10.0.0.1'].map((host) => [host, false]),
  ]);

  law('file URLs round-trip', fc.oneof(absolutePath, volumePath, sharePath), (p) => {
    expect(UnixPath.fromFileURL(p.toFileURL(unc), unc)).to.deep.equal(p);
  });

  law(
    'Unix paths agree with node:url',
    absolutePath.filter((p) => !p.volume),
    (p) => {
      // node:url drops a final control character.
      fc.pre(!/[\0-\x1f]$/.test(p.canonical));
      // On Windows it also doubles the slash of the root.
      const theirs = new URL(pathToFileURL(p.canonical, { windows: false }).href.replace(/^file:\/{4}$/, 'file:///'));
      expect(fileURLToPath(p.toFileURL(), { windows: false })).to.equal(p.canonical);
      expect(UnixPath.fromFileURL(theirs)).to.deep.equal(p);
      expect(p.toFileURL().href).to.equal(theirs.href);
    },
  );

  law('Windows paths agree with node:url', volumePath, (p) => {
    // Node 20 doubles the slash of a volume's root.
    const theirs = pathToFileURL(p.toWindows(), { windows: true }).href.replace(/\/\/$/, '/');
    expect(p.toFileURL().href).to.equal(theirs);
    expect(fileURLToPath(p.toFileURL(), { windows: true })).to.equal(p.toWindows());
  });
});

describe('fromFileURL, where a URL is no Unix path', () => {
  table('examples', UnixPath.fromFileURL, [
    ['file:///a//../b', '/a/b'],
    ['file:///a///../../b', '/a/b'],
    ['file:///C:/a//%2e%2e/b', '/c:/a/b'],
    ['file://nas/docs//../b', { unc: true }, '/unc:/nas/docs/b'],
    ['file:///unc:/nas/docs/a', '!unc'],
    ['file:///a/../unc%3A/nas/docs', '!unc'],
    ['file:///unc:/nas/docs/a', { unc: true }, '/unc:/nas/docs/a'],
    ['file:///unc:/nas/docs/../other', { unc: true }, '!above-root'],
  ]);

  law('text folds as its URL does', fc.array(fc.constantFrom('a', 'b', '', '', '.', '..', '%2E%2e')), (arcs) => {
    const text = `file:///${'r/'.repeat(arcs.length + 1)}${arcs.join('/')}`;
    expect(UnixPath.fromFileURL(text)).to.deep.equal(UnixPath.from(new URL(text).pathname));
  });
});

describe('toFileURL with trailingSlash', () => {
  const options = { trailingSlash: true, unc: true };

  table('examples', (text) => UnixPath.from(text).toFileURL(options).href, [
    ['/a', 'file:///a/'],
    ['/', 'file:///'],
    ['/c:', 'file:///c:/'],
    ['/unc:/nas/docs', 'file://nas/docs/'],
  ]);

  law('it is the base of what lies below', fc.oneof(volumePath, sharePath), (p) => {
    expect(UnixPath.fromFileURL(new URL('x', p.toFileURL(options)), options)).to.deep.equal(p.join('x'));
  });
});

describe("toFileURL of a share, by the server's name", () => {
  const write = (server) => P(`/unc:/${server}/docs`).toFileURL(unc);
  const written = ['azAZ09_$.-b', 'a', 'a'.repeat(253)];
  const refusedByUs = ['a~b', 'a!b', 'a'.repeat(254)];

  table('the names that are written', (server) => write(server).host, [
    ...written.map((server) => [server, server.toLowerCase()]),
    ...refusedByUs.map((server) => [server, '!invalid-url']),
  ]);

  table('whether the message speaks of ASCII', (server) => errorOf(() => write(server)).message.includes('ASCII'), [
    ['büro', true],
    ['dav.example@SSL', false],
  ]);

  it('does not blame URLs for a name that a URL keeps', () => {
    for (const server of refusedByUs) {
      expect(new URL(`file://${server}/docs`).host).to.equal(server);
      expect(errorOf(() => write(server)).message).to.contain('is not 1 to 253 of the characters A-Z');
    }
    expect(errorOf(() => write('0x7f')).message).to.contain('that a URL would rewrite or refuse');
  });
});

describe('toFileURL of a share, where URL is not as in Node', () => {
  const StandardURL = URL;
  afterEach(() => (globalThis.URL = StandardURL));
  const hrefOf = (text) => UnixPath.from(text).toFileURL(unc).href;

  it('names the share where URL has only href, as in React Native', () => {
    globalThis.URL = function (href) {
      return { href, hostname: '' };
    };
    expect(hrefOf('/unc:/NAS/docs/a b')).to.equal('file://nas/docs/a%20b');
    expect(outcome(() => hrefOf('/unc:/localhost/docs'))).to.equal('!invalid-url');
  });

  it('answers as ever where URL has no canParse, as in Safari 16', () => {
    globalThis.URL = function (href) {
      return new StandardURL(href);
    };
    expect(hrefOf('/unc:/nas/docs')).to.equal('file://nas/docs');
    expect(errorOf(() => hrefOf('/unc:/1.2.3.4.5/docs')).message).to.contain('server name');
  });

  it('blames the runtime where URL drops the host, as in Firefox', () => {
    globalThis.URL = function (href) {
      return new StandardURL(href.replace(/^file:\/\/[^/]*/, 'file://'));
    };
    const { code, message } = errorOf(() => hrefOf('/unc:/nas/docs'));
    expect([code, message.includes('runtime'), hrefOf('/c:/a')]).to.deep.equal(['invalid-url', true, 'file:///c:/a']);
  });
});

describe('a URL with nothing to decode', () => {
  const ascii = fc.string({ unit: 'binary-ascii', maxLength: 1 });
  const piece = fc.oneof(ascii, fc.constantFrom('/', '/', 'a', '.', '..', 'C:', 'c|', 'unc:', '/a/b', '%41', 'é'));

  law('it is read as any other', fc.array(piece, { maxLength: 6 }), fc.boolean(), (pieces, unc) => {
    const [plain, other] = ['file', 'FILE'].map((scheme) => `${scheme}:///${pieces.join('')}`);
    const read = (text) => outcome(() => UnixPath.fromFileURL(text, { unc }));
    expect(read(plain)).to.equal(read(other));
  });
});
