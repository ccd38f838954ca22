import { expect } from 'chai';
import { UnixPath } from '../../lib/index.js';
import { errorOf, table } from '../support/table.js';

describe('hybrid syntax', () => {
  table('fromHybrid', UnixPath.fromHybrid, [
    ['C:\\a/b', '/c:/a/b'],
    ['\\\\?\\C:\\a', '/c:/a'],
    ['/a\\b', '/a/b'],
    ['\\a', '/a'],
    ['///a', '/a'],
    ['//', '/'],
    ['/C:/a', '/c:/a'],
    ['/./C:', '/c:'],
    ['log/12:30', 'log/12:30'],
    ['./c:/a', 'c:/a'],
    ['a\\..', '.'],
    [' a', ' a'],
    ["'tis", "'tis"],
    ['c:a', '!drive-relative'],
    ['C:\\a?', '!forbidden-character'],
    ['//nas/docs', '!unc'],
    ['\\/nas', '!unc'],
    [' c:\\a', '!pasted-text'],
    ...[...'"\'“”„‘’‚ \t\x01\u202a\ufeff', ' "\u200e'].map((junk) => [`${junk}C:\\a`, '!pasted-text']),
    ['"\\\\nas\\docs"', '!pasted-text'],
    ['"\\\\?\\C:\\a"', '!pasted-text'],
  ]);

  table('the fix for a URL', (text) => errorOf(() => UnixPath.fromHybrid(text)).message.includes('fromFileURL'), [
    ['FILE:///a', true],
    ['profile://a', false],
  ]);

  it('names fromUserInput for pasted text', () => {
    expect(errorOf(() => UnixPath.fromHybrid('"C:\\a"')).message).to.contain('fromUserInput');
  });
});

table('fromHybrid of URLs and the NT prefix', UnixPath.fromHybrid, [
  ['file:///a/b', '!invalid-url'],
  ['git+ssh://host/a', '!invalid-url'],
  ['c://a', '/c:/a'],
  ['./https://a', 'https:/a'],
  ['\\??\\C:\\a', '/c:/a'],
  ['/??/C:/a', '/??/C:/a'],
]);
