import { UnixPath } from '../../../lib/index.js';
import { outcome, table } from '../../support/table.js';

const isList = (text) => outcome(() => UnixPath.fromUserInput(text, { home: '/home/me' })) === '!pasted-text';

describe('whether pasted text is several paths', () => {
  const schemes = ['s3', 'git+ssh', 'iris.beep', 'ms-word', 'a'.repeat(31)].map((scheme) => `${scheme}://`);
  const roots = ['/', '~/', './', '../', '~\\', '.\\', '..\\', 'C:\\', 'c:/', '\\\\', 'file:/', ...schemes];
  const nearRoots = ['.../', '...\\', '~~/', 'ab:/', '1://', `${'a'.repeat(32)}://`];

  // As the first path, as the second, and as the second after a quoted one.
  const inEachPlace = (root) => [`${root}a /b`, `C:/a ${root}b`, `"a" ${root}b`].map(isList);

  table('what starts a path', inEachPlace, [
    ...roots.map((root) => [root, [true, true, true]]),
    ...nearRoots.map((root) => [root, [false, false, false]]),
    ['\\', [false, false, true]],
  ]);

  table('the quotes and spaces between two paths', isList, [
    ...[...'"\'“‘'].flatMap((open) => [
      [`/a ${open}/b`, true],
      [`"a" ${open}/b`, true],
    ]),
    ...[...'"\'”’'].map((close) => [`a${close} /b`, true]),
    ['"a"  /b', true],
    ['"a"  & /b', true],
  ]);

  table('quoted names without a root', isList, [
    ['"a\\" "" "b\\"', true],
    ['""  "a\\"', true],
    ['"a\\"b" "c\\"d"', true],
    ["'a\\'b' 'c\\'d'", true],
    ['"a""b"', false],
    ...['"a" "b"', "'a' 'b'"].flatMap((list) => [
      [`c${list}`, false],
      [`${list}c`, false],
    ]),
  ]);
});
