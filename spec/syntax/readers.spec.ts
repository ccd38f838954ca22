import { expect } from 'chai';
import { PathContext, PathError, pathSchema, UnixPath } from '../../lib/index.js';
import { errorOf, P, table, withProcess } from '../support/table.js';
import { law, wildText } from '../support/laws.js';

describe('choosing a syntax', () => {
  table('tryFrom', UnixPath.tryFrom, [
    ['a\\b/', 'a\\b'],
    ['C:\\a', 'windows', '/c:/a'],
    ['\\a', 'hybrid', '/a'],
    ['a/b', 'native', 'a/b'],
    [P('/a'), 'windows', '/a'],
    ['//nas/docs', 'hybrid', { unc: true }, '/unc:/nas/docs'],
    ['file:///a%20b', 'url', '/a b'],
    [new URL('file://nas/docs'), 'url', { unc: true }, '/unc:/nas/docs'],
    [new URL('file:///a'), undefined],
    ['/a', 'url', undefined],
    [' "~/a" ', 'user-input', { home: '/h' }, '/h/a'],
    ['a', 0, ['a'], 'a'],
    ['/..', undefined],
    ['\\a', 'windows', undefined],
    [null, undefined],
    ['a', 'windows', true, undefined],
    ['a', 'dos', '!wrong-type'],
    ['a', ['unix'], '!wrong-type'],
    ['a', 'toString', '!wrong-type'],
  ]);

  const readers = {
    unix: UnixPath.from,
    windows: UnixPath.fromWindows,
    hybrid: UnixPath.fromHybrid,
    url: UnixPath.fromFileURL,
    'user-input': UnixPath.fromUserInput,
  };

  law('tryFrom gives undefined exactly where the reader refuses', wildText, (text) => {
    for (const [syntax, read] of Object.entries(readers)) {
      const tried = UnixPath.tryFrom(text, syntax);
      if (tried === undefined) expect(() => read(text)).to.throw(PathError);
      else expect(tried).to.deep.equal(read(text));
    }
  });

  const callsWithGetter = {
    'an option': (getter) => UnixPath.tryFrom('//nas/a', 'hybrid', getter('unc', true)),
    'the home': (getter) => UnixPath.tryFrom('~/a', 'user-input', { home: getter('canonical', '/h') }),
    'a clone': (getter) => UnixPath.tryFrom(getter('canonical', '/a')),
    'a URL': (getter) => UnixPath.tryFrom(getter('href', 'file:///a'), 'url'),
    'the input of display': (getter) => new PathContext().display(getter('canonical', 'a')),
  };
  for (const [title, call] of Object.entries(callsWithGetter)) {
    it(`a getter in ${title} gets whole errors from its own calls`, () => {
      const errors = [];
      const getter = (name, value) => ({
        get [name]() {
          errors.push(errorOf(() => P('/..')));
          return value;
        },
      });
      expect(call(getter)).not.to.equal(undefined);
      expect(errors).not.to.have.length(0);
      for (const error of errors) expect(error).to.include({ code: 'above-root', input: '/..' });
    });
  }

  it('tryFrom and pathSchema pass on an error that is not ours, and later errors are whole', () => {
    const foreign = new RangeError('not ours');
    const broken = Object.defineProperty({}, 'platform', {
      get: () => {
        throw foreign;
      },
    });
    const { validate } = pathSchema({ syntax: 'native' })['~standard'];
    for (const read of [() => UnixPath.tryFrom('a', 'native'), () => validate('a')]) {
      expect(errorOf(() => withProcess(broken, read))).to.equal(foreign);
    }
    expect(UnixPath.tryFrom('')).to.equal(undefined);
    expect(errorOf(() => P('/..'))).to.include({ code: 'above-root', input: '/..' });
  });
});
