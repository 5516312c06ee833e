// The examples in the TSDoc, which the reference shows. They leave out their imports.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../workspace.js';
import type { Example } from './documents.js';

const EXAMPLE = /@example\n((?: *\* (?!@).*\n| *\*\n)+)/g;
/** A value in a comment, with the lines that continue it. The guides put `=>` before theirs. */
const RESULT = /(?<=;\s+\/\/ )(?=[-\d'[{]|true|false|undefined|Infinity).*(?:\n\/\/ [ \]}].*)*/g;

async function importsOf({ manifest }: Package, code: string): Promise<string> {
  const unbound = new Set(code.match(/\w+/g));
  for (const [, declared] of code.matchAll(/(?:const|function|import \{) (\w+)/g))
    unbound.delete(declared);
  let imports = '';
  for (const [subpath, files] of Object.entries(manifest.exports)) {
    if (typeof files === 'string') continue;
    const entry = manifest.name + subpath.slice(1);
    const names = Object.keys((await import(entry)) as object).filter((name) =>
      unbound.delete(name),
    );
    imports += `import { ${names.join(', ')} } from '${entry}';\n`;
  }
  return imports;
}

/** Each is a whole program. A result that is cut short by `…` is not compared. */
export async function examplesInComments(library: Package): Promise<Example[]> {
  const folder = join(library.folder, 'dist/cjs');
  const examples: Example[] = [];
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.d.ts')) continue;
    for (const [, lines] of readFileSync(join(folder, path), 'utf8').matchAll(EXAMPLE)) {
      const code = lines
        .replace(/^ *\* ?/gm, '')
        .replace(RESULT, (result) => (result.includes('…') ? result : `=> ${result}`));
      const title = `${library.shortName}/${path}: ${code.split('\n')[0]}`;
      examples.push({ title, code: (await importsOf(library, code)) + code });
    }
  }
  return examples;
}
