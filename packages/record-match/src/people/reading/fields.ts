// Chooses what to compare: the fields that every list has, and then the most telling of the rest.
import { FAMILY, FIXED_ROLES, GIVEN, type Name, type Role, type Term } from '../profile.js';
import { findCounter, isRowNumber } from './layout.js';
import { mostly, type Survey } from './roles.js';

/** What is compared: a role, and for each table the columns that hold it. */
export interface Source {
  readonly role: Role;
  readonly columns: readonly (readonly Survey[])[];
}

export interface Fields {
  readonly compared: readonly Source[];
  /** These still tell two rows apart that are equal otherwise. */
  readonly ignored: readonly Source[];
  /** For each of the job's fields, those that are read from it. */
  readonly fieldsOf: readonly (readonly number[])[];
}

/** Beyond the most telling columns, more add time and no certainty. */
const MAX_OTHER_FIELDS = 10;

/** `paired` has the columns of each of the job's fields, and `names` the name in each row. */
export function chooseFields(
  paired: readonly Source['columns'][],
  names: readonly (Name | undefined)[],
): Fields {
  const sources = paired.map((columns): Source => {
    // One table's heading may tell what the other's does not.
    const roles = columns.flat().map(({ role }) => role);
    const role = roles.find((one) => one !== 'text' && one !== 'date') ?? roles.at(0) ?? 'text';
    return { role: role === 'ownId' && !isOnePersons(columns, names) ? 'id' : role, columns };
  });
  const fixed = FIXED_ROLES.map((role): Source => {
    const own = sources.filter((source) => source.role === role);
    return { role, columns: [0, 1].map((side) => own.flatMap((one) => one.columns[side] ?? [])) };
  });
  const others = sources.filter(
    ({ role, columns }) => !fixed.some((one) => one.role === role) && !columns[0].some(isRowNumber),
  );
  const counter = paired[0]?.length === 1 ? findCounter(paired.flat(2)) : undefined;
  const chosen = others
    .filter(({ columns }) => columns.every(({ length }) => length > 0) && columns[0][0] !== counter)
    .filter(({ role, columns }) => role === 'address' || !echoesName(columns[0][0], names));
  const compared = [...fixed, ...sortByWorth(chosen, names).slice(0, MAX_OTHER_FIELDS)];
  const nameSources = sources.filter(({ role }) => role === 'given' || role === 'family');
  const fieldsOf = sources.map((source) => {
    if (nameSources.length === 1 && source === nameSources[0]) return [GIVEN, FAMILY];
    const feeds = (to: Source): boolean =>
      fixed.includes(to) ? to.role === source.role : to === source;
    return [...compared.keys()].filter((field) => feeds(compared[field]));
  });
  return { compared, ignored: others.filter((one) => !compared.includes(one)), fieldsOf };
}

/** A column tells more the more varied it is, and the more often rows with one name agree in it. */
function sortByWorth(sources: readonly Source[], names: readonly (Name | undefined)[]): Source[] {
  const namesakes = pairEqual(names.map((name) => name?.key ?? ''));
  const worths = sources.map(({ columns }) => {
    const cells = columns.flatMap(([column]) => column.cells);
    const [[{ distinct, filled }]] = columns;
    const agreeing = namesakes.filter(([a, b]) => cells[a] && cells[a] === cells[b]).length;
    const beyondChance = Math.max(0, agreeing - namesakes.length / distinct);
    return (beyondChance + filled / cells.length) * Math.log(distinct + 1);
  });
  return sources.toSorted((a, b) => worths[sources.indexOf(b)] - worths[sources.indexOf(a)]);
}

/** Each row with the one before it that has the same text. */
function pairEqual(texts: readonly string[]): number[][] {
  const latest = new Map<string, number>();
  return texts.flatMap((text, row) => {
    const earlier = latest.get(text);
    if (text) latest.set(text, row);
    return earlier === undefined ? [] : [[earlier, row]];
  });
}

/** A display name or initials would count the name twice. */
function echoesName(column: Survey, names: readonly (Name | undefined)[]): boolean {
  return mostly(column, ({ row, text: cell }) => {
    const { given = [], family = [] } = names[row] ?? {};
    const words = cell.split(' ');
    const holds = ({ text }: Term): boolean => words.includes(text) || words.includes(text[0]);
    return given.some(holds) && (family.length === 0 || family.some(holds));
  });
}

/**
 * Whether the rows that share a number mostly share a part of the name. Where two lists were
 * joined, each may count from 1, and a bare "ID" may be a household's.
 */
function isOnePersons(columns: Source['columns'], names: readonly (Name | undefined)[]): boolean {
  const isBare = columns.flat().some(({ label }) => label === 'id');
  const sharers = pairEqual(columns.flatMap((own) => own.at(0)?.cells ?? []));
  const unlike = sharers.filter((rows) => {
    const [a, b] = rows.map((row) => names[row]);
    if (!a || !b || a.given[0]?.text.slice(0, 2) === b.given[0]?.text.slice(0, 2)) return false;
    return isBare || a.family[0] !== b.family[0];
  });
  return unlike.length <= sharers.length / 3;
}
