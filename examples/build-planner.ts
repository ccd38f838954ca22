// Plans one build job per package from a real directory listing: by default, this repository's node_modules.
// Usage: npm run example:planner -- [directory] [subtree to skip]
import { readdirSync } from 'node:fs';
import { PathContext, PathMap, PathSet, type UnixPath } from 'unix-path';
import { glob } from 'unix-path/glob';

const [directory = 'node_modules', skipped = '@types'] = process.argv.slice(2);
const context = new PathContext();
const root = context.resolve(directory);

const files = new PathSet([], context);
for (const entry of readdirSync(context.format(root), { recursive: true, withFileTypes: true })) {
  if (entry.isFile()) files.add(context.resolve(entry.parentPath).join(entry.name));
}
console.log(`Files skipped under ${skipped}: ${files.deleteUnder(context.resolve(skipped, { from: root }))}`);

const jobs = new PathMap<UnixPath[]>([], context);
for (const file of files) {
  if (file.name === 'package.json') jobs.set(file.dir, []);
}

const isSource = glob('**/*.{js,cjs,mjs,ts}', { ...context, base: root });
for (const file of files) {
  if (isSource(file)) jobs.closest(file)?.[1].push(file);
}

console.log(`${jobs.size} packages; the largest, by source files:`);
const largest = [...jobs].sort(([, a], [, b]) => b.length - a.length).slice(0, 10);
for (const [owner, sources] of largest)
  console.log(`${String(sources.length).padStart(6)} ${context.format(owner.relativeTo(root))}`);
