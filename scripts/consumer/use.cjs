const assert = require('node:assert');

const globalsBefore = Reflect.ownKeys(globalThis);
const { UnixPath } = require('unix-path');

assert.deepEqual(Reflect.ownKeys(globalThis), globalsBefore);
assert.ok(!Object.keys(require.cache).some((file) => /match|brace|glob/.test(file)), 'the core loads what globs need');
assert.ok(require('unix-path/glob').glob('*.js')(UnixPath.from('./a.js')));
