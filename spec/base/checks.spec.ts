import { expect } from 'chai';
import fc from 'fast-check';
import { PathError, UnixPath } from '../../lib/index.js';
import { isCanonical, law, path, wildText } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

const LIMIT = 65_536;
const unc = { unc: true };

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
const methods = ['join', 'joinWithin', 'makeAbsolute', 'relativeTo', 'joinExt', 'withExt', 'withName', 'withStem'];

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

  for (const [title, read] of Object.entries(readers)) {
    it(`${title} checks the length first`, () => {
      expect(outcome(() => read(`\0${'/'.repeat(LIMIT)}`))).to.equal('!too-long');
    });
  }

  const longest = P(`/c:/${'a'.repeat(LIMIT - 4)}`);

  table(
    'a result over the limit',
    (call) => call(),
    Object.values({
      join: () => longest.join('b'),
      joinMany: () => P('a').join(...Array(10_000).fill(P('a'.repeat(LIMIT - 2)))),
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
