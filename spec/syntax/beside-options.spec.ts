import { expect } from 'chai';
import fc from 'fast-check';
import { enableMapSet, produce } from 'immer';
import omit from 'lodash/omit.js';
import { reactive } from 'vue';
import { glob } from '../../lib/glob.js';
import { PathMap, PathSet, UnixPath } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { law, relativeOf } from '../support/laws.js';
import { outcome, P, table } from '../support/table.js';

enableMapSet();

describe('a string beside options', () => {
  table(
    'is in Windows syntax only beside a context for Windows',
    (options) => P('/c:/w').startsWith('C:\\w', options),
    [
      [windows(), true],
      [{ ...windows({ cwd: undefined, home: undefined }) }, true],
      [unix(), false],
      [{ platform: 'windows' }, false],
      ...['platform', 'cwd', 'home', 'unc'].map((name) => [omit({ ...windows() }, name), false]),
      [unix({ platform: 'macos' }), false],
      [{ ignoreCase: true }, false],
      [undefined, false],
    ],
  );

  table('is read as by fromHybrid', (key, options) => [...new PathSet([key], windows(options))][0], [
    ['src\\a.ts', 'src/a.ts'],
    ['/C:/app', '/c:/app'],
    ['\\tmp', '/tmp'],
    ['\\\\nas\\docs', '/unc:/nas/docs'],
    [P('a\\b'), 'a\\b'],
    ['C:\\*', { wildcards: true }, '/c:/*'],
    ['C:\\*', '!forbidden-character'],
    ['c:a', '!drive-relative'],
    ['', '!empty'],
    [1, '!wrong-type'],
  ]);

  table(
    'has wildcards only where they are true',
    (wildcards) => P('/c:/*').startsWith('C:\\*', { ...windows(), wildcards }),
    [
      [true, true],
      ['yes', '!forbidden-character'],
    ],
  );

  const name = fc.constantFrom('a', 'A', 'b c', '*');
  const path = fc.oneof(
    relativeOf(name),
    fc
      .tuple(fc.constantFrom('/c:', '/d:', '/unc:/nas/docs'), fc.array(name, { maxLength: 2 }))
      .map(([anchor, names]) => P(anchor).join(...names)),
  );
  const setOf = (q, options) => new PathSet([q, q.dir], options);
  const mapOf = (q, options) => new PathMap([[q, 1]], options);
  // Each takes a path or its text, another path, and the options.
  const members = {
    startsWith: (p, q, options) => q.startsWith(p, options),
    endsWith: (p, q, options) => q.endsWith(p, options),
    relativeTo: (p, q, options) => q.relativeTo(p, options),
    rebase: (p, q, options) => [q.rebase(q, p, options), outcome(() => q.rebase(p, q, options))],
    commonAncestor: (p, q, options) => UnixPath.commonAncestor([p, q], options),
    compare: (p, q, options) => [UnixPath.compare(p, q, options), UnixPath.compare(q, p, options)],
    'the queries of a set': (p, q, options) =>
      ['has', 'closest', 'delete', 'deleteUnder'].map((member) => setOf(q, options)[member](p)),
    under: (p, q, options) => [...setOf(q, options).under(p), ...mapOf(q, options).under(p)],
    'a set operation': (p, q, options) => [...setOf(q, options).symmetricDifference([p])],
    'the result of a set operation': (p, q, options) => [...setOf(q, options).union([]).add(p)],
    'a map': (p, q, options) => [mapOf(q, options).get(p), ...mapOf(q, options).set(p, 2), ...mapOf(p, options)],
    getOrInsertComputed: (p, q, options) => mapOf(q, options).getOrInsertComputed(p, String),
    'a draft, and the state after it': (p, q, options) => {
      const after = produce(mapOf(q, options), (draft) => void draft.set(p, 2));
      return [...after, after.get(p)];
    },
    'a reactive set': (p, q, options) => reactive(setOf(q, options)).add(p).toJSON(),
    'the path of a glob': (p, q, options) => ['*/a', '**/a/*', 'c:/*'].map((each) => glob(each, options)(p)),
    'the base of a glob': (p, q, options) => glob('**', { ...options, base: p })(q),
  };
  const context = windows({ unc: true, wildcards: true });

  for (const [title, member] of Object.entries(members)) {
    law(
      `format(p) gives the same as p: ${title}`,
      path,
      path,
      fc.constantFrom(context, { ...context }),
      (p, q, options) => {
        expect(outcome(() => member(context.format(p), q, options))).to.deep.equal(
          outcome(() => member(p, q, options)),
        );
      },
    );
  }

  law('a stored collection opens with its context', fc.array(path), (paths) => {
    const set = new PathSet(paths, context);
    expect(new PathSet(JSON.parse(JSON.stringify(set)), context)).to.deep.equal(set);
  });

  it('stored keys that Windows cannot name open whole as paths', () => {
    const stored = ['a\\b', 'c:a', '/C:/a'];
    expect(new PathSet(stored.map(UnixPath.from), windows()).toJSON()).to.deep.equal(stored);
  });
});
