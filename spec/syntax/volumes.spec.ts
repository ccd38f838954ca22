import { expect } from 'chai';
import fc from 'fast-check';
import { win32 } from 'node:path';
import { UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, path, relativeOf, sharePath, volumePath, windowsName } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

const unc = { unc: true };

describe('volumes and shares', () => {
  table('volume', (text) => P(text).volume, [
    ['/c:/a', 'c:'],
    ['/C:', 'C:'],
    ['c:/a', undefined],
    ['/c:a', undefined],
    ['/unc:/nas/docs', undefined],
  ]);

  for (const read of [UnixPath.fromWindows, UnixPath.fromHybrid, UnixPath.fromUserInput]) {
    table(`${read.name} of a share`, read, [
      ['\\\\NAS\\docs\\a', unc, '/unc:/NAS/docs/a'],
      ['//nas//docs/', unc, '/unc:/nas/docs'],
      ['\\\\?\\UNC\\nas\\docs\\a', unc, '/unc:/nas/docs/a'],
      ['\\\\wsl$\\Debian\\a\\..', unc, '/unc:/wsl$/Debian'],
      ['\\\\?\\unc\\nas\\docs', '!unc'],
      ['\\\\.\\UNC\\nas\\docs', unc, '/unc:/nas/docs'],
      ['\\\\?\\UNCLE\\nas\\docs', unc, '!no-volume'],
      ['\\\\nas\\docs', { unc: 'yes' }, '!wrong-type'],
      ['\\\\nas', unc, '!unc'],
      ['\\\\nas\\.\\a', unc, '!unc'],
      ['\\\\?\\UNC\\', unc, '!unc'],
      ['\\\\?\\UNC', unc, '!unc'],
      ['\\\\?\\UNC\\.\\pipe', unc, '!unc'],
      ['\\\\nas\\docs\\..', unc, '!above-root'],
      ['\\\\nas\\..\\a', unc, '!above-root'],
      ['\\\\..\\share\\a', unc, '!above-root'],
      ['\\\\nas\\c:\\a', unc, '!forbidden-character'],
      ['\\\\.\\pipe\\x', unc, '!no-volume'],
      ['\\\\.', unc, '!no-volume'],
      ['\\\\nas\\docs\\\\.\\unc\\a', unc, '/unc:/nas/docs/unc/a'],
      ['\\\\nas\\docs\\\\.\\c:\\a', unc, '!forbidden-character'],
    ]);
  }

  table('toWindows of a share', (text, options) => P(text).toWindows(options), [
    ['/unc:/nas/docs/a', unc, '\\\\nas\\docs\\a'],
    ['/unc:/aux.example/docs', unc, '\\\\aux.example\\docs'],
    ['/unc:/nas/docs/con', { unc: true, verbatim: true }, '\\\\?\\UNC\\nas\\docs\\con'],
    ['/unc:/nas/docs/a', '!unc'],
    ['/unc:/nas', unc, '!unc'],
    ['/unc:', unc, '!unc'],
    ['/unc:nas/docs', unc, '!no-volume'],
    ['/unc:/?/c', unc, '!forbidden-character'],
    ['/unc:/nas/docs/con', unc, '!reserved-name'],
  ]);

  it('names the option when it refuses a share', () => {
    expect(errorOf(() => UnixPath.fromWindows('\\\\nas\\docs')).message).to.contain('{ unc: true }');
  });

  it('does not write a result that has left its volume', () => {
    expect(outcome(() => P('/c:').join('..').toWindows())).to.equal('!no-volume');
    expect(outcome(() => P('/d:/b').relativeTo('/c:/a').toWindows())).to.equal('!forbidden-character');
  });

  law('shares round-trip', sharePath, fc.boolean(), (p, verbatim) => {
    expect(UnixPath.fromWindows(p.toWindows({ unc: true, verbatim }), unc)).to.deep.equal(p);
  });
});

describe('the anchor', () => {
  table('anchor, withoutAnchor and dir', (text) => [P(text).anchor, P(text).withoutAnchor(), P(text).dir], [
    ['/a/b', ['/', 'a/b', '/a']],
    ['/', ['/', '.', '/']],
    ['/C:/a', ['/C:', 'a', '/C:']],
    ['/c:', ['/c:', '.', '/c:']],
    ['/c:a', ['/', 'c:a', '/']],
    ['/a/c:/b', ['/', 'a/c:/b', '/a/c:']],
    ['/unc:/nas/docs/a', ['/unc:/nas/docs', 'a', '/unc:/nas/docs']],
    ['/unc:/nas/docs', ['/unc:/nas/docs', '.', '/unc:/nas/docs']],
    ['/unc:/nas', ['/', 'unc:/nas', '/unc:']],
    ['/unc:/n/d', ['/unc:/n/d', '.', '/unc:/n/d']],
    ['/UNC:/nas/docs', ['/', 'UNC:/nas/docs', '/UNC:/nas']],
    ['c:/a', [undefined, 'c:/a', 'c:']],
    ['a', [undefined, 'a', '.']],
    ['.', [undefined, '.', '.']],
    ['../..', [undefined, '../..', '../..']],
  ]);

  table('upward', (text) => [...P(text).upward()], [
    ['/a/b', ['/a/b', '/a', '/']],
    ['/c:/a', ['/c:/a', '/c:']],
    ['/unc:/nas/docs/a', ['/unc:/nas/docs/a', '/unc:/nas/docs']],
    ['a/b', ['a/b', 'a', '.']],
    ['../a', ['../a', '..']],
    ['/', ['/']],
  ]);

  const anyPath = fc.oneof(path, volumePath, sharePath);

  law('it and the rest make up the path', anyPath, (p) => {
    expect((p.anchor ?? UnixPath.current).join(p.withoutAnchor())).to.deep.equal(p);
    expect(p.anchor?.anchor).to.deep.equal(p.anchor);
    expect(p.dir).to.deep.equal(p.equals(p.anchor) ? p : (p.parent ?? p));
  });

  law('upward is the path, then each dir until that stops changing', anyPath, (p) => {
    const steps = [p];
    while (!steps.at(-1).dir.equals(steps.at(-1))) steps.push(steps.at(-1).dir);
    expect([...p.upward()]).to.deep.equal(steps);
  });

  law('toWindows takes every step upward', fc.oneof(volumePath, sharePath, relativeOf(windowsName)), (p) => {
    for (const step of p.upward()) expect(step.toWindows({ unc: true })).to.be.a('string');
  });
});

describe('commonAncestor across volumes and shares', () => {
  table('with a context for Windows', (paths, options) => UnixPath.commonAncestor(paths, windows(options)), [
    [['C:\\src', 'D:\\shared'], undefined],
    [['C:\\a', 'C:\\b', 'D:\\a'], { wildcards: true }, undefined],
    [['\\\\nas\\a\\x', '\\\\nas\\b\\x'], undefined],
    [['\\\\nas\\a', '\\\\other\\a'], undefined],
    [['\\a', 'C:\\a'], undefined],
    [['C:\\a', 'c:\\b'], '/c:'],
    [[P('/C:/a'), 'c:\\b'], '/C:'],
    [['\\\\nas\\a\\x', '\\\\NAS\\A\\y'], '/unc:/nas/a'],
    [['\\\\nas\\a\\x', '\\\\NAS\\A\\y'], { ignoreCase: false }, undefined],
    [['/a', '/b'], '/'],
    [['a\\b', 'c'], '.'],
  ]);

  table('with other options', (options) => UnixPath.commonAncestor(['/c:/a', '/d:/b'], options), [
    [undefined, '/'],
    [unix(), '/'],
    [{ platform: 'windows', ignoreCase: true }, '/'],
  ]);

  const paths = fc.array(fc.oneof(volumePath, volumePath, sharePath), { minLength: 1, maxLength: 3 });

  law('there is one just where node:path finds one root, and it holds them all', paths, (list) => {
    const context = windows({ unc: true });
    const texts = list.map(context.format);
    const roots = new Set(texts.map((text) => win32.parse(`${text}\\`).root.toLowerCase()));
    const ancestor = UnixPath.commonAncestor(texts, context);
    expect(ancestor !== undefined).to.equal(roots.size === 1);
    for (const p of ancestor ? list : [])
      expect(context.relative(p, { from: ancestor }).startsWith('.')).to.equal(true);
  });
});
