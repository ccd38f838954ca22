// Compiled against the built declarations, never run.
import { type AbsolutePath, PathContext, PathError, type PathErrorCode, type RelativePath, UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';
import { exactly } from './exactly.js';

declare const text: string;
declare const branded: string & { brand: 'file' };
declare const path: UnixPath;
declare const absolute: AbsolutePath;
declare const relative: RelativePath;
declare const anything: unknown;
const [isAbsolute, isRelative, isEither] = [exactly<AbsolutePath>(), exactly<RelativePath>(), exactly<UnixPath>()];

// @ts-expect-error the helper itself tells the kinds apart
isEither(absolute);

// Inferring the kind
isAbsolute(UnixPath.from('/a'));
isAbsolute(UnixPath.from(`/a/${text}`));
isAbsolute(UnixPath.from(absolute));
isRelative(UnixPath.from('a'));
isRelative(UnixPath.from(relative));
isEither(UnixPath.from(text));
isEither(UnixPath.from(branded));
isEither(UnixPath.from(`${text}/a`));
isEither(UnixPath.from({ canonical: '/a' }));
isEither(UnixPath.from(JSON.parse(text)));
exactly<UnixPath[]>()([text].map(UnixPath.from).sort(UnixPath.compare));

// Narrowing
if (path.isAbsolute()) isAbsolute(path);
else isRelative(path);
if (path.isRelative()) isRelative(path);
else isAbsolute(path);
if (anything instanceof UnixPath) isEither(anything);
if (UnixPath.isUnixPath(anything)) isEither(anything);
if (anything instanceof PathError) exactly<PathErrorCode>()(anything.code);

// Establishing and keeping the kind
isAbsolute(path.makeAbsolute(text));
isAbsolute(path.rebase(text, absolute));
isAbsolute(UnixPath.cwd());
isAbsolute(UnixPath.from(text).asAbsolute());
isRelative(UnixPath.fromArcs([text]).asRelative());
exactly<AbsolutePath | undefined>()(UnixPath.commonAncestor([absolute])?.asAbsolute());
isRelative(path.relativeTo(path));
isAbsolute(absolute.join('a').joinWithin(text).withExt('js').joinExt('map').withName('a').withStem('b').split()[0]);
isRelative(relative.join(relative).withExt('js'));
isAbsolute(absolute.joinBelow('a', relative, ...path.arcs).joinExt('json'));
isRelative(relative.joinBelow(...path.arcs));
isEither(path.joinBelow(text));
exactly<UnixPath['joinWithin']>()(path.joinBelow);
isEither(path.join('a').withExt('js'));
isEither(absolute.edit((draft) => draft.arcs.pop()));
exactly<AbsolutePath | undefined>()(absolute.parent);
exactly<AbsolutePath[]>()([...absolute.ancestors()]);
exactly<UnixPath[]>()([...path.ancestors()]);

isAbsolute(absolute.dir.anchor.slice(0, 2).withoutExt(['ts']));
isRelative(absolute.withoutAnchor());
isEither(absolute.slice(1));
isEither(path.dir.slice(0, -1));
exactly<AbsolutePath | undefined>()(path.anchor);
exactly<AbsolutePath[]>()([...absolute.upward()]);
exactly<UnixPath[]>()([...path.upward()]);
isAbsolute(path.rebase(text, '/a', { ignoreCase: true }));

// join refuses only what is certain to be absolute, and can be wrapped
path.join(anything as AbsolutePath | string, anything as AbsolutePath | '/a', anything as RelativePath | '/a');
export const wrapped = (...parts: Parameters<UnixPath['join']>) => path.join(...parts);

// Members work as callbacks
for (const read of [UnixPath.fromWindows, UnixPath.fromHybrid]) exactly<UnixPath[]>()([text].map(read));
exactly<UnixPath[]>()([...[text].map(UnixPath.fromNative), ...[text].map(UnixPath.fromUserInput)]);
exactly<AbsolutePath[]>()([text].map(UnixPath.fromFileURL));
exactly<UnixPath[]>()([[text]].map(UnixPath.fromArcs));
exactly<(UnixPath | undefined)[]>()([text].map(UnixPath.tryFrom));
new Map([[path, [text]]]).forEach(UnixPath.commonAncestor);
[text].map(UnixPath.compare.bind(undefined, text));
[text].map(path.rebase.bind(path, text));
[text].some(path.hasExt.bind(path));
[text].map(path.hashCode.bind(path));
exactly<URL>()(path.toFileURL({ trailingSlash: true }));

// Nobody has to learn the kinds
path.join(path, text, branded, JSON.parse(text), ...[text], ...path.arcs);
export const generic = <Text extends string, Path extends UnixPath>(a: Text, b: Path): UnixPath => path.join(a, b);
export const arcs: readonly string[] = path.arcs;
for (let step: UnixPath | undefined = absolute; step; step = step.parent) step.equals(relative);
exactly<UnixPath[]>()([path].filter(glob('*')));

// A context
const context = new PathContext({ cwd: absolute, home: text, env: process.env });
isAbsolute(context.resolve(new URL(text), { from: relative, expand: true }));
isEither(context.relative(text));
glob('*', context)(path.rebase(text, text, context));
glob('*', { ...context, base: context.cwd });
isEither(context.parse(text));
glob('*', { ...new PathContext({ ...context, wildcards: true }) });
const { resolve, parse, relative: wayTo, format, display } = context;
exactly<string[]>()([...[text].map(resolve).map(format), ...[text].map(parse).map(wayTo).map(display)]);
isAbsolute(context.resolve.bind(context)(text, { expand: true }));
// @ts-expect-error format takes no text
context.format(text);
// @ts-expect-error the environment is no property
void context.env;

// Misuse
// @ts-expect-error an absolute path cannot be joined
path.join(absolute);
// @ts-expect-error in any position
absolute.join('a', UnixPath.root);
// @ts-expect-error nor an absolute literal
relative.joinWithin('/etc');
// @ts-expect-error by either guard
relative.joinBelow('/etc');
// @ts-expect-error nor a number
path.join(1);
// @ts-expect-error a string is never equal
path.equals('a');
// @ts-expect-error the constructor is private
new UnixPath(Symbol(), '/a');
// @ts-expect-error a path is immutable
absolute.canonical = 'a';
// @ts-expect-error and so are its arcs
path.arcs.push('a');
// @ts-expect-error a URL goes to fromFileURL
UnixPath.from(new URL('file:///a'));
// @ts-expect-error a bare string is no list of arcs
UnixPath.fromArcs('ab');
// @ts-expect-error there is no such syntax
UnixPath.tryFrom(text, 'dos');
// @ts-expect-error a clone is not a path
export const clone: UnixPath = { canonical: '/a' };
// @ts-expect-error the kind is unknown
export const unproven: AbsolutePath = path;
