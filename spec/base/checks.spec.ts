import { expect } from 'chai';
import fc from 'fast-check';
import { escapeGlob } from '../../lib/glob.js';
import { PathError, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { isCanonical, law, path, wildText } from '../support/laws.js';
import { errorOf, outcome, P, table } from '../support/table.js';

const LIMIT = 65_536;
const unc = { unc: true };

const padded = (start, length, end = '') => start + end.padStart(length - start.length, 'a');

const readers = {
  from: P,
  fromWindows: (input) => UnixPath.fromWindows(input, unc),
  fromHybrid: (input) => UnixPath.fromHybrid(input, unc),
  fromNative: UnixPath.fromNative,
  fromFileURL: (input) => UnixPath.fromFileURL(input, unc),
  fromMounted: (input) => UnixPath.fromMounted(input, '/'),
  fromUserInput: (input) => UnixPath.fromUserInput(input, { home: '/home', unc: true }),
  fromArcs: (input) => UnixPath.fromArcs([input]),
  implode: (input) => UnixPath.implode([input]),
};
const methods = [
  'join',
  'joinBelow',
  'joinWithin',
  'makeAbsolute',
  'relativeTo',
  'joinExt',
  'withExt',
  'withName',
  'withStem',
];

function expectPathOrRefusal(call) {
  let result;
  try {
    result = call();
  } catch (error) {
    expect(error).to.be.instanceOf(PathError);
    expect(error.message).not.to.match(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/u);
    expect(error.message.length).to.be.below(450);
    return;
  }
  expect(isCanonical(result.canonical) && Object.isFrozen(result), result.canonical).to.equal(true);
}

describe('input checks', () => {
  const anything = fc.oneof(
    { weight: 5, arbitrary: wildText },
    wildText.map((text) => `file://${text}`),
    fc.anything({ withNullPrototype: true, withBigInt: true, withTypedArray: true }),
  );

  law('any input gives a canonical path or a PathError', path, anything, (p, input) => {
    for (const read of Object.values(readers)) expectPathOrRefusal(() => read(input));
    for (const method of methods) expectPathOrRefusal(() => p[method](input));
  });

  const takersOfOptions = {
    hasExt: (options) => P('a.TS').hasExt('ts', options),
    hashCode: (options) => P('A').hashCode(options),
    rebase: (options) => P('A/b').rebase('a', 'c', options),
    compare: (options) => UnixPath.compare('A', 'a', options),
    commonAncestor: (options) => UnixPath.commonAncestor(['A', 'a'], options),
  };

  for (const [title, call] of Object.entries(takersOfOptions)) {
    it(`${title}, which fits as a callback, ignores options that are no object`, () => {
      const answer = (options) => outcome(() => call(options));
      for (const options of [true, 'ignoreCase', 1]) expect(answer(options)).to.equal(answer(undefined));
      expect(answer({ ignoreCase: true })).not.to.equal(answer(undefined));
      expect(answer({ ignoreCase: 1 })).to.equal('!wrong-type');
    });
  }

  for (const [title, read] of Object.entries(readers)) {
    it(`${title} checks the length first`, () => {
      expect(outcome(() => read(`\0${'/'.repeat(LIMIT)}`))).to.equal('!too-long');
    });
  }

  // Each row makes a call whose input or result, whichever is longer, has the given length.
  const ofLength = {
    from: (length) => P(padded('/', length)),
    'from, with ./': (length) => P(padded('./', length)),
    'from, with a final slash': (length) => P(padded('', length, '/')),
    'from, to fold': (length) => P(padded('b/../', length)),
    'from, a clone': (length) => P({ canonical: padded('', length) }),
    'fromWindows, on a volume': (length) => UnixPath.fromWindows(padded('c:\\', length - 1)),
    'fromWindows, on a share': (length) => UnixPath.fromWindows(padded('\\\\s\\', length - 4), unc),
    'fromWindows, relative': (length) => UnixPath.fromWindows(padded('.\\', length)),
    fromHybrid: (length) => UnixPath.fromHybrid(padded('\\', length)),
    fromNative: (length) => UnixPath.fromNative(padded('', length)),
    fromFileURL: (length) => UnixPath.fromFileURL(padded('file:///', length)),
    'fromFileURL, with an escape': (length) => UnixPath.fromFileURL(padded('file:///%20', length)),
    fromMounted: (length) => UnixPath.fromMounted(padded('/c/', length - 1), '/'),
    fromUserInput: (length) => UnixPath.fromUserInput(padded('"', length, '"')),
    fromArcs: (length) => UnixPath.fromArcs([padded('', length)]),
    'fromArcs, several': (length) => UnixPath.fromArcs(['b', padded('', length - 2)]),
    'fromArcs, absolute': (length) => UnixPath.fromArcs([padded('', length - 1)], { absolute: true }),
    implode: (length) => UnixPath.implode(['', padded('', length - 1)]),
    'join, a name': (length) => P('/b').join(padded('', length - 3)),
    'join, to .': (length) => P('.').join(padded('', length)),
    'join, climbing': (length) => P('/bcd/e').join(padded('../', length - 2)),
    'join, several': (length) => P('/').join('b', padded('', length - 3)),
    toSpecifier: (length) => P(padded('', length - 2)).toSpecifier(),
    resolve: (length) => unix({ cwd: '/b' }).resolve(padded('', length - 3)),
    'resolve, expanded': (length) => unix({ env: { A: padded('/', length) } }).resolve('$A', { expand: true }),
    withName: (length) => P('b').withName(padded('', length)),
  };

  for (const [title, call] of Object.entries(ofLength)) {
    it(`takes exactly the limit, and no more: ${title}`, () => {
      expect(String(call(LIMIT))).to.have.length.within(LIMIT - 10, LIMIT);
      expect(outcome(() => call(LIMIT + 1))).to.equal('!too-long');
    });
  }

  const longest = P(`/c:/${'a'.repeat(LIMIT - 4)}`);

  table(
    'a result over the limit',
    (call) => call(),
    Object.values({
      join: () => longest.join('b'),
      joinMany: () => P('a').join(...Array(10_000).fill(P('a'.repeat(LIMIT - 2)))),
      joinBelow: () => longest.joinBelow('b'),
      joinWithin: () => longest.joinWithin('b'),
      joinExt: () => longest.joinExt(''),
      withExt: () => longest.withExt('b'),
      withName: () => longest.withName(`${longest.name}b`),
      withStem: () => longest.withStem(`${longest.name}b`),
      edit: () => longest.edit((draft) => draft.arcs.push('b')),
      rebase: () => longest.rebase('/c:', '/longer'),
      relativeTo: () => P('/').relativeTo('/a'.repeat(30_000)),
      fromArcs: () => UnixPath.fromArcs(['a'.repeat(LIMIT)], { absolute: true }),
      fromWindows: () => UnixPath.fromWindows(`${longest.toWindows()}b`),
      toWindows: () => longest.toWindows({ verbatim: true }),
      toFileURL: () => longest.toFileURL(),
      toMounted: () => longest.toMounted('/mnt'),
    }).map((call) => [call, '!too-long']),
  );

  it('lets a join pass the limit on its way to a shorter result', () => {
    expect(longest.join('b', '..')).to.equal(longest);
  });

  it('lets splitList and display take and give text over the limit', () => {
    const text = 'a'.repeat(LIMIT + 1);
    for (const context of [unix(), windows()]) {
      expect([context.splitList(text), context.display(text)]).to.deep.equal([[text], text]);
    }
  });

  it('lets escapeGlob give twice the limit, but take no more than the limit', () => {
    expect(escapeGlob('*'.repeat(LIMIT))).to.have.length(2 * LIMIT);
    expect(outcome(() => escapeGlob('*'.repeat(LIMIT + 1)))).to.equal('!too-long');
  });

  it('handles 30,000 arcs without recursion', () => {
    const deep = P('/a'.repeat(30_000));
    expect([...deep.ancestors()]).to.have.length(30_000);
    expect(deep.join(...Array(30_000).fill('..')).canonical).to.equal('/');
    expect(deep.edit((draft) => draft.arcs.pop())).to.deep.equal(deep.parent);
    expect(UnixPath.fromWindows(`c:${'\\a'.repeat(30_000)}`).arcs).to.have.length(30_001);
  });

  it('reads long runs of awkward characters', () => {
    for (const run of [' ', '"', '.', '/', '\\', '../', '\\ ', '" ', '%20', '\u202a']) {
      for (const read of Object.values(readers)) expectPathOrRefusal(() => read(`/${run.repeat(20_000)}x`));
    }
  });
});

describe('a bare share, which grows by four units as it is read', () => {
  const context = windows(unc);
  const takers = {
    resolve: (text) => context.resolve(text),
    'resolve, expanded': (text) => windows({ unc: true, env: { A: text } }).resolve('%A%', { expand: true }),
    parse: (text) => context.parse(text),
    relative: (text) => context.relative(text),
    'from, in resolve': (from) => context.resolve('.', { from }),
    'from, beside an absolute path': (from) => context.resolve('C:\\a', { from }),
    'from, in relative': (from) => context.relative('C:\\a', { from }),
    cwd: (cwd) => windows({ cwd }).cwd,
    home: (home) => windows({ home }).home,
  };

  for (const [title, call] of Object.entries(takers)) {
    it(`is held to the limit by ${title}`, () => {
      for (const start of ['\\\\s\\', '//s/']) {
        expect(call(padded(start, LIMIT - 4)).isAbsolute()).to.equal(true);
        expect(errorOf(() => call(padded(start, LIMIT - 3))).code).to.equal('too-long');
      }
    });
  }

  it('is shown as it came by display, if it is over the limit', () => {
    const shownStart = (length) => context.display(padded('//s/', length)).slice(0, 5);
    expect([LIMIT - 4, LIMIT - 3].map(shownStart)).to.deep.equal(['\\\\s\\a', '//s/a']);
  });
});

describe('text near the limit is refused, or gives a path whose stored form reads back', () => {
  // The long name is a file's, a share's or a server's. A share is still bare with a final separator or `..` after it.
  const starts = ['', '/', '~/', '/c/', 'C:', 'C:\\', '\\\\', '\\\\s\\', '\\\\?\\UNC\\s\\', '/unc:/s/', 'file://s/'];
  const ends = ['', '\\', '/..', '\\b'];
  const lengths = [-4, -3, -1, 0, 1].map((excess) => LIMIT + excess);
  const texts = starts.flatMap((start) => ends.flatMap((end) => lengths.map((length) => padded(start, length, end))));

  // A method that gives text has that text read again.
  const callsOn = (make, context = make(unc)) => ({
    resolve: (text) => context.resolve(text),
    'resolve, expanded': (text) => context.resolve(text, { expand: true }),
    'resolve, with from': (from) => context.resolve('.', { from }),
    parse: (text) => context.parse(text),
    relative: (text) => context.relative(text),
    'relative, with from': (from) => context.relative('.', { from }),
    format: (text) => context.parse(context.format(context.resolve(text))),
    display: (text) => context.parse(context.display(text)),
    splitList: (text) => context.parse(context.splitList(text).at(-1)),
    cwd: (cwd) => make({ cwd }).cwd,
    home: (home) => make({ home }).home,
  });

  const groups = { UnixPath: readers, 'a context for Windows': callsOn(windows), 'a context for Unix': callsOn(unix) };

  for (const [group, calls] of Object.entries(groups)) {
    for (const [title, call] of Object.entries(calls)) {
      it(`${group}: ${title}`, () => {
        const stored = texts.map((text) => outcome(() => call(text).toJSON()));
        const accepted = stored.filter((text) => !text.startsWith('!'));
        const unreadable = accepted.filter((text) => outcome(() => P(text)) !== text);
        expect(unreadable.map((text) => `${text.slice(0, 12)}... of ${text.length} units`)).to.deep.equal([]);
        expect(accepted.length).to.be.within(1, texts.length - 1);
      });
    }
  }
});
