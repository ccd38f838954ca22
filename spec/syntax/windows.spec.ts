import { expect } from 'chai';
import fc from 'fast-check';
import { win32 } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { readWindows } from '../../lib/syntax/windows.js';
import { law, relativeOf, volumePath, wildText, windowsName, windowsText } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

describe('Windows syntax', () => {
  table('fromWindows', UnixPath.fromWindows, [
    ['C:\\a\\B', '/c:/a/B'],
    ['c:/a\\b\\', '/c:/a/b'],
    ['c:\\', '/c:'],
    ['c:', '/c:'],
    ['c:\\\\a\\.\\b\\..', '/c:/a'],
    ['..\\a', '../a'],
    ['\\\\?\\D:\\data\\x', '/d:/data/x'],
    ['//./c:/', '/c:'],
    ['c:\\aux.c', '/c:/aux.c'],
    ['\\a', '!no-volume'],
    ['/c:/a', '!no-volume'],
    ['\\\\', '!no-volume'],
    ['\\\\.\\pipe\\x', '!no-volume'],
    ['\\\\.\\c:', '!no-volume'],
    ['\\\\?\\Volume{1}\\a', '!no-volume'],
    ['c:a', '!drive-relative'],
    ['c:..', '!drive-relative'],
    ['C:"', '!drive-relative'],
    ['\\\\nas\\docs\\a', '!unc'],
    ['c:\\..\\a', '!above-root'],
    ['c:\\a\\..\\..\\c', '!above-root'],
    ['.\\c:\\a', '!forbidden-character'],
    ['c:\\a.txt:stream', '!forbidden-character'],
    ['a?\\..', '!forbidden-character'],
    ['c:\\a\r', '!forbidden-character'],
    ['é:\\a', '!forbidden-character'],
    ['', '!empty'],
    ['c:\\a\0', '!nul'],
    [P('/c:/a'), '!wrong-type'],
  ]);

  table('toWindows', (text) => P(text).toWindows(), [
    ['/c:/a/b', 'c:\\a\\b'],
    ['/C:', 'c:\\'],
    ['../../a', '..\\..\\a'],
    ['.', '.'],
    ['com10/console/com0/a.con', 'com10\\console\\com0\\a.con'],
    ['/a', '!no-volume'],
    ['/', '!no-volume'],
    ['/c:a', '!no-volume'],
    ['c:/a', '!forbidden-character'],
    ...[...'\\:*?"<>|\x01\x1f'].map((character) => [`/c:/a${character}b`, '!forbidden-character']),
    ...[
      'src/Aux.py',
      'con/a',
      'NUL.tar.gz',
      'nul .txt',
      'CONIN$',
      'conout$',
      'COM¹',
      'lpt9',
      'prn',
      'old../a',
      'a /b',
      '...',
      '.. ',
      'a.',
    ].map((text) => [text, '!reserved-name']),
  ]);

  table('toWindows, verbatim', (text) => P(text).toWindows({ verbatim: true }), [
    ['/c:/aux.c/a.', '\\\\?\\c:\\aux.c\\a.'],
    ['/c:', '\\\\?\\c:\\'],
    ['a', '!not-absolute'],
    ['/c:/a\\b', '!forbidden-character'],
  ]);

  law('fromWindows undoes toWindows', fc.oneof(volumePath, relativeOf(windowsName)), (p) => {
    expect(UnixPath.fromWindows(p.toWindows())).to.deep.equal(p);
    expect(UnixPath.fromHybrid(p.toWindows())).to.deep.equal(p);
    if (p.isAbsolute()) expect(UnixPath.fromWindows(p.toWindows({ verbatim: true }))).to.deep.equal(p);
  });

  law(
    'fromWindows agrees with the general reader',
    fc.oneof(windowsText, wildText).filter((text) => /^[^\0]+$/.test(text)),
    (text) => {
      const general = outcome(() => readWindows(text.split('\\').join('/'), text, false));
      expect(outcome(() => UnixPath.fromWindows(text))).to.equal(general);
    },
  );

  law('reading and writing agrees with node:path', windowsText, (text) => {
    const written = outcome(() => UnixPath.fromWindows(text).toWindows());
    fc.pre(!written.startsWith('!'));
    expect(written).to.equal(
      win32
        .normalize(text)
        .replace(/^C:/, 'c:')
        .replace(/(?<!:)\\$/, ''),
    );
  });
});

table('fromWindows of the NT prefix', UnixPath.fromWindows, [
  ['\\??\\C:\\a', '/c:/a'],
  ['\\??\\UNC\\nas\\docs', '!unc'],
  ['\\??\\UNC\\nas\\docs', { unc: true }, '/unc:/nas/docs'],
  ['\\??\\Volume{1}\\a', '!no-volume'],
]);
