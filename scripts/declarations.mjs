import { relative } from 'node:path';
import ts from 'typescript';

// `#private` makes a type nominal. The ESM and CommonJS types, and immer's Draft of either, must stay interchangeable.
const withoutPrivateNames = (context) => (file) => {
  const isPrivate = (node) => ts.isPropertyDeclaration(node) && ts.isPrivateIdentifier(node.name);
  const visit = (node) => (isPrivate(node) ? undefined : ts.visitEachChild(node, visit, context));
  return ts.visitEachChild(file, visit, context);
};

/** Type-checks lib/, and gives the declarations and their maps by file name below `outDir`. Writes nothing. */
export function emitDeclarations(outDir) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const emit = { noEmit: false, declaration: true, declarationMap: true, stripInternal: true, rootDir: 'lib', outDir };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.', emit);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, options, host);

  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  const files = new Map();
  const collect = (file, text) => files.set(relative(outDir, file), text);
  program.emit(undefined, collect, undefined, true, { afterDeclarations: [withoutPrivateNames] });
  return files;
}
