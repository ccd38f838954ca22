/* global document */
import { PathContext, UnixPath } from 'unix-path';
import { portableChecks, runChecks } from './checks.mjs';

const results = runChecks([
  ...portableChecks,
  ['no process', () => typeof process, 'undefined'],
  ['native syntax is Unix', () => UnixPath.fromNative('a\\b/').toNative(), 'a\\b'],
  ['no current directory', () => UnixPath.cwd(), '!not-absolute'],
  ['no home', () => UnixPath.fromUserInput('~'), '!not-absolute'],
  ['a context', () => new PathContext(), { platform: 'unix', unc: false, ignoreCase: false, ignoreUnicodeForm: false }],
  ['a context resolves what is absolute', () => new PathContext().resolve('../b', { from: '/a' }), '/b'],
  ['and nothing else', () => new PathContext().resolve('b'), '!not-absolute'],
]);
document.querySelector('output').textContent = encodeURIComponent(JSON.stringify({ platform: 'browser', results }));
