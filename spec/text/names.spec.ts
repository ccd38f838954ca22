import { expect } from 'chai';
import { posix } from 'node:path';
import { law, name, path } from '../support/laws.js';
import { P, table } from '../support/table.js';

describe('names', () => {
  table('name, parent and hasPath', (text) => [P(text).name, P(text).parent, P(text).hasPath()], [
    ['/a/b', ['b', '/a', true]],
    ['/a', ['a', '/', true]],
    ['a', ['a', '.', false]],
    ['../a', ['a', '..', true]],
    ['...', ['...', '.', false]],
    ['.a', ['.a', '.', false]],
    ['a.', ['a.', '.', false]],
    ['/', ['', undefined, true]],
    ['.', ['.', undefined, false]],
    ['../..', ['..', undefined, true]],
  ]);

  table('split', (text) => P(text).split(), [
    ['/a/b', ['/a', 'b']],
    ['/a', ['/', 'a']],
    ['a', ['.', 'a']],
    ['..', ['.', '..']],
    ['/', '!no-name'],
  ]);

  table('withName', (text, next) => P(text).withName(next), [
    ['/d/a.txt', 'b.md', '/d/b.md'],
    ['a', '...', '...'],
    ['a', '', '!invalid-name'],
    ['a', '.', '!invalid-name'],
    ['a', '..', '!invalid-name'],
    ['a', 'b/c', '!invalid-name'],
    ['a', 'b\0', '!nul'],
    ['a', 1, '!wrong-type'],
    ['/', 'a', '!no-name'],
    ['..', 'a', '!no-name'],
  ]);

  law(
    'join undoes split',
    path.filter((p) => p.canonical !== '/'),
    (p) => {
      const [directory, last] = p.split();
      expect(directory.join(last)).to.deep.equal(p);
    },
  );

  law('name and parent agree with node:path', path, name, (directory, last) => {
    const p = directory.join(last);
    expect([p.name, String(p.parent)]).to.deep.equal([posix.basename(p.canonical), posix.dirname(p.canonical)]);
  });
});
