// Most paths fail a pattern for want of some plain text, and looking for that is far quicker than matching.
import type { Token } from '../tokens.js';
import type { Matcher } from './matcher.js';

const PLAIN = /^[\w./-]$/;
// A few characters rule out as much as many do, and an engine limits the size of a regular expression.
export const LONGEST_TO_SEEK = 64;

/** First seeks the plain end, the longest plain middle and the plain start: `.ts`, `lib` and `src` of `src*lib*.ts`. */
export function withShortcut(matches: Matcher, tokens: readonly Token[], ignoreCase: boolean): Matcher {
  const outline = tokens.map(({ text, isInGroup }) => (PLAIN.test(text) && !isInGroup ? text : '*')).join('');
  // Slashes after a wildcard or before the last ones are not sought, since `**/a/**` matches `a`.
  const [start = '', ...others] = outline.split(/(?<![*/])\/[*/]+$|\*[*/]*/);
  const end = others.pop() ?? start;
  const middle = others.reduce((longest, each) => (each.length > longest.length ? each : longest), '');
  const sources = [
    end && `${end.slice(-LONGEST_TO_SEEK)}$`,
    middle.slice(0, LONGEST_TO_SEEK),
    start && `^${start.slice(0, LONGEST_TO_SEEK)}`,
  ];
  // The flags `iu` fold case as minimatch does.
  return sources.filter(Boolean).reduceRight<Matcher>((next, source) => {
    const sought = new RegExp(source.replaceAll('.', '\\.'), ignoreCase ? 'iu' : '');
    return (text) => sought.test(text) && next(text);
  }, matches);
}
