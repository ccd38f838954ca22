import { expect } from 'chai';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isRegExpSyntax } from '../../lib/glob/regexp-syntax.js';
import { tokensOf } from '../../lib/glob/tokens.js';
import { glob } from '../../lib/glob.js';
import { sample } from '../support/laws.js';

// No two names differ only in case or Unicode form, as some file systems could not hold both.
const names = ['a', 'b', 'aa', 'ab', 'abc', 'a.ts', 'a.d.ts', 'a-1', 'a.1', '.a', '.b.ts', 'Z', 'ж', '😀', 'a😀', '#a'];
const directories = ['a', 'ab', '.a', 'ж'];
const levels = ['', ...directories.flatMap((top) => [`${top}/`, `${top}/a/`, `${top}/.a/`])];
const tree = levels.flatMap((level) => names.map((name) => level + name));

// The classes are none that the manual lets match their own text or a leading dot.
const classes = ['[a-b]', '[!a]', '[^a-z]', '[😀-😏]', '[[:alpha:]]', '[[:digit:]]', '[[:upper:]]', '[![:lower:]]'];
const atom = fc.constantFrom('a', 'a', 'b', 'ж', '😀', '.ts', '.d', '.', '-', '#', '*', '*', '?', '?', ...classes);
const runOf = (piece) => fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
const groupOf = (piece) =>
  fc
    .tuple(fc.constantFrom(...'?*+@!'), fc.array(runOf(piece), { minLength: 1, maxLength: 2 }))
    .map(([mark, choices]) => `${mark}(${choices.join('|')})`);
const name = runOf(fc.oneof(atom, atom, groupOf(atom), groupOf(fc.oneof(atom, groupOf(atom)))));

// The manual gives `!(a)*` a meaning of its own, which has its own test below.
const hasNegatedStart = (tokens) =>
  tokens.some(({ kind, mark }, index) => kind === 'close' && mark === '!' && tokens[index + 1]?.text === '*');
const isLeftOut = (text) =>
  text === '.' ||
  text === '..' ||
  [isRegExpSyntax, hasNegatedStart].some((test) => test(tokensOf(text))) ||
  // Bash 5.2 errs where a group follows a `*`: it finds that `ab` does not match `a*!(b)`.
  /\*\?*[?*+@!]\(/.test(text);
const arc = fc.oneof(
  { weight: 4, arbitrary: name.filter((text) => !isLeftOut(text)) },
  fc.constantFrom('**', '**', '*', '{a,ж}'),
);
// The manual lets `file/**` match `file`, and here every name is a directory.
const pattern = fc.array(arc, { minLength: 1, maxLength: 3 }).map((arcs) => arcs.join('/'));

const plainRun = runOf(atom).filter((text) => !text.includes('**'));
const neighbours = fc.array(fc.oneof(arc, fc.constantFrom('*', '**', '!(a)')), { maxLength: 1 });
// With `**` on both sides, the names that the three patterns look at need not be the same one.
const negatedStart = fc
  .record({
    before: neighbours,
    head: fc.constantFrom('', '', '', 'a', '.', '?'),
    choices: fc.array(plainRun, { minLength: 1, maxLength: 2 }),
    tail: fc.oneof(fc.constant(''), plainRun).filter((text) => !text.startsWith('*')),
    after: neighbours,
  })
  .filter(({ before, after }) => !(before.includes('**') && after.includes('**')))
  .map(({ before, head, choices, tail, after }) => {
    const around = (name) => [...before, head + name, ...after].join('/');
    const group = `(${choices.join('|')})`;
    return {
      ours: around(`!${group}*${tail}`),
      all: around(`*${tail}`),
      starting: around(`@${group}*`),
      others: [...before, ...after].join('/'),
    };
  });

function bash(script, cwd) {
  const env = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
  return spawnSync('bash', ['--norc', '-s'], { input: script, cwd, env, encoding: 'utf8', maxBuffer: 1e9 });
}

// Git for Windows has a bash too, but one that sees an emoji as two characters.
const hasBash5 = process.platform !== 'win32' && bash('x=😀; ((BASH_VERSINFO >= 5 && ${#x} == 1))').status === 0;

(hasBash5 ? describe : describe.skip)('glob against bash 5, where there is one', () => {
  let root;
  before(() => {
    root = mkdtempSync(join(tmpdir(), 'glob-'));
    for (const path of tree) mkdirSync(join(root, path), { recursive: true });
  });
  after(() => rmSync(root, { recursive: true }));

  /** The set of paths that bash gives for each pattern. */
  function expand(patterns, dot) {
    // The leading `./` keeps a `#` from starting a comment.
    const script = patterns.map((each) => `printf '%s ' ./${each}; echo`);
    const { stdout, stderr } = bash([`shopt -s extglob globstar ${dot ? 'dotglob' : ''}`, ...script].join('\n'), root);
    expect(stderr).to.equal('');
    return stdout.split('\n').map((line) => new Set(line.split(' ').map((path) => path.replace(/^\.\/|\/$/g, ''))));
  }

  // minimatch's manual lists this difference: `!(a).b` can match a dotfile, as its group matches nothing.
  const pathsFor = (text, dot) =>
    !dot && /(?:^|\/).\([^/]*\./.test(text) ? tree.filter((path) => !/(?:^|\/)\./.test(path)) : tree;

  /** Each row holds a pattern, the paths to try, and bash's answer for a path. */
  function expectAgreement(rows, dot) {
    const differences = rows.flatMap(([each, paths, inBash]) => {
      const matches = glob(each, { dot });
      const path = paths.find((path) => matches(path) !== inBash(path));
      return path === undefined ? [] : [`${each} on ${path}: bash has ${inBash(path)}`];
    });
    expect(differences).to.deep.equal([]);
    expect(rows.filter(([, , inBash]) => tree.filter(inBash).length > 1).length).to.be.above(rows.length / 5);
  }

  for (const dot of [false, true]) {
    it(`matches what bash expands to in a real tree, ${dot ? 'with' : 'without'} dot`, () => {
      const patterns = sample(pattern);
      const expanded = expand(patterns, dot);
      expectAgreement(
        patterns.map((each, index) => [each, pathsFor(each, dot), (path) => expanded[index].has(path)]),
        dot,
      );
    });

    it(`takes !(X)*TAIL for bash's *TAIL less its @(X)*, ${dot ? 'with' : 'without'} dot`, () => {
      const cases = sample(negatedStart);
      const [all, starting] = ['all', 'starting'].map((key) =>
        expand(
          cases.map((each) => each[key]),
          dot,
        ),
      );
      const inBash = (index) => (path) => all[index].has(path) && !starting[index].has(path);
      expectAgreement(
        cases.map(({ ours, others }, index) => [ours, pathsFor(others, dot), inBash(index)]),
        dot,
      );
    });
  }
});
