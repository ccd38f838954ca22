import { expect } from 'chai';
import { basename, dirname } from 'node:path';
import { PathContext } from '../../lib/index.js';
import { unix, windows } from '../support/contexts.js';
import { recipe } from '../support/manual.js';
import { table } from '../support/table.js';

/** Stands in for node:fs, so that Windows can be tried anywhere. Each entry is a program, a text or a directory. */
function fileSystem(entries) {
  const kindOf = (text) => entries[text.includes('\\') ? text.toLowerCase() : text];
  const fs = {
    constants: { X_OK: 1 },
    existsSync: (text) => kindOf(text) !== undefined,
    statSync: (text) => ({ isFile: () => kindOf(text) !== 'directory' }),
    accessSync(text) {
      if (kindOf(text) === undefined || kindOf(text) === 'text') throw new Error('cannot be run');
    },
  };
  return { 'node:fs': fs };
}

describe('the recipe for a program on PATH', () => {
  const which = recipe(
    'which',
    fileSystem({
      '/text/node': 'text',
      '/folder/node': 'directory',
      '/bin/node': 'program',
      '/bin/node.exe': 'program',
      '/code/app/bin/tool': 'program',
      '/code/app/tool': 'program',
      'c:\\node\\node.exe': 'program',
      'c:\\node\\npm': 'program',
      'c:\\node\\npm.cmd': 'program',
      'c:\\a;b\\python3.11.exe': 'program',
      '\\\\nas\\tools\\lint.bat': 'program',
    }),
  );

  table('on Unix', (name, PATH) => which(unix(), name, { PATH, PATHEXT: '.exe' }), [
    ['node', '/none:/text:/folder:/bin/', '/bin/node'],
    ['NODE', '/bin', undefined],
    ['tool', 'bin', '/code/app/bin/tool'],
    ['tool', ':/bin:', undefined],
    ['node', undefined, undefined],
    ['bin/node', '/', '!invalid-name'],
  ]);

  const PATH = 'C:\\a|b;e:bin;;"C:\\a;b";C:\\node\\;\\\\nas\\tools';

  table('on Windows', (name, env) => which(windows(), name, { PATH, ...env }), [
    ['node', '/c:/node/node.EXE'],
    ['node.exe', '/c:/node/node.exe'],
    ['npm', '/c:/node/npm.CMD'],
    ['npm.cmd', '/c:/node/npm.cmd'],
    ['npm.exe', undefined],
    // A copy of the environment, such as a worker's, keeps the case that Windows gave the name.
    ['npm.cmd', { PATH: undefined, Path: PATH }, '/c:/node/npm.cmd'],
    ['npm', { PATHEXT: '.EXE' }, undefined],
    ['npm', { PATHEXT: '' }, '/c:/node/npm.CMD'],
    ['npm.cmd', { PATHEXT: '.EXE' }, '/c:/node/npm.cmd'],
    ['python3.11', '/c:/a;b/python3.11.EXE'],
    ['lint', '/unc:/nas/tools/lint.BAT'],
    ['nul', undefined],
  ]);

  it('finds the running program by its whole name, which is node.exe on Windows', () => {
    const context = new PathContext();
    const found = recipe('which')(context, basename(process.execPath), { PATH: dirname(process.execPath) });
    expect(context.format(found)).to.equal(process.execPath);
  });
});

describe('the recipe for the nearest package.json', () => {
  const directories = ['/', '/code/app/', 'd:\\', 'd:\\code\\', '\\\\nas\\code\\'];
  const files = Object.fromEntries(directories.map((directory) => [`${directory}package.json`, 'text']));

  table('examples', recipe('findPackage', fileSystem(files)), [
    [unix(), '.', '/code/app/package.json'],
    [unix(), 'src/a.ts', '/code/app/package.json'],
    [unix(), '../apple', '/package.json'],
    [unix(), 'file:///code/app/a%20b.js', '/code/app/package.json'],
    [unix(), '', '!empty'],
    [windows(), 'src\\ui', '/d:/code/package.json'],
    [windows(), '\\tmp', '/d:/package.json'],
    [windows(), 'C:\\Users', undefined],
    [windows({ cwd: '//nas/code/a' }), 'b', '/unc:/nas/code/package.json'],
    [windows({ cwd: '//nas/docs/a' }), 'b', undefined],
    [windows(), 'aux', '!reserved-name'],
  ]);
});
