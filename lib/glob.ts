export { escapeGlob, glob, type GlobOptions } from './glob/glob.js';
