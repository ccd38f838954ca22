import { checkIterable, checkLength, checkNoNul, checkString } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { DOT, SLASH } from './canonical.js';
import type { Fold } from './folding.js';
import { checkName, nameOf, requireName } from './names.js';

/** The index of the dot before the extension, or the length of the text if there is no extension. */
function stemEnd(text: string): number {
  for (let index = text.length - 1; index > 0; index--) {
    const code = text.charCodeAt(index);
    if (code === SLASH) break;
    if (code === DOT) return isLeadingDot(text, index) ? text.length : index;
  }
  return text.length;
}

function isLeadingDot(text: string, dot: number): boolean {
  for (let index = dot - 1; index >= 0; index--) {
    const code = text.charCodeAt(index);
    if (code !== DOT) return code === SLASH;
  }
  return true;
}

/** The extension without its optional leading dot. */
function checkExt(value: unknown): string {
  const ext = checkString(value);
  // An extension is short, so one loop is cheaper than two searches.
  for (let index = 0; index < ext.length; index++) {
    const code = ext.charCodeAt(index);
    if (code === 0) checkNoNul(ext);
    if (code === SLASH) refuse('invalid-ext', ext, 'is an extension that holds "/"', 'leave out the "/"');
  }
  return ext !== '' && ext.charCodeAt(0) === DOT ? ext.slice(1) : ext;
}

export function extOf(text: string): string | undefined {
  const end = stemEnd(text);
  return end < text.length ? text.slice(end + 1) : undefined;
}

export function stemOf(text: string): string {
  return nameOf(text.slice(0, stemEnd(text)));
}

export function splitExt(text: string): [base: string, ext: string] | undefined {
  const end = stemEnd(text);
  return end < text.length ? [text.slice(0, end), text.slice(end + 1)] : undefined;
}

export function joinExt(text: string, ext: unknown): string {
  requireName(text);
  return checkLength(`${text}.${checkExt(ext)}`);
}

export function withExt(text: string, value: unknown): string {
  const ext = checkExt(value);
  const end = stemEnd(text);
  if (end === text.length) requireName(text);
  if (ext === '') return text.slice(0, end);
  return checkLength((end < text.length ? text.slice(0, end + 1) : text + '.') + ext);
}

export function withStem(text: string, stem: unknown): string {
  return checkLength(text.slice(0, requireName(text)) + checkName(stem) + text.slice(stemEnd(text)));
}

export function extsOf(text: string): string[] {
  return nameOf(text).replace(/^\.+/, '').split('.').slice(1);
}

function endsInExt(text: string, ext: string): boolean {
  const dot = text.length - ext.length - 1;
  if (dot <= 0 || text.charCodeAt(dot) !== DOT) return false;
  // An extension is so short that this loop is faster than a call of `endsWith`.
  for (let index = 0; index < ext.length; index++) {
    if (text.charCodeAt(dot + 1 + index) !== ext.charCodeAt(index)) return false;
  }
  return !isLeadingDot(text, dot);
}

/** Those of one extension or a list that the name has. */
function matchingExts(text: string, exts: unknown, fold: Fold): string[] {
  const folded = fold(text);
  const isList = typeof exts === 'object' && exts !== null;
  return Array.from(isList ? checkIterable(exts) : [exts], checkExt).filter((ext) => endsInExt(folded, fold(ext)));
}

export function hasExt(text: string, exts: unknown, fold: Fold): boolean {
  if (typeof exts === 'string') return endsInExt(fold(text), fold(checkExt(exts)));
  return matchingExts(text, exts, fold).length > 0;
}

export function withoutExt(text: string, exts: unknown, fold: Fold): string {
  // Folding may change lengths, as `é` becomes two units. So we cut the original by a count of dots, not at an index.
  const dots = matchingExts(text, exts, fold).reduce((most, ext) => Math.max(most, ext.split('.').length), 0);
  return dots === 0 ? text : text.split('.').slice(0, -dots).join('.');
}
