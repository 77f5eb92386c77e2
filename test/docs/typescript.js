import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/program.js';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
};

/**
 * Type-checks modules, given as name to source, against the declarations that the package ships.
 * They stand in the template's test folder, so that they can import its app. Gives the errors.
 */
export function typeErrors(modules) {
  const files = new Map(
    Object.keys(modules).map((name, index) => [join(ROOT, `template/test/${index}.ts`), name]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (path) => modules[files.get(path)] ?? readFile(path);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files].flatMap(([path, name]) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map(({ file, start, messageText }) => {
      const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
      return `${name}+${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    }),
  );
}
