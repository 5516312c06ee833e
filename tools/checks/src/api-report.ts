import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

function configure(folder: string, declarations: string, scratch: string): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            module: 'nodenext',
            lib: ['es2023', 'dom'],
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
    },
  });
}

/**
 * Gives API Extractor's report of any of these declaration files: its exports, and every type that
 * they lead to. They share one compiler, which is slow to start.
 */
export function createApiReporter(
  entries: string[],
): (folder: string, declarations: string) => string {
  let compilerState: CompilerState | undefined;
  return (folder, declarations) => {
    const scratch = mkdtempSync(join(tmpdir(), 'stringent-api-'));
    try {
      const config = configure(folder, declarations, scratch);
      compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries });
      Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => {
          message.handled = true;
        },
      });
      return readFileSync(join(scratch, 'report.api.md'), 'utf8');
    } finally {
      rmSync(scratch, { recursive: true });
    }
  };
}
