import { expect } from 'chai';
import fc from 'fast-check';
import { UnixPath } from '../../../lib/index.js';
import { law, textOf, volumePath } from '../../support/laws.js';
import { outcome, table, withProcess } from '../../support/table.js';

const read = (text) => UnixPath.fromUserInput(text, { home: '/home/me' });

describe('fromUserInput', () => {
  table('wrapping', read, [
    ['"C:\\My Files\\a.txt"\r\n', '/c:/My Files/a.txt'],
    ['\u202aC:\\a\u202c', '/c:/a'],
    ['"\u202aC:\\a"', '/c:/a'],
    ['\ufeff/a\u00a0', '/a'],
    ['“C:\\a”', '/c:/a'],
    ['"C:\\a\\”', '/c:/a'],
    ['" a "', ' a '],
    ["'tis.txt", "'tis.txt"],
    ['/disks/12"', '/disks/12"'],
    ["‘a''b'", "a''b"],
    ['/a/❤\ufe0f', '/a/❤\ufe0f'],
    ["'/a/it'\\''s'", "/a/it's"],
    [`'/mnt/d/Al'"'"'s Archive'`, "/mnt/d/Al's Archive"],
    [`'/a''"''"''b'`, `/a'"'"'b`],
    ['  ', '!empty'],
    ['""', '!empty'],
    ["''", '!empty'],
    ['"a\u2028b"', 'a\u2028b'],
    ["&'a'", "&'a'"],
    [1, '!wrong-type'],
  ]);

  table('shell escapes', read, [
    ['/Users/me/My\\ Files/a\\ \\(1\\).txt ', '/Users/me/My Files/a (1).txt'],
    ['~/R\\&D', '/home/me/R&D'],
    ['/a\\\\b\\ c', '/a\\b c'],
    ['/a\\  ', '/a '],
    ['/a\\ b\\  ', '/a b '],
    ['/a\\b\\ ', '/a/b'],
    ['/a\\b ', '/a/b'],
    ['/a\\( \\(/b', '/a( (/b'],
    ['"/a\\ b"', '!pasted-text'],
    ['C:\\ a\\(1)', '/c:/ a/(1)'],
    ['a\\ b', '!pasted-text'],
    ['a\\(1\\).txt', '!pasted-text'],
    ['\\[id\\].tsx', '!pasted-text'],
    ['.\\a\\ b', '!pasted-text'],
    ["'./a\\ b'", '!pasted-text'],
    ['./My\\ Docs/a.txt', 'My Docs/a.txt'],
    ['../a\\(1\\).txt', '../a(1).txt'],
    ['./\\[id\\]/R\\&D', '[id]/R&D'],
    ['./\\{a\\}', '{a}'],
    ['./a\\ ', 'a '],
    ['./app\\(shop)\\[id]', 'app/(shop)/[id]'],
    ['\\a\\ b', '/a/ b'],
    ['/a\\ /b', '/a /b'],
    ['//nas/My\\ Docs', '!unc'],
    ['.../a\\ b', '!pasted-text'],
    ['/a\\ \\\u2028b', '/a \u2028b'],
    ...[...' ()[]{}'].map((sign) => [`\\${sign}a\\ b`, '!pasted-text']),
  ]);

  table('escapes that could be separators', read, [
    ['/a/icon\\@2x.png', '/a/icon@2x.png'],
    ['~/c\\+\\+/12\\:30', '/home/me/c++/12:30'],
    ['/a\\@b\\ ', '/a@b '],
    ['/a\\node_modules\\@types', '/a/node_modules/@types'],
    ['./node_modules\\@types', 'node_modules/@types'],
    ['"/node_modules\\@types"', '/node_modules/@types'],
    ['"/a/say \\"hi\\".txt"', '/a/say "hi".txt'],
    ['"~/\\"a\\" /\\$5\\\\"', '/home/me/"a" /$5\\'],
    ['"say \\"hi\\".txt"', 'say "hi".txt'],
    ['"/a\\$Recycle.Bin\\"', '/a/$Recycle.Bin'],
    ['"\\"/a\\""', '!pasted-text'],
    ['"/a\\" "/b\\"', '!pasted-text'],
    ['"a\\b\\"c"', 'a/b/"c'],
    ...[...'\r\n'].map((lineEnd) => [`"a\\"${lineEnd}b"`, '!pasted-text']),
  ]);

  table('an escaped $ or ` in double quotes', read, [
    ['"/app/notes.\\$id.tsx"', '/app/notes.$id.tsx'],
    ['"~/a\\`b"\r\n', '/home/me/a`b'],
    ['"/a\\\\ \\$b"', '/a\\ $b'],
    ['“\u202a/a\\$b\u202c”', '/a$b'],
    ...[...'”„'].map((open) => [`${open}/a\\$b”`, '/a$b']),
    ['“/a\\"b\\$c\\"d”', '/a"b$c"d'],
    ['"C:\\$Recycle.Bin"', '/c:/$Recycle.Bin'],
    ['"routes\\$id.tsx"', 'routes/$id.tsx'],
    ['"./routes\\$id.tsx"', 'routes/$id.tsx'],
    ['"/app\\routes\\$id.tsx"', '/app/routes/$id.tsx'],
    ['"/c/Users\\\\me"', '/c/Users/me'],
    ['"/c\\\\$Recycle.Bin"', '/c/$Recycle.Bin'],
    ["'/a\\$b'", '/a/$b'],
    [`'/a"\\$b'`, '/a"/$b'],
  ]);

  table("\\' in single quotes", read, [
    ["'/Users/me/Al\\'s notes.txt' ", "/Users/me/Al's notes.txt"],
    ["'C:/Users/me/Al\\'s notes.txt'", "/c:/Users/me/Al's notes.txt"],
    ["'~/boys\\''", "/home/me/boys'"],
    ["'music/\\'90s'", "music/'90s"],
    ["'Al\\'s\u2028/a'", "Al's\u2028/a"],
    ["'/the boys\\' \\'hits\\''", "/the boys' 'hits'"],
    ["'\u202a/Al\\'s\u202c'", "/Al's"],
    ["'/Al\\'s\n/b'", '!pasted-text'],
    [`'/Al\\'s" /b'`, '!pasted-text'],
  ]);

  table("'\\'' beside white space", read, [
    [String.raw`'/music/Hummin'\'' '\''Round.mp3' `, "/music/Hummin' 'Round.mp3"],
    [String.raw`'/music/12" '\''Round.mp3'`, `/music/12" 'Round.mp3`],
    [String.raw`'/the boys'\'' /a'`, "/the boys' /a"],
    [String.raw`'C:\Hummin'\'' '\''Round'`, "/c:/Hummin' 'Round"],
    [String.raw`'/music/the boys'\''' '/music/b.mp3'`, '!pasted-text'],
    [String.raw`'/a'\'' '\''b' 'c'`, '!pasted-text'],
    [String.raw`'/a'\'' '\''b" /c'`, '!pasted-text'],
    [String.raw`& '/a'\'' '\''b'`, '!pasted-text'],
    [String.raw`'a\'\'' 'b'`, '!pasted-text'],
    ["'/a'\\''\n'\\''b'", '!pasted-text'],
  ]);

  table('a separator before an apostrophe', read, [
    ["'music\\'90s'", "music/'90s"],
    ["'C:/a\\music\\'90s'", "/c:/a/music/'90s"],
    ["'C:/music\\'", '/c:/music'],
    ["'C:/music\\''90s'", "/c:/music/'90s"],
    ["'C:/music\\'\\''90s'", "/c:/music/'90s"],
    [`'C:/music\\'"'"'90s'`, "/c:/music/'90s"],
    ["'C:/Al's\\'90s'", "/c:/Al's/'90s"],
    ["'C:\\'90s/a'", "/c:/'90s/a"],
    ["'Temp:\\'90s/a'", "Temp:/'90s/a"],
    ["'~\\'90s/a'", "/home/me/'90s/a"],
    ["'.\\'90s/a'", "'90s/a"],
    ["'..\\'90s/a'", "../'90s/a"],
    ['"/music\\\'90s"', "/music/'90s"],
    ["‘/music\\'90s’", "/music/'90s"],
  ]);

  table("PowerShell's provider", (text) => UnixPath.fromUserInput(text, { unc: true }), [
    ['Microsoft.PowerShell.Core\\FileSystem::C:\\a', '/c:/a'],
    ['microsoft.powershell.core\\filesystem::\\\\nas\\docs\\a\\ b', '/unc:/nas/docs/a/ b'],
    ['"Microsoft.PowerShell.Core\\FileSystem::C:\\a b"\r\n', '/c:/a b'],
    ['FileSystem::C:\\a', '/c:/a'],
    ["'FileSystem::C:\\a'", '/c:/a'],
    ["&  'FileSystem::C:\\a'", '/c:/a'],
    ["& 'FileSystem::C:\\a'", '/c:/a'],
    ...['“”', '””', '„“', '‘’', '’’', '‚‘'].map(([open, close]) => [`${open}FileSystem::C:\\a${close}`, '/c:/a']),
    ['FileSystem::/home/me', '/home/me'],
    ['FileSystem::\\\\nas\\docs', '/unc:/nas/docs'],
    ['/a/FileSystem::/b', '/a/FileSystem::/b'],
    ['FileSystem::Tree.3pm', 'FileSystem::Tree.3pm'],
    ['Microsoft.PowerShell.Core\\FileSystem::', '!empty'],
  ]);

  table('text from cmd and PowerShell', read, [
    ['C:\\My App"', '/c:/My App'],
    ['.\\My App"', 'My App'],
    ['src\\My App"', 'src/My App'],
    ['~\\My App"\r\n', '/home/me/My App'],
    ['C:"', '/c:'],
    ['c:/a"', '/c:/a'],
    ['\\a"', '/a'],
    ['a\u2028\\b"', 'a\u2028/b'],
    ['12"', '12"'],
    ['/disks\\12"', '/disks/12"'],
    ['disks\\12" mix', 'disks/12" mix'],
    ['disks\\12\\"', 'disks/12/"'],
    ['C:\\My App" --force', '!forbidden-character'],
    ["& 'C:\\a b'", '/c:/a b'],
    ["&  'C:\\a b'", '/c:/a b'],
    ['& "C:\\a b" ', '/c:/a b'],
    ["& 'c:\\O''Brien\\a.txt'", "/c:/O'Brien/a.txt"],
    ["'c:\\O''''Brien'", "/c:/O''Brien"],
    ["'/a'\\'''\\''b'", "/a''b"],
    ['"c:\\O\'\'Brien"', "/c:/O''Brien"],
    ['& a', '& a'],
    ['\\??\\C:\\a', '/c:/a'],
  ]);

  table('near misses of ambiguous text', read, [
    ['"/a /b"', '/a /b'],
    ["'the boys'' ''hits'", "the boys' 'hits"],
    ['"say \\"a\\" \\"b\\""', 'say "a" "b"'],
    [`'"a" "b"'`, '"a" "b"'],
    ["'rock 'n' 'roll'", "rock 'n' 'roll"],
    ['"a b.png" c.png', '"a b.png" c.png'],
    ['/My Files/a b.png', '/My Files/a b.png'],
    ['docs /a', 'docs /a'],
    ['/Act 1: Why/a', '/Act 1: Why/a'],
    ['C:\\a \\b', '/c:/a /b'],
    ['"photos\\2024\\101.jpg"', 'photos/2024/101.jpg'],
    ['"rooms\\303\\a"', 'rooms/303/a'],
    ['"rooms\\303\\251\\A"', 'rooms/303/251/A'],
    ['"rooms\\303\\251\\10"', 'rooms/303/251/10'],
    ['&/a', '&/a'],
    ['"photos\\101.jpg"', 'photos/101.jpg'],
    ['"rooms\\303a\\251"', 'rooms/303a/251'],
    ["'rooms\\303\\251'", 'rooms/303/251'],
    ['“rooms\\303\\251"', 'rooms/303/251'],
    ['"C:\\data\\303\\251"', '/c:/data/303/251'],
    ['\\303\\251', '/303/251'],
  ]);

  table('home', read, [
    ['~', '/home/me'],
    ['~/a', '/home/me/a'],
    ['~\\a', '/home/me/a'],
    ['"~//a"', '/home/me/a'],
    ['~/../you', '/home/you'],
    ['~$budget.xlsx', '~$budget.xlsx'],
    ['~you/a', '~you/a'],
    ['./~', '~'],
  ]);

  table(
    'the option home',
    (home) => withProcess({ env: { HOME: '/env' } }, () => UnixPath.fromUserInput('~', { home })),
    [
      ['/given', '/given'],
      [undefined, '/env'],
      ['', '!empty'],
    ],
  );

  table('URLs', read, [
    ['file:///C:/a%20b', '/c:/a b'],
    [' "File:///a"\n', '/a'],
    ['FILE:/a', '/a'],
    ['c://a', '/c:/a'],
    ['a/file:b', 'a/file:b'],
    ['smb://nas/docs', '!invalid-url'],
  ]);

  table(
    'ambiguous text',
    read,
    [
      '"C:\\a',
      '"/a',
      '""/a""',
      '""/a',
      '" C:\\a"',
      "& 'C:\\a b",
      '& C:\\a',
      '&  C:\\a',
      '"~/a',
      '"file:a',
      ...[...'"\'“”„‘’‚'].map((quote) => `& ${quote}/a`),
      '& ""/a',
      "& 'C:\\a'& 'C:\\b'",
      '/a.png /b.png ',
      '/a.png\t~/b.png',
      "/a.png '/b c.png'",
      './a.png ../b.png',
      'C:\\a D:\\b',
      'C:\\a \\\\nas\\b',
      'file:///a.png file:///b.png',
      '"file:///a.png" "file:///b.png"',
      '"\\303\\251.md"',
      '"\\303\\251%"',
      ...[...'abtnvfr\\'].map((letter) => `"\\303\\251\\${letter}"`),
      '"\\303\\251\\""',
      '"a b/\\346\\227\\245\\t\\360\\237\\230\\200"',
      '/a\n/b',
      '/a\r/b',
      '/a\\ b\\\nc',
      '/a\\ b\\\rc',
      '/Jos\ufffd',
      '/a\\ b\r\n/c',
      '"C:\\a" "C:\\b"',
      "'/a b' '/c d'",
      '"a.png" "b.png"',
      '"a\\" "b\\"',
      "'docs/a.txt'\t'docs/b.txt'  'c' ",
      '/a\\ b /c',
      '/a\\ b\\',
    ].map((text) => [text, '!pasted-text']),
  );

  // Each of these lists is one class in a regular expression, from which an item could drop unnoticed.
  it('strips each invisible mark', () => {
    const marks = '\ufeff\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069';
    for (const mark of marks) expect(read(`${mark}"${mark}/a${mark}"${mark}`).canonical).to.equal('/a');
  });

  it('takes a backslash before each metacharacter of a shell for an escape', () => {
    for (const sign of ' \t!"#$%&\'()*,;<=>?[\\]^`{|}~') expect(read(`/a\\${sign}b`).canonical).to.equal(`/a${sign}b`);
  });

  it('strips each pair of quotes, and refuses each lone quote before a root', () => {
    for (const [opening, closing] of [
      ['"“”„', '"“”'],
      ["'‘’‚", "'‘’"],
    ]) {
      for (const open of opening) {
        for (const close of closing) expect(read(`${open}/a${close}`).canonical).to.equal('/a');
        expect(outcome(() => read(`${open}/a`))).to.equal('!pasted-text');
      }
    }
  });

  it('needs an absolute home', () => {
    expect(outcome(() => UnixPath.fromUserInput('~', { home: 'me' }))).to.equal('!not-absolute');
  });

  const padding = textOf(...' \t\r\n\ufeff\u202a\u202c\u200e\u00a0');
  const quotes = fc.constantFrom(['', ''], '""', "''", '“”', '‘’');

  law('wrapping changes nothing', volumePath, padding, quotes, padding, (p, before, [open, close], after) => {
    for (const text of [p.toWindows(), p.canonical, p.toFileURL().href]) {
      expect(read(before + open + text + close + after)).to.deep.equal(p);
    }
  });

  const quotedPath = (...pieces) =>
    fc.array(textOf(...pieces).filter(Boolean), { minLength: 1 }).map((arcs) => `/${arcs.join('/a')}`);

  law('a path in the double quotes of a shell is read back', quotedPath(...'a é()$`"\\'), (text) => {
    // Alone, `\\` is taken for a doubled separator.
    fc.pre(/[$`"]/.test(text));
    expect(read(`"${text.replace(/[$`"\\]/g, '\\$&')}"`).canonical).to.equal(text);
  });

  const apostrophe = fc.constantFrom(`'\\''`, `'"'"'`, `''`, `\\'`);

  law('a path in single quotes is read back', quotedPath(...'aé$`"\' ', "' '"), apostrophe, (text, spelling) => {
    // A quote, a space and a slash are how a second path starts. Only `'\''` and `\'` are known to be no such quote.
    const secondPath = spelling.includes('\\') ? /" +"?\// : /["'] +"?\//;
    fc.pre(!secondPath.test(text));
    expect(read(`'${text.replaceAll("'", spelling)}'`).canonical).to.equal(text);
  });

  const inQuotes = fc.oneof(
    apostrophe.map((spelling) => (name) => `'${name.replaceAll("'", spelling)}'`),
    fc.constant((name) => `"${name.replaceAll('"', '\\"')}"`),
  );
  const names = fc.array(textOf(...'a/ \'"'), { minLength: 2, maxLength: 4 });

  law(
    'several names in the same quotes are refused',
    names,
    inQuotes,
    fc.constantFrom(' ', '\t ', '\u00a0'),
    (each, write, gap) => {
      expect(outcome(() => read(each.map(write).join(gap)))).to.equal('!pasted-text');
    },
  );

  law(
    'a dragged file is read back',
    fc.array(textOf(...'a é()&\'"$\\[]!').filter(Boolean), { minLength: 1 }),
    (arcs) => {
      const p = UnixPath.fromArcs(arcs, { absolute: true });
      expect(read(`${p.canonical.replace(/[^\wé/]/g, '\\$&')} `)).to.deep.equal(p);
    },
  );
});
