import { expect } from 'chai';
import fc from 'fast-check';
import { win32 } from 'node:path';
import { unix, windows } from '../support/contexts.js';
import { absolutePath, law, sharePath, volumePath, wildText } from '../support/laws.js';
import { P, table } from '../support/table.js';

const slashes = { slashes: true };
const verbatim = { verbatim: true };

describe('PathContext.format', () => {
  table('examples', (context, path, options) => context.format(path, options), [
    [windows(), P('/c:/a/b'), 'C:\\a\\b'],
    [windows(), P('/c:'), 'C:\\'],
    [windows(), P('/c:/a/b'), slashes, 'C:/a/b'],
    [windows(), P('../a'), '..\\a'],
    [windows(), P('a/b'), { slashes: 'yes' }, '!wrong-type'],
    [windows(), P('a/b'), { slashes: false, verbatim: false }, 'a\\b'],
    [windows(), P('/a'), '!no-volume'],
    [windows(), P('/c:/aux'), '!reserved-name'],
    [windows(), P('a\\b'), slashes, '!forbidden-character'],
    [windows(), P('/unc:/nas/docs'), '!unc'],
    [windows({ cwd: '//NAS/docs' }), P('/unc:/nas/docs/a'), slashes, '//nas/docs/a'],
    [unix(), P('/c:/a\\b'), slashes, '/c:/a\\b'],
    [unix(), '/a', '!wrong-type'],
  ]);

  table('verbatim', (context, text, options) => context.format(P(text), { ...verbatim, ...options }), [
    [windows(), '/c:/src/aux.c', '\\\\?\\C:\\src\\aux.c'],
    [windows(), '/c:', '\\\\?\\C:\\'],
    [windows({ cwd: '//nas/code' }), '/unc:/nas/code/a.', '\\\\?\\UNC\\nas\\code\\a.'],
    [windows(), '/unc:/nas/code/a', '!unc'],
    [windows(), '/c:/a|b', '!forbidden-character'],
    [windows(), '/c:/*', '!forbidden-character'],
    [windows({ wildcards: true }), '/c:/*/nul', '\\\\?\\C:\\*\\nul'],
    [windows({ wildcards: true, unc: true }), '/unc:/nas/*', '!forbidden-character'],
    [windows(), 'a', '!not-absolute'],
    [windows(), '/a', '!no-volume'],
    [windows(), '/c:/a', slashes, '!wrong-type'],
    [windows(), '/c:/a', { verbatim: 1 }, '!wrong-type'],
    [unix(), '/src/aux.c', '/src/aux.c'],
    [unix(), 'a', 'a'],
    [unix(), '/a', slashes, '!wrong-type'],
  ]);

  const reserved = fc.constantFrom('a', 'aux.c', 'NUL', 'a.', 'a ');

  law("verbatim is node's namespaced path, and reads back", fc.oneof(volumePath, sharePath), reserved, (top, name) => {
    const [context, p] = [windows({ unc: true }), top.join(name)];
    const text = context.format(p, verbatim);
    expect(text).to.equal(win32.toNamespacedPath(win32.join(context.format(top), name)));
    expect(context.parse(text)).to.deep.equal(p);
  });

  law('resolve reads it back', fc.oneof(volumePath, sharePath), absolutePath, fc.boolean(), (p, q, slashes) => {
    const context = windows({ unc: true });
    expect(context.resolve(context.format(p, { slashes }))).to.deep.equal(p);
    expect(unix().resolve(unix().format(q))).to.deep.equal(q);
  });
});

describe('PathContext.display', () => {
  table('examples', (context, input) => context.display(input), [
    [unix(), '/code/app/src/a.ts', 'src/a.ts'],
    [unix(), P('/code/app'), '.'],
    [unix(), '/code/apple', '/code/apple'],
    [unix(), '/home/me', '~'],
    [unix(), new URL('file:///home/me/a'), '~/a'],
    [unix(), '~/a', './~/a'],
    [unix({ cwd: '/home/me/a' }), '../b', '~/b'],
    [unix({ cwd: '/', home: '/' }), 'etc/a', '/etc/a'],
    [unix({ cwd: undefined, home: undefined }), '/a//b', '/a/b'],
    [unix(), 'é\n\x1b[2J\u202e\x85\\', 'é\\n\\u001b[2J\\u202e\\u0085\\'],
    [unix(), 'a\0', 'a\\u0000'],
    [unix(), '', ''],
    [unix(), 'https://example.com//a', 'https://example.com//a'],
    [unix(), new URL('https://example.com/a'), 'https://example.com/a'],
    [unix(), 1, '!wrong-type'],
    [unix({ cwd: '/home' }), '/home/me/a', 'me/a'],
    [unix({ cwd: '/home/me/a' }), '/home/me/a/b', 'b'],
    [unix(), '/HOME/me/a', '/HOME/me/a'],
    [unix({ platform: 'macos' }), '/HOME/me/A', '~/A'],
    [unix({ platform: 'macos', home: '/caf\u00e9' }), '/cafe\u0301/a', '~/a'],
    [unix({ platform: 'macos', ignoreCase: false }), '/HOME/me/a', '/HOME/me/a'],
    [windows(), 'd:/CODE/app/src/aux.c', 'src\\aux.c'],
    [windows(), 'c:/Users/me/a', 'C:\\Users\\me\\a'],
    [windows({ cwd: 'C:\\' }), 'a', 'C:\\a'],
    [windows({ cwd: undefined }), 'c:/a', 'C:\\a'],
    [windows({ cwd: '//nas/docs' }), 'a', '\\\\nas\\docs\\a'],
    [windows(), P('a?b'), 'a?b'],
    [windows(), '\\\\other\\s', '\\\\other\\s'],
    [windows(), 'c:a', 'c:a'],
  ]);

  it('escapes each line separator and each mark that sets the direction of text', () => {
    const characters = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code));
    const marks = characters.filter((each) => /[\p{Bidi_Control}\p{Zl}\p{Zp}]/u.test(each));
    expect(marks).to.include('\u202e');
    for (const mark of marks) expect(unix().display(`a${mark}`)).to.match(/^a\\u[\da-f]{4}$/);
  });

  it('escapes each control character', () => {
    const controls = String.fromCharCode(...Array(0x100).keys()).match(/\p{Cc}/gu);
    for (const control of controls) expect(unix().display(`a${control}`)).to.match(/^a\\(?:u[\da-f]{4}|[btnfr])$/);
  });

  law('it refuses no text, and shows no control character', wildText, (text) => {
    for (const context of [unix(), windows()]) expect(context.display(text)).not.to.match(/\p{Cc}/u);
  });
});
