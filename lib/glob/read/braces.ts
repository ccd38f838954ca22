import { expand } from 'brace-expansion';
import { refuse } from '../../base/path-error.js';
import { TOKEN } from '../tokens.js';

const MAX_BRACES = 2000;
const MAX_EXPANSIONS = 10_000;
const MAX_TOTAL_LENGTH = 1_000_000;

// brace-expansion eats backslashes, sees braces inside classes and quotes, and skips `${a,b}`. So these characters
// travel as NUL, which no pattern holds, and their index here.
const HIDDEN = '\\{},$';

function hide(token: string): string {
  const isBraceSyntax = token.length === 1 ? '{},'.includes(token) : /^\[[^{\\]*\{.*\}/s.test(token);
  return token.replace(isBraceSyntax ? /[\\$]/g : /[\\{},$]/g, (character) => `\0${HIDDEN.indexOf(character)}`);
}

function reveal(text: string): string {
  return text.replace(/\0(\d)/g, (_match, index: string) => HIDDEN.charAt(Number(index)));
}

function refuseExpansion(input: string, problem: string): never {
  refuse('too-long', input, problem, 'use a wildcard or a class in place of some braces');
}

/** Every pattern that the braces stand for, with escapes intact. `input` is what the caller gave, for the error. */
export function expandBraces(pattern: string, input: string): string[] {
  if (!pattern.includes('{')) return [pattern];
  const hidden = pattern.replace(TOKEN, hide);
  if (hidden.replace(/[^{}]/g, '').length > MAX_BRACES) refuseExpansion(input, `has over ${MAX_BRACES} braces`);

  // The package stops at a limit without a word. Its limits lie past ours, so a list that was cut is always refused.
  // The leading letter keeps it from dropping empty results, which would spoil the count.
  const expansions = expand(`x${hidden}`, {
    max: MAX_EXPANSIONS + 1,
    maxLength: 3 * MAX_TOTAL_LENGTH,
    maxDepth: Infinity,
    maxRewrites: Infinity,
    maxSteps: Infinity,
  }).map((each) => reveal(each.slice(1)));
  if (expansions.length > MAX_EXPANSIONS) refuseExpansion(input, `expands to over ${MAX_EXPANSIONS} patterns`);
  if (expansions.reduce((total, each) => total + each.length, 0) > MAX_TOTAL_LENGTH) {
    refuseExpansion(input, `expands to over ${MAX_TOTAL_LENGTH} characters`);
  }
  return [...new Set(expansions)].filter((each) => each !== '');
}
