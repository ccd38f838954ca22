import { expect } from 'chai';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { PathError, UnixPath } from '../../lib/index.js';
import { law, path } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

describe('UnixPath as a value', () => {
  it('is frozen, with canonical as its one own property even after use', () => {
    const p = P('/a/b.c');
    expect([p.arcs, p.hashCode(), p.parent]).to.deep.equal([['a', 'b.c'], P('/a//b.c').hashCode(), P('/a')]);
    expect(Reflect.ownKeys(p)).to.deep.equal(['canonical']);
    expect(Object.isFrozen(p)).to.equal(true);
  });

  it('has the root, the current directory and a factory that works unbound', () => {
    expect([UnixPath.root, UnixPath.current, ...['a/', '/b'].map(UnixPath.from)].join(' ')).to.equal('/ . a /b');
    expect(['C:\\a', 'b'].map(UnixPath.fromWindows).join(' ')).to.equal('/c:/a b');
  });

  it('cannot be constructed or subclassed', () => {
    class Subclass extends UnixPath {}
    for (const make of [() => new UnixPath('/a'), () => new UnixPath(Symbol(), '/..'), () => new Subclass('/a')]) {
      expect(make).to.throw(PathError, 'UnixPath.from');
    }
  });

  it('does not trust an object that only borrows the prototype', () => {
    const forged = Object.assign(Object.create(UnixPath.prototype), { canonical: '/../a' });
    expect(UnixPath.isUnixPath(forged)).to.equal(false);
    for (const use of [
      () => P(forged),
      () => forged.join('b'),
      () => forged.parent,
      () => forged.asAbsolute(),
      () => forged.asRelative(),
      () => P('a').makeAbsolute(forged),
    ]) {
      expect(outcome(use)).to.equal('!above-root');
    }
  });

  it('takes no branded object for a path unless its text is a canonical string', () => {
    const branded = (canonical) => ({ [Symbol.for('unix-path.UnixPath')]: true, canonical });
    const texts = ['/a', '/a/', 1, undefined, new String('/a'), ['/a']];
    expect(texts.filter((text) => UnixPath.isUnixPath(branded(text)))).to.deep.equal(['/a']);
    expect(UnixPath.isUnixPath({ [Symbol.for('unix-path.UnixPath')]: 1, canonical: '/a' })).to.equal(false);
  });

  it('returns itself when nothing changes', () => {
    const p = P('/a/b.c');
    const results = [
      P(p),
      p.join(),
      p.join('.'),
      p.join('../b.c'),
      p.joinWithin('.'),
      p.makeAbsolute('/x'),
      p.withExt('c'),
      p.withName('b.c'),
      p.withStem('b'),
      p.rebase('/a', '/a'),
      p.withoutExt('d'),
      p.slice(),
      p.edit(() => 1),
      p.edit((draft) => draft.arcs.push('.')),
      UnixPath.fromMounted(p, '/mnt'),
    ];
    for (const result of results) expect(result).to.equal(p);
  });

  table('equals', (other) => P('a/b').equals(other), [
    [P('./a//b/'), true],
    [P('A/b'), false],
    ['a/b', false],
    [{ canonical: 'a/b' }, false],
    [null, false],
    [undefined, false],
  ]);

  table('isAbsolute and isRelative', (text) => [P(text).isAbsolute(), P(text).isRelative()], [
    ['/', [true, false]],
    ['.', [false, true]],
    ['c:/a', [false, true]],
  ]);

  table(
    'asAbsolute and asRelative',
    (text) => [outcome(() => P(text).asAbsolute()), outcome(() => P(text).asRelative())],
    [
      ['/', ['/', '!not-relative']],
      ['/c:/a', ['/c:/a', '!not-relative']],
      ['.', ['!not-absolute', '.']],
      ['../a', ['!not-absolute', '../a']],
      ['C:\\a', ['!not-absolute', 'C:\\a']],
    ],
  );

  law('the check of its own kind gives the path itself, and the other refuses it', path, (p) => {
    const [own, other, code] = p.canonical.startsWith('/')
      ? ['asAbsolute', 'asRelative', 'not-relative']
      : ['asRelative', 'asAbsolute', 'not-absolute'];
    expect(p[own]()).to.equal(p);
    expect(errorOf(() => p[other]())).to.include({ code, input: p.canonical });
  });

  it('deep-compares by value under chai and node:assert', () => {
    expect(P('/a/')).to.deep.equal(P('/a')).and.not.to.deep.equal(P('/b'));
    assert.deepStrictEqual(P('/a/'), P('/a'));
    assert.notDeepStrictEqual(P('/a'), P('/b'));
  });

  it('works behind a Proxy', () => {
    const proxy = new Proxy(P('/a/b.c'), {});
    expect(proxy.withExt('d').arcs).to.deep.equal(['a', 'b.d']);
    expect([proxy.equals(P('/a/b.c')), P('/a/b.c').equals(proxy), proxy instanceof UnixPath]).to.deep.equal([
      true,
      true,
      true,
    ]);
  });

  it('prints as a call', () => {
    expect(inspect([P('/a/b')])).to.equal("[ UnixPath('/a/b') ]");
    expect(() => expect(P('/a')).to.equal(1)).to.throw("UnixPath('/a')");
    expect(P('/a')[inspect.custom]()).to.equal('UnixPath("/a")');
    expect(P('/a').constructor.name).to.equal('UnixPath');
  });

  law('survives JSON and structuredClone', path, (p) => {
    expect(P(JSON.parse(JSON.stringify(p)))).to.deep.equal(p);
    expect(P(structuredClone(p))).to.deep.equal(p);
  });

  it('keeps its two stored forms', () => {
    const p = UnixPath.fromWindows('C:\\My Files\\é');
    expect(JSON.stringify([p, structuredClone(p)])).to.equal('["/c:/My Files/é",{"canonical":"/c:/My Files/é"}]');
  });
});
