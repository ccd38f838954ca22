// Text is read here and not by `URL`, which drops tabs and newlines, lets `..` leave a share without a word, and
// treats `file:` differently from one engine to the next.
import { checkLength, checkText, MAX_LENGTH, readFlag } from '../base/checks.js';
import { refuse } from '../base/path-error.js';
import { peek } from '../base/reflect.js';
import { checkAbsolute, isCanonical, normalize } from '../text/canonical.js';
import { isAscii } from '../text/folding.js';
import { toSlashes } from './separators.js';
import { lowerVolume, placeBelow, placeOnVolume, SHARE_ARC, shareAndRest, splitShare, volumeOf } from './volumes.js';

// `file:c:/a`, `file://c:/a`, `file:///C%3A/a`, `file://localhost/c|/a` and their like.
const VOLUME_URL = /^(?:\/\/localhost\/|\/{0,4})([a-z])(?::|\||%3a)(\/.*)?$/is;
// Visible ASCII, without # % ? \ or |.
const PLAIN_URL = /^file:\/\/\/(?!unc:)[!"$&->@-[\]-{}~]*$/;
const HOST_AND_PATH = /^(?:\/\/([^/]*)|(?!\/\/))(\/.*)$/s;
const PLAIN_HOST = /^[\w$.-]{1,253}$/;
// How Windows names a WebDAV server: `host@SSL`, `host@8080` or `host@SSL@8443`.
const WEBDAV_HOST = /@(?:ssl|\d+)$/i;
// With the `u` flag, a surrogate matches only when it is alone.
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const RAW_CONTROL_OR_FINAL_SPACE = /[\0-\x1f]| $/;
// `encodeURI` leaves these alone; node:url escapes them.
const ALSO_ESCAPED = /[?#~]/g;

/** Whether the text starts with `scheme://`. A scheme has two letters or more, so `c://a` is a volume. */
export function hasScheme(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}

function decode(encoded: string, input: string): string {
  if (/%2f/i.test(encoded)) refuse('invalid-url', input, 'has an escaped "/"', 'write the separator unescaped');
  if (encoded.includes('%00')) refuse('nul', input, 'has an escaped NUL character', 'remove it');
  try {
    return decodeURIComponent(encoded);
  } catch {
    refuse('invalid-url', input, 'has an escape that is not UTF-8', 'write a literal "%" as %25');
  }
}

function checkWellFormed(text: string): string {
  return LONE_SURROGATE.test(text) ? refuse('invalid-url', text, 'has half a surrogate pair', 'remove it') : text;
}

function hrefOf(url: unknown): string {
  const href = typeof url === 'string' ? url : peek(url, 'href');
  return typeof href === 'string' ? href : refuse('wrong-type', url, 'is not a URL', 'pass a URL or its text');
}

function checkHref(href: string): string {
  if (href === '') refuse('empty', href, 'is empty', 'pass a URL, such as file:///a');
  checkWellFormed(checkText(href));
  if (!/^file:/i.test(href)) refuse('invalid-url', href, 'is not a file: URL', 'pass one, such as file:///a');
  if (RAW_CONTROL_OR_FINAL_SPACE.test(href)) {
    refuse('invalid-url', href, 'has a control character or a final space', 'remove it, or escape it with "%"');
  }
  return href;
}

/** The two steps in which a context reads a URL otherwise than `fromFileURL` does. */
interface URLRules {
  /** Cuts `server/share/...` into the share as a path and the rest, or refuses it. */
  readonly cutShare: (location: string) => [root: string, rest: string];
  /** Makes an absolute path canonical, and decides what becomes of a `..` above its root. */
  readonly normalize: (path: string, input: string) => string;
}

// In a URL, `..` cancels an empty arc as it does a name, so `/a//../b` is `/a/b`. To get that answer, each empty arc is
// named NUL while the path is folded. No URL that gets here holds a real NUL.
function fold(path: string, rules: URLRules, input: string): string {
  if (!(path.includes('//') && path.includes('..'))) return rules.normalize(path || '/', input);
  return rules.normalize(rules.normalize(path.replace(/\/(?=\/)/g, '/\0'), input).replaceAll('\0', ''), input);
}

function readShare(location: string, rules: URLRules, input: string): string {
  const [root, rest] = rules.cutShare(location);
  return placeBelow(root, fold(rest, rules, input), input);
}

function readLocal(path: string, rules: URLRules, input: string): string {
  // RFC 8089, appendix E.3.2: `file:////server/share`.
  if (/^\/\/+[^/]/.test(path)) return readShare(path, rules, input);
  // `/unc:/a/b/../c` must not be folded here, or its `..` would leave the share. `/x/../unc:/a/b` is on a share only
  // once it has been folded.
  const text = SHARE_ARC.test(path) ? path : fold(path, rules, input);
  return SHARE_ARC.test(text) ? readShare(text.slice('/unc:'.length), rules, input) : lowerVolume(text);
}

function checkHost(host: string, input: string): string {
  if (host.startsWith('[')) refuse('invalid-url', input, 'has an IPv6 address', "use the server's name");
  if (WEBDAV_HOST.test(host)) {
    const fix = 'read it in Windows syntax instead, as \\\\server@SSL\\share';
    refuse('invalid-url', input, 'has a WebDAV server, which no file URL can name', fix);
  }
  return /[:@]/.test(host) ? refuse('invalid-url', input, 'has a port or user', 'leave it out') : host;
}

/** Reads a local URL that has nothing to decode, drop or fold. Gives `undefined` for anything else. */
function readPlainURL(href: string): string | undefined {
  if (href.length > MAX_LENGTH || !PLAIN_URL.test(href)) return undefined;
  const path = href.slice('file://'.length);
  return isCanonical(path) ? lowerVolume(path) : undefined;
}

function readAnyURL(href: string, rules: URLRules, input: string): string {
  const location = toSlashes(href.slice('file:'.length).replace(/[?#].*/s, ''));

  const [, letter, rest = ''] = VOLUME_URL.exec(location) ?? [];
  if (letter !== undefined) return placeOnVolume(letter, fold(decode(rest, input), rules, input), input);

  const [, host = '', encoded] = HOST_AND_PATH.exec(location) ?? [];
  if (encoded === undefined) refuse('invalid-url', input, 'has no absolute path', 'write it as file:///a');
  const server = decode(checkHost(host, input), input).toLowerCase();
  const path = decode(encoded, input);
  if (server === '' || server === 'localhost') return readLocal(path, rules, input);
  return readShare(server + path, rules, input);
}

/** `input` is what the caller gave, for the error. */
export function readFileURL(href: string, rules: URLRules, input: string): string {
  return readPlainURL(href) ?? readAnyURL(checkHref(href), rules, input);
}

export function fromFileURL(url: unknown, options: unknown): string {
  const unc = readFlag(options, 'unc');
  const href = hrefOf(url);
  return readFileURL(href, { cutShare: (location) => shareAndRest(location, href, unc), normalize }, href);
}

function encode(text: string): string {
  return encodeURI(text).replace(ALSO_ESCAPED, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Asks only for `href`: React Native's `URL` gives no `hostname` of a file, and older ones have no `canParse`. */
function keepsHost(host: string): boolean {
  try {
    return new URL(`file://${host}/a`).href.startsWith(`file://${host}/`);
  } catch {
    return false;
  }
}

// A URL drops the host `localhost` and rewrites or refuses others. `file:////server` is no way out: Chromium and Deno
// fold it into a local path.
function shareHref(server: string, rest: string, text: string): string {
  const host = server.toLowerCase();
  if (host === 'localhost') {
    refuse('invalid-url', text, 'is on the server localhost, which a URL drops', 'name the server 127.0.0.1');
  }
  if (PLAIN_HOST.test(server) && keepsHost(host)) return `file://${host}${encode(rest)}`;
  if (!keepsHost('server')) {
    const problem = "is on a share, but this runtime's URL keeps no server";
    refuse('invalid-url', text, problem, 'write it with toWindows instead');
  }
  const fix = isAscii(server) ? 'write it with toWindows instead' : 'use its ASCII name or its IPv4 address';
  const problem = PLAIN_HOST.test(server)
    ? 'has a server name that a URL would rewrite or refuse'
    : 'has a server name that is not 1 to 253 of the characters A-Z, a-z, 0-9, "_", "$", "." and "-"';
  refuse('invalid-url', text, problem, fix);
}

export function toFileURL(text: string, options: unknown): URL {
  checkWellFormed(checkAbsolute(text, 'call makeAbsolute first'));
  const share = splitShare(text, readFlag(options, 'unc'));
  const isVolumeRoot = text.length === '/c:'.length && volumeOf(text) !== undefined;
  const href = share ? shareHref(...share, text) : `file://${encode(lowerVolume(text))}`;
  const needsSlash = (readFlag(options, 'trailingSlash') || isVolumeRoot) && text !== '/';
  return new URL(checkLength(needsSlash ? `${href}/` : href));
}
