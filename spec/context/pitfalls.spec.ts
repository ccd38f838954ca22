import { UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { outcome, table } from '../support/table.js';

describe("the manual's pitfalls of reading text", () => {
  const readers = [unix().resolve, windows().resolve, UnixPath.fromFileURL];

  table("an editor's URI", (text) => readers.map((read) => outcome(() => read(text))), [
    ['untitled:Untitled-1', ['/code/app/untitled:Untitled-1', '!forbidden-character', '!invalid-url']],
    ['git:/a', ['/code/app/git:/a', '!forbidden-character', '!invalid-url']],
  ]);

  const { resolve, format } = windows();

  table('the argument NUL', (options) => format(resolve('NUL'), options), [
    [{}, '!reserved-name'],
    [{ verbatim: true }, '\\\\?\\D:\\code\\app\\NUL'],
  ]);
});
