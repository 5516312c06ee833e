// Builds the package in the current folder, with an entry for each of its manifest's `exports`.
//
//   dist/node  ESM in one file an entry, because Node pays for each file that it opens
//   dist/cjs   the same as CommonJS, and the type declarations of all three
//   dist/esm   a module for each source file, so that a user's bundler can drop whole files
//
// Nothing is minified, and the maps lead to src/, which is shipped too. `typecheck` checks the types.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { build, rolldown } from 'rolldown';

// An import would first scan the compiler's nine megabytes for the names that they export.
const ts = createRequire(import.meta.url)('typescript');

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(manifest.exports)
  .filter((target) => typeof target === 'object')
  .map((target) => basename(target.import, '.js'));
const sources = entries.map((entry) => resolve(`src/${entry}.ts`));

function fail(message) {
  console.error(message);
  process.exit(1);
}

const shared = {
  external: Object.keys(manifest.dependencies ?? {}).map((name) => new RegExp(`^${name}(/|$)`)),
  platform: 'neutral',
  transform: { target: 'es2022' },
  onwarn: (warning) => fail(warning.message),
};

/** Entries share no chunk, so none may count on another's state. Scorers go by a registered symbol. */
async function writeBundles(source) {
  const bundle = await rolldown({ ...shared, input: source });
  // Editors read the TSDoc in the declarations. Here it would only take time to load.
  const output = { comments: { jsdoc: false }, sourcemap: true, sourcemapExcludeSources: true };
  await bundle.write({ ...output, dir: 'dist/node' });
  await bundle.write({ ...output, dir: 'dist/cjs', format: 'cjs', esModule: true, strict: true });
  await bundle.close();
}

async function writeModules() {
  await build({
    ...shared,
    input: sources,
    // An inlined constant leaves a bare import behind, about which users' bundlers warn.
    optimization: { inlineConst: false },
    output: { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: 'src' },
  });
}

/** Writes only the declarations that an entry leads to. */
function writeTypes() {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.json',
    { outDir: resolve('dist/cjs'), emitDeclarationOnly: true, declarationMap: true, noCheck: true },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: ({ messageText }) => fail(messageText) },
  );
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, options, host);
  const reached = new Set(sources);
  for (const source of reached) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      ts.sys.writeFile(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.'))
          reached.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0) fail(ts.formatDiagnostics(diagnostics, host));
  }
  // ESM can take its types from CommonJS, but not the other way round.
  for (const entry of entries) {
    for (const folder of ['node', 'esm'])
      writeFileSync(`dist/${folder}/${entry}.d.ts`, `export * from '../cjs/${entry}.js';\n`);
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([writeModules(), ...sources.map(writeBundles)]);
// Node and bundlers read the nearest package.json, so this one repeats sideEffects.
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
writeTypes();
