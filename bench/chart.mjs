// Draws docs/speed.svg from the first table of docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';

const docs = new URL('../docs/', import.meta.url);
const [table] = /(?:^\|.*\n)+/m.exec(readFileSync(new URL('performance.md', docs), 'utf8'));
const rows = [...table.matchAll(/^\| (.+?) +\| \d+ ns +\| ([\d.]+)x/gm)];

const [left, scale, step] = [120, 80, 24];
const bottom = rows.length * step + 10;
const bars = rows.map(([, name, ratio], index) => {
  const [y, width] = [10 + index * step, Math.round(ratio * scale)];
  return `<text x="${left - 8}" y="${y + 13}" text-anchor="end">${name}</text>
<rect x="${left}" y="${y}" width="${width}" height="17" fill="${ratio < 1 ? '#c2570c' : '#2166ac'}"/>
<text x="${left + Math.max(width, scale) + 6}" y="${y + 13}">${ratio}x</text>`;
});

writeFileSync(
  new URL('speed.svg', docs),
  `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="${bottom + 26}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${bars.join('\n')}
<path d="M${left + scale} 4V${bottom}" stroke="#000" stroke-dasharray="3"/>
<text x="${left + scale}" y="${bottom + 16}" text-anchor="middle">node:path</text>
</svg>
`,
);
