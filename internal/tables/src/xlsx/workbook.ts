import { refuseLargeWorkbook } from '../limits.js';
import { TableError, type OtherFormat } from '../table-error.js';
import { damaged, listParts, type Part } from './archive.js';
import { builtInFormat } from './built-in-formats.js';
import {
  createTextReader,
  decodeEntities,
  isTrue,
  listElements,
  readXml,
  unescapeText,
  type Attributes,
} from './xml.js';

/** What a workbook's sheets have in common. */
export interface Workbook {
  /** Those that have cells, which a sheet for a chart does not. */
  sheets: { name: string; isHidden: boolean; part: Part }[];
  /** The texts that cells refer to by number. */
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  from1904: boolean;
}

interface Relationship {
  id: string | undefined;
  type: string | undefined;
  path: string;
}

/** By the path of a part that each has. */
const OTHER_ARCHIVES: [RegExp, OtherFormat][] = [
  [/^xl\/workbook\.bin$/, 'xlsb'],
  [/^content\.xml$/, 'ods'],
  [/\.iwa$/, 'numbers'],
  [/^word\//, 'word'],
];

function refuseOtherArchive(paths: readonly string[]): void {
  const other = OTHER_ARCHIVES.find(([pattern]) => paths.some((path) => pattern.test(path)))?.[1];
  if (other ?? !paths.includes('[content_types].xml')) {
    throw new TableError({ code: 'other-format', format: other ?? 'archive' });
  }
}

function readStrings(part: Part | undefined): string[] {
  const strings: string[] = [];
  const reader = createTextReader();
  const close = (name: string): void => {
    reader.close(name);
    if (name === 'si') strings.push(reader.take());
  };
  if (part) readXml(part, { ...reader, close });
  return strings;
}

function readFormats(part: Part | undefined): string[] {
  const custom = new Map<string | undefined, string>();
  const ids: string[] = [];
  // Named styles and conditional formats are made of the same elements, in lists of their own.
  let list = '';
  for (const [name, { numFmtId, formatCode }] of listElements(part)) {
    if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
    if (name === 'numFmt' && list === 'numFmts') custom.set(numFmtId, readAttribute(formatCode));
    if (name === 'xf' && list === 'cellXfs') ids.push(numFmtId ?? '0');
  }
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}

const readAttribute = (raw?: string): string => unescapeText(decodeEntities(raw));

/** The prefix of `r:id` is the writer's choice. */
function relationshipId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
}

/** Reads all of a workbook but its sheets. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  const parts = listParts(bytes);
  refuseOtherArchive([...parts.keys()]);

  let unpacked = 0;
  /** Only the parts that are read count towards the limit, so pictures do not. */
  function claim(path = ''): Part | undefined {
    const part = parts.get(path);
    unpacked += part?.size ?? 0;
    refuseLargeWorkbook(unpacked);
    return part;
  }
  function listRelationships(source: string): Relationship[] {
    const elements = listElements(claim(source.replace(/[^/]*$/, '_rels/$&.rels')));
    return elements.map(([, { Id, Type, Target }]) => {
      const { pathname } = new URL(decodeEntities(Target), `file:///${source}`);
      const path = decodeURI(pathname).slice(1).toLowerCase();
      return { id: Id, type: Type?.split('/').at(-1), path };
    });
  }

  const main = listRelationships('').find(({ type }) => type === 'officeDocument');
  if (!main || !parts.has(main.path)) throw damaged();
  const related = listRelationships(main.path);
  const elements = listElements(claim(main.path));
  const sheets = elements.flatMap(([element, attributes]) => {
    if (element !== 'sheet') return [];
    const target = related.find(({ id }) => id === relationshipId(attributes));
    if (target?.type !== 'worksheet') return [];
    const part = claim(target.path);
    if (!part) throw damaged();
    const { name, state = 'visible' } = attributes;
    return [{ name: readAttribute(name), isHidden: state !== 'visible', part }];
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    claim(related.find(({ type }) => type === wanted)?.path),
  );
  return {
    sheets,
    strings: readStrings(strings),
    formats: readFormats(styles),
    from1904: elements.some(([name, { date1904 }]) => name === 'workbookPr' && isTrue(date1904)),
  };
}
