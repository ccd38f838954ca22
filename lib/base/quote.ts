import { unicodeRegExp } from './unicode.js';

const unseen = unicodeRegExp(String.raw`[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]`);

export function escapeCharacter(character: string): string {
  const escaped = JSON.stringify(character).slice(1, -1);
  if (escaped !== character || character === ' ' || !unseen().test(character)) return escaped;
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Text as a one-line string literal, with control and invisible characters escaped, cut near `width`. */
export function quote(text: string, width = 200): string {
  let shown = '';
  for (const character of text) {
    if (shown.length >= width) return `"${shown}"…`;
    shown += escapeCharacter(character);
  }
  return `"${shown}"`;
}
