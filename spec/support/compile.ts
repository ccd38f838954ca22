import { expect } from 'chai';
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
};

// Never written. It lies in the package, so that `unix-path` resolves to the build.
const sampleFile = (index) => resolve(`sample-${index}.mts`).replaceAll('\\', '/');

/** The comment that an editor shows over the last use of a name in this text, from the built declarations. */
export function hoverOf(text, name) {
  const file = sampleFile(0);
  const readFile = (each) => (each === file ? text : ts.sys.readFile(each));
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (each) => ts.ScriptSnapshot.fromString(readFile(each) ?? ''),
    getCurrentDirectory: ts.sys.getCurrentDirectory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });
  return ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.lastIndexOf(name)).documentation);
}

/** Type-checks texts as modules of one program, against the build. Gives each one's errors, as `TS2322: message`. */
export function typeErrorsOf(texts, otherOptions = {}) {
  const sources = new Map(texts.map((text, index) => [sampleFile(index), text]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], { ...OPTIONS, ...otherOptions }, host);
  return Array.from(sources.keys(), (file) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
  );
}

/** One test a row. A row holds a title, a program, its error, and the program after the way round, which has none. */
export function typeTable(title, preamble, rows) {
  describe(title, () => {
    let errors;
    before(() => {
      errors = typeErrorsOf(rows.flatMap(([, first, , mended]) => [preamble + first, preamble + mended]));
    });
    rows.forEach(([name, , error], index) => {
      it(name, () => {
        expect(errors[2 * index].join('\n')).to.match(error);
        expect(errors[2 * index + 1]).to.deep.equal([]);
      });
    });
  });
}
