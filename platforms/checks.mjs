// The checks that every platform runs. They use no test framework, so that a browser can run them too.
import { PathContext, PathError, PathMap, pathSchema, PathSet, UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';

const P = UnixPath.from;
const unc = { unc: true };

const macos = new PathContext({ platform: 'macos' });
const windows = new PathContext({ platform: 'windows' });

function withThrowingStackHook(call) {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = () => {
    throw 'the hook ran';
  };
  try {
    return call();
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/** Rows of a title, a call, and its result as JSON would carry it or `!code` for a refusal. */
export const portableChecks = [
  // This comes first, since an error that is made once would run the hook only at the first refusal.
  ['tryFrom beside a stack hook', () => withThrowingStackHook(() => UnixPath.tryFrom('/..') ?? 'refused'), 'refused'],
  ['canonizing', () => ['a//b/./c/', '../a/../..', 'a\\b'].map(P), ['a/b/c', '../..', 'a\\b']],
  ['refusing', () => P('/..'), '!above-root'],
  [
    'chaining',
    () => UnixPath.fromHybrid('src\\app.ts').makeAbsolute(UnixPath.fromWindows('C:\\work')).withExt('js').toWindows(),
    'c:\\work\\src\\app.js',
  ],
  ['guarding', () => ['a', 'x/..'].map((part) => outcome(() => P('/up').joinBelow(part))), ['/up/a', '!outside']],
  ['reserved names', () => P('src/Aux.py').toWindows(), '!reserved-name'],
  ['edit', () => P('/a/b').edit((draft) => draft.arcs.reverse()), '/b/a'],
  ['cloning and freezing', () => [P(structuredClone(P('/a'))), Object.isFrozen(P('/a'))], ['/a', true]],
  ['hashing', () => P('/a/é').hashCode(), -1154278776],
  ['folding', () => P('/İΣ/\u00c9/x').relativeTo('/İσ/e\u0301', { ignoreCase: true, ignoreUnicodeForm: true }), 'x'],
  [
    "macOS's rule",
    () => new PathSet(['Maße', 'MAẞE', 'masse', '\ufb03', 'FFI', '\u0587', '\u0535\u0552', 'ı', 'i'], macos),
    ['Maße', '\ufb03', '\u0587', 'ı', 'i'],
  ],
  [
    "Windows' rule",
    () => new PathSet(['ΟΣ', 'οσ', 'ος', '\u00b5', '\u03bc', '\u212a', 'k', 'K'], windows),
    ['ΟΣ', 'ος', '\u00b5', '\u03bc', '\u212a', 'k'],
  ],
  [
    "the number of pairs in Windows' rule",
    () => {
      const names = Array.from({ length: 0x10000 }, (_, code) => `a${String.fromCharCode(code)}`);
      const paths = names.filter((name) => !/[\0/]/.test(name)).map(P);
      return paths.length - new PathSet(paths, windows).size;
    },
    973,
  ],
  ["glob under macOS's rule", () => ['.ssh/*', '.ssh/?'].map((pattern) => glob(pattern, macos)('.ßh/a')), [true, true]],
  [
    'writing URLs',
    () =>
      ['/C:/é #?%', '/c:', '/c|/a\\b', '/unc:/nas/docs', '/unc:/wsl$/c$'].map((text) => P(text).toFileURL(unc).href),
    ['file:///c:/%C3%A9%20%23%3F%25', 'file:///c:/', 'file:///c%7C/a%5Cb', 'file://nas/docs', 'file://wsl$/c$'],
  ],
  [
    'reading URLs',
    () =>
      ['file:///D%3A/a%20b?q', 'file://localhost/x', 'file://NAS/docs'].map((text) =>
        UnixPath.fromFileURL(new URL(text), unc),
      ),
    ['/d:/a b', '/x', '/unc:/nas/docs'],
  ],
  ['a share in the path of a URL', () => UnixPath.fromFileURL('file:////nas/docs', unc), '/unc:/nas/docs'],
  ['a server that a URL drops', () => P('/unc:/localhost/c$').toFileURL(unc), '!invalid-url'],
  ['pasted text', () => UnixPath.fromUserInput('\u202a“C:\\My Files”\r\n'), '/c:/My Files'],
  ['glob', () => ['a/b.ts', 'a\\b.ts', 'a/.c.ts'].filter(glob('a/*.ts')), ['a/b.ts']],
  [
    'PathMap',
    () =>
      new PathMap([
        ['/a', 1],
        ['/a/b', 2],
      ]).closest('/a/bc'),
    ['/a', 1],
  ],
  [
    'glob in shell syntax',
    () => ['é😀.ts', 'é.d.ts', 'a\\b.ts'].filter(glob('[[:alpha:]]!(*.d|\\\\*).ts')),
    ['é😀.ts'],
  ],
  ['glob in the syntax of regular expressions', () => ['v12', 'va'].filter(glob('v[0-9]+')), ['v12']],
  ['glob with braces and a base', () => ['f7', '.7'].filter(glob('[!a]{1..10}', { base: '/[p]' })), ['f7']],
  [
    'a context for Windows',
    () => {
      const context = new PathContext({ platform: 'windows', cwd: 'D:\\app', env: { Out: '\\out' } });
      return [context.format(context.resolve('%OUT%/../../a', { expand: true })), context.display('d:/APP/a\u202e')];
    },
    ['D:\\a', 'a\\u202e'],
  ],
  ['PathSet', () => [...new PathSet(['/a/z', '/ab']).union(['/a/']).under('/a')], ['/a', '/a/z']],
  [
    'clone and filter',
    () =>
      new PathSet(['/A', 'b'], { ignoreCase: true })
        .clone()
        .filter((p) => p.isAbsolute())
        .closest('/a/x')
        .asAbsolute(),
    '/A',
  ],
  ['pathSchema', () => pathSchema({ syntax: 'windows' })['~standard'].validate('C:\\a').value, '/c:/a'],
  [
    '30,000 arcs',
    () => [P('/a'.repeat(30_000)), UnixPath.fromWindows(`c:${'\\a'.repeat(30_000)}`)].map((path) => path.arcs.length),
    [30_000, 30_001],
  ],
];

export function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error instanceof PathError ? `!${error.code}` : `crash: ${error}`;
  }
}

export function runChecks(checks) {
  return checks.map(([title, call, expected]) => ({ title, actual: outcome(call), expected }));
}
