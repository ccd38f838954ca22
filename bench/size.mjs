import { gzipSync } from 'node:zlib';
import { bundle } from '../scripts/bundle.mjs';
import { repository } from '../scripts/packed.mjs';
import { printTable } from './measure.mjs';

const kilobytes = (exported, external) => {
  const code = bundle(`export ${exported};`, repository, { external });
  return `${(gzipSync(code, { level: 9 }).length / 1000).toFixed(2)} kB`;
};

const imports = ["{ UnixPath } from 'unix-path'", "* from 'unix-path'", "* from 'unix-path/glob'"];
const rows = imports.map((each) => [`\`${each}\``, kilobytes(each, ['immer']), kilobytes(each, [])]);
printTable('Bundle size, minified and gzipped', ['Import', 'Without immer', 'With immer'], rows);
