// The reference, from the TSDoc in the built packages: a page for each function and entry point.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Application, Converter, PageEvent } from 'typedoc';
import { APP, PAGES, ROOT } from './folders.js';

const REFERENCE = join(PAGES, 'reference');

/** Each is named as it is imported, but without the scope. */
function readEntryPoints() {
  return readdirSync(join(ROOT, 'packages')).flatMap((name) => {
    const folder = join(ROOT, 'packages', name);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([, files]) => files.import)
      .map(([subpath, files]) => ({
        name: name + subpath.slice(1),
        types: join(folder, files.import.replace(/\.js$/, '.d.ts')),
      }));
  });
}

/** The compiler multiplies out a type such as `JoinOptions & KeyOption`, and so loses its names. */
function showParametersAsWritten(context, signature, declaration) {
  for (const parameter of signature.parameters ?? []) {
    const { type } =
      declaration?.parameters?.find(({ name }) => name.text === parameter.name) ?? {};
    if (type) parameter.type = context.converter.convertType(context, type);
  }
}

export async function writeReference() {
  const entryPoints = readEntryPoints();
  const typedoc = await Application.bootstrapWithPlugins({
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    tsconfig: join(APP, 'tsconfig.reference.json'),
    entryPoints: entryPoints.map(({ types }) => types.replaceAll('\\', '/')),
    out: REFERENCE,
    name: 'Reference',
    readme: 'none',
    logLevel: 'Warn',
    skipErrorChecking: true,
    disableSources: true,
    entryFileName: 'index',
    membersWithOwnFile: ['Function'],
    groupOrder: ['Functions', 'Variables', '*'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    pageTitleTemplates: { member: '{name}' },
    indexFormat: 'table',
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
    useCodeBlocks: true,
  });
  typedoc.converter.on(Converter.EVENT_CREATE_SIGNATURE, showParametersAsWritten);
  // The plugin shortens any literal type to `object`, which is false of the `{}` in `string & {}`.
  typedoc.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(/(?<=\bstring`? & `?)object\b/g, '{}');
  });
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const [index, module] of project.children.entries()) module.name = entryPoints[index].name;
  });
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error('TypeDoc failed');
  const list = entryPoints.map(({ name }) => `- [\`@stringent/${name}\`](${name}/index.md)`);
  writeFileSync(join(REFERENCE, 'index.md'), `# Reference\n\n${list.join('\n')}\n`);
}

/** The sidebar of the reference that has been written. */
export function readReferenceContents() {
  const files = readdirSync(REFERENCE, { recursive: true }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  return readEntryPoints().map(({ name }) => {
    const items = files
      .filter((file) => file.startsWith(`${name}/functions/`))
      .map((file) => ({ text: basename(file, '.md'), link: `/reference/${file}` }));
    return { text: name, link: `/reference/${name}/`, collapsed: true, items };
  });
}
