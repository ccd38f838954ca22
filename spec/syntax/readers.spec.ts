import { UnixPath } from '../../lib/index.js';
import { P, table } from '../support/table.js';

describe('choosing a syntax', () => {
  table('tryFrom', UnixPath.tryFrom, [
    ['a\\b/', 'a\\b'],
    ['C:\\a', 'windows', '/c:/a'],
    ['\\a', 'hybrid', '/a'],
    ['a/b', 'native', 'a/b'],
    [P('/a'), 'windows', '/a'],
    ['//nas/docs', 'hybrid', { unc: true }, '/unc:/nas/docs'],
    ['file:///a%20b', 'url', '/a b'],
    [new URL('file://nas/docs'), 'url', { unc: true }, '/unc:/nas/docs'],
    [new URL('file:///a'), undefined],
    ['/a', 'url', undefined],
    [' "~/a" ', 'user-input', { home: '/h' }, '/h/a'],
    ['a', 0, ['a'], 'a'],
    ['/..', undefined],
    ['\\a', 'windows', undefined],
    [null, undefined],
    ['a', 'dos', '!wrong-type'],
    ['a', 'toString', '!wrong-type'],
  ]);
});
