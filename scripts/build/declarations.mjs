import path from 'node:path';
import { root } from './files.mjs';
import { fullSpecifier } from './specifiers.mjs';

const RELATIVE_IMPORT = /(\bfrom |\bimport\(?\s*|\bdeclare module )(['"])(\.\.?(?:\/[^'"]*)?)\2/g;

/** Returns the declarations of the entry files and all they import, by path relative to `rootDir`. */
export async function emitDeclarations(entries, rootDir) {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const outDir = path.join(root, 'declarations');
  const program = ts.createProgram(entries, {
    ...options,
    noEmit: false,
    // Checking is the job of `npm run typecheck`.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir,
    outDir,
  });
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (file, text, _bom, _onError, [source]) => {
    if (!source.fileName.match(/\.tsx?$/)) return;
    const complete = (_, lead, quote, specifier) => lead + quote + fullSpecifier(source.fileName, specifier) + quote;
    declarations.set(path.relative(outDir, file).replaceAll(path.sep, '/'), text.replace(RELATIVE_IMPORT, complete));
  });
  if (diagnostics.length) console.warn(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return declarations;
}
