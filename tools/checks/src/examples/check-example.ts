import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createClaims } from './claims.js';
import { examplesFolder } from './folder.js';
import { instrument } from './instrument.js';

function writeModule(text: string, extension: string): string {
  const path = join(examplesFolder(), `${randomUUID()}.${extension}`);
  writeFileSync(path, text);
  return path;
}

/** Runs an example, and throws unless each result that it shows is reached and right. Gives those results. */
export async function runExample(code: string): Promise<unknown[]> {
  const { script, claimCount } = instrument(code);
  const claims = createClaims();
  Object.assign(globalThis, { claims });
  await import(writeModule(script, 'js'));
  if (claims.held.size < claimCount) throw new Error('a result that is shown is never reached');
  return claims.results;
}

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

/** Every program reads the same megabytes of declarations, so each file is parsed only once. */
function createCachingHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getSourceFile(path, ...rest) {
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, ...rest));
      return parsed.get(path);
    },
  };
}

const host = createCachingHost();

/** The strict type errors of each example. They share one program, which is slow to start. */
export function typeErrorsOf(codes: readonly string[]): string[][] {
  const paths = codes.map((code) => writeModule(code, 'ts'));
  const program = ts.createProgram(paths, OPTIONS, host);
  return paths.map((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  });
}
