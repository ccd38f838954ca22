// Under macOS's rule, a plain name of a pattern matches every name that `equals` takes for it. So a path that fails is
// tried again in the pattern's spelling: for `Straße/?`, the path `STRASSE/a` becomes `Straße/a`.
//
// A name is respelled only where the plain name stands, since a wildcard must see the path as it is: `ss/?` matches
// `ß/ß` as `ss/ß`, and would not as `ss/ss`.
import { foldAsMacOS, isAscii } from '../../text/folding.js';
import { type Compile, isGap, isGlobstar, namesOf, plainTextOf, splitAt, splitAtSign } from '../names.js';
import type { Token } from '../tokens.js';
import { anyOf, type Matcher } from './matcher.js';
import { LONGEST_TO_SEEK } from './shortcut.js';

/** The names of a pattern from one gap to the next: `a/**` has the runs `a` and nothing. */
type Run = readonly { readonly plainText: string | undefined; readonly fits: Matcher }[];

function runOf(names: readonly Token[][], compile: Compile): Run {
  return names.map((name) => {
    const plainText = plainTextOf(name);
    if (plainText === undefined) return { plainText, fits: compile(name) };
    const folded = foldAsMacOS(plainText);
    return { plainText, fits: (arc) => foldAsMacOS(arc) === folded };
  });
}

/** The indexes at which the run fits, between `start` and `end`. */
function placesOf(run: Run, arcs: readonly string[], start: number, end: number): number[] {
  const places: number[] = [];
  for (let at = start; at + run.length <= end; at++) {
    if (run.every(({ fits }, offset) => fits(arcs[at + offset] as string))) places.push(at);
  }
  return places;
}

/** The path in the pattern's spelling, or as it is if some run has no place in it. */
function respell(text: string, runs: readonly Run[], hasOnlyGlobstars: boolean): string {
  const arcs = text.split('/');
  const respelled = [...arcs];
  const startOfLastRun = arcs.length - (runs.at(-1) as Run).length;
  let start = 0;
  for (const [index, run] of runs.entries()) {
    // The first run starts the path, and the last ends it. Any other has to be sought between them.
    const isSought = index > 0 && index < runs.length - 1;
    const places = isSought ? placesOf(run, arcs, start, startOfLastRun) : [index === 0 ? 0 : startOfLastRun];
    const [first] = places;
    if (first === undefined) return text;
    // `**` takes any names, so the first place will do. A gap such as `@(a/b|c)` may need a later one.
    for (const at of hasOnlyGlobstars ? [first] : places) {
      run.forEach(({ plainText, fits }, offset) => {
        const arc = arcs[at + offset];
        if (plainText !== undefined && arc !== undefined && fits(arc)) respelled[at + offset] = plainText;
      });
    }
    start = first + run.length;
  }
  return respelled.join('/');
}

/** Most paths lack a plain name in any spelling, and a search for the longest shows that far sooner than respelling. */
function mayHoldLongest(plainTexts: readonly string[], onlyAscii: boolean): Matcher {
  const longest = plainTexts.map(foldAsMacOS).reduce((a, b) => (b.length > a.length ? b : a));
  // A dot stands in for punctuation, which could be syntax.
  const sought = new RegExp(longest.slice(0, LONGEST_TO_SEEK).replace(/[ -/:-@[-^{-~]/g, '.'), 'i');
  return (text) => sought.test(onlyAscii ? text : foldAsMacOS(text));
}

export function withPlainNamesEqual(
  matches: Matcher,
  tokens: readonly Token[],
  compile: Compile,
  onlyAscii: boolean,
): Matcher {
  const retries = splitAtSign(tokens, '|').flatMap((choice): Matcher | [] => {
    const names = namesOf(choice);
    const plainTexts = names.flatMap((name) => plainTextOf(name) ?? []);
    // Within ASCII, two spellings differ only in case, which `matches` ignores by itself.
    if (plainTexts.length === 0 || (onlyAscii && plainTexts.every(isAscii))) return [];
    const mayMatch = mayHoldLongest(plainTexts, onlyAscii);
    const runs = splitAt(names, (name) => isGap(name, compile)).map((run) => runOf(run, compile));
    const hasOnlyGlobstars = names.filter(isGlobstar).length === runs.length - 1;
    return (text) => {
      if (!mayMatch(text)) return false;
      const respelled = respell(text, runs, hasOnlyGlobstars);
      // The path as it is has failed already.
      return respelled !== text && matches(respelled);
    };
  });
  return anyOf([matches, ...retries]);
}
