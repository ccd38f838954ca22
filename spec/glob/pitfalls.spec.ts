import { escapeGlob, glob } from '../../lib/glob.js';
import { unix, windows } from '../support/contexts.js';
import { table } from '../support/table.js';

describe("the manual's pitfalls of globs, each with its way round", () => {
  table('patterns', (pattern, text) => glob(pattern, windows())(text), [
    ['!(*.{spec,test}).ts', 'a.spec.ts', true],
    ['!(*.@(spec|test)).ts', 'a.spec.ts', false],
    ['!((docs/**)|(lib/**))', 'docs/a', true],
    ['!(docs/**|lib/**)', 'docs/a', false],
    [['**', '!gen/**', 'gen/keep.js'], 'gen/keep.js', false],
    ['**/*(.min)?.js', 'a.js', false],
    ['**/*?(.min).js', 'a.js', true],
    ['[id]/**.ts', '[id]/a.ts', true],
    ['[...slug]/**.ts', '[...slug]/a.ts', false],
    [`${escapeGlob('[...slug]')}/**.ts`, '[...slug]/a.ts', true],
    ...['src\\__tests__', 'node_modules\\.cache', 'node_modules\\@types', 'src\\{a}'].flatMap((text) => [
      [text, text, false],
      [text.replaceAll('\\', '/'), text, true],
    ]),
    ['**\\$RECYCLE.BIN', 'a\\$RECYCLE.BIN', false],
    ['**/$RECYCLE.BIN', 'a\\$RECYCLE.BIN', true],
    ['Photos\\#recycle', 'Photos\\#recycle', false],
    ['Photos/#recycle', 'Photos\\#recycle', true],
  ]);

  const asEscapeAndAsSeparator = (mark) => [`a${mark}b`, `a/${mark}b`].map(glob(`a\\${mark}b`));

  table(
    'a backslash before a punctuation mark',
    asEscapeAndAsSeparator,
    Array.from('!"#$%&\'()*+,-.:;<=>?@[]^_`{|}~', (mark) => [mark, [true, false]]),
  );

  for (const context of [unix(), windows()]) {
    const answers = (patterns, text) =>
      [context, { ...context, base: context.cwd }].map((options) => glob(patterns, options)(context.resolve(text)));

    table(`without and with a base, on ${context.platform}`, answers, [
      ['src/*.ts', 'src/a.ts', [false, true]],
      ['!dist/**', 'dist/a.js', [true, false]],
      ['!/dist/**', 'dist/a.js', [true, true]],
    ]);

    const keepsCache = (pattern) => glob(pattern, { ...context, base: context.home })(context.home.join('.cache/a'));

    table(`a file in the home directory, on ${context.platform}`, keepsCache, [
      ['!~/.cache/**', true],
      ['!.cache/**', false],
    ]);
  }
});
