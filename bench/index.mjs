// Usage: npm run bench -- [section ...]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0].model}`);

// A process each, so that one section's heap and type feedback do not shape the next.
for (const section of chosen.length > 0
  ? chosen
  : ['operations', 'runtimes', 'calls', 'globs', 'loading', 'collections', 'derived', 'scaling', 'size']) {
  const file = fileURLToPath(new URL(`${section}.mjs`, import.meta.url));
  execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=4096', file], { stdio: 'inherit' });
}
