// Reads labelled sets, and makes the variants of them that training and measuring use.
// A set is { tables, entities }: one or two tables, and for each of their rows the thing that it stands for.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

function readRows(folder, name) {
  const text = readFileSync(join(folder, `${name}.csv`), 'utf8');
  return Papa.parse(text, { header: true, delimiter: ',', skipEmptyLines: true }).data;
}

/** A set's folder has left.csv and right.csv, or rows.csv, and truth.csv with the `id`s of the true pairs. */
function readSet(folder) {
  const names = existsSync(join(folder, 'rows.csv')) ? ['rows'] : ['left', 'right'];
  const tables = names.map((name) => readRows(folder, name));
  const parents = new Map();
  const rootOf = (key) => (parents.has(key) ? rootOf(parents.get(key)) : key);
  for (const { left, right } of readRows(folder, 'truth')) {
    const [a, b] = [rootOf(`0 ${left}`), rootOf(`${names.length - 1} ${right}`)];
    if (a !== b) parents.set(b, a);
  }
  const withoutId = (row) =>
    Object.fromEntries(Object.entries(row).filter(([heading]) => heading !== 'id'));
  return {
    tables: tables.map((rows) => rows.map(withoutId)),
    entities: tables.map((rows, side) => rows.map(({ id }) => rootOf(`${side} ${id}`))),
  };
}

/**
 * The sets in a folder, by family. Sets such as `autofj-Drug` and `autofj-Song` are the family
 * `autofj`. The truth of an `incomplete` family is known to lack some pairs.
 */
export function readFamilies(folder, { only, incomplete }) {
  if (folder === undefined) throw new Error('Name the folder of labelled sets.');
  const families = new Map();
  for (const name of readdirSync(folder).sort()) {
    const family = name.replace(/-[A-Z].*/, '');
    if (!existsSync(join(folder, name, 'truth.csv'))) continue;
    if (only && !only.includes(family)) continue;
    const set = { ...readSet(join(folder, name)), isComplete: !incomplete?.includes(family) };
    families.set(family, [...(families.get(family) ?? []), set]);
  }
  if (families.size === 0) throw new Error(`${folder} holds no labelled set.`);
  return families;
}

/** Park and Miller's generator, so that every run makes the same variants. */
export function createRandom(seed) {
  let state = seed * 16807;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function keepRows({ tables, entities }, keep) {
  const kept = entities.map((list, side) => list.map((entity, row) => keep(entity, side, row)));
  const filter = (lists) => lists.map((list, side) => list.filter((_, row) => kept[side][row]));
  return { tables: filter(tables), entities: filter(entities) };
}

/** Keeps a share of the partners. Each other thing loses its rows in one table, the right if it is much the larger. */
export function thin(set, share) {
  const random = createRandom(7);
  const [lefts, rights] = set.entities;
  const inLeft = new Set(lefts);
  const sideToLose = () => (rights.length > 2 * lefts.length || random() < 0.5 ? 1 : 0);
  const parted = [...new Set(rights)].filter((entity) => inLeft.has(entity) && random() >= share);
  const lostSides = new Map(parted.map((entity) => [entity, sideToLose()]));
  return keepRows(set, (entity, side) => lostSides.get(entity) !== side);
}

/** Two tables as one. */
export function stack({ tables, entities }) {
  return { tables: [tables.flat()], entities: [entities.flat()] };
}

/**
 * One table of a hundred things in groups of up to 60 rows, as citations come. Each row is one of
 * the thing's own with some words left out or misspelt.
 */
export function crowd({ tables, entities }) {
  const random = createRandom(11);
  const [rows, owners] = [tables.flat(), entities.flat()];
  const spoil = (word) => {
    const chance = random();
    if (chance < 0.15) return [];
    return chance < 0.95 ? word : word.replace(/\p{L}(\p{L})$/u, '$1');
  };
  const retype = ([heading, cell]) => [heading, cell.split(' ').flatMap(spoil).join(' ')];
  const chosen = [...new Set(owners)].filter(
    (_, at, all) => at % Math.ceil(all.length / 100) === 0,
  );
  const copies = chosen.flatMap((entity) => {
    const own = rows.filter((_, row) => owners[row] === entity);
    return Array.from({ length: Math.ceil(60 * random() ** 4) }, (_, at) => ({
      entity,
      row: Object.fromEntries(Object.entries(own[at % own.length]).map(retype)),
    }));
  });
  return { tables: [copies.map(({ row }) => row)], entities: [copies.map(({ entity }) => entity)] };
}

/** One table as two: a thing's first row goes left and its last right. A lone row goes to either. */
export function split({ tables: [rows], entities: [entities] }) {
  return keepRows({ tables: [rows, rows], entities: [entities, entities] }, (entity, side, row) => {
    const ends = [entities.indexOf(entity), entities.lastIndexOf(entity)];
    return row === ends[side] && (ends[0] !== ends[1] || side === row % 2);
  });
}

export function shuffleRows({ tables, entities }, random) {
  const orders = tables.map((rows) =>
    rows.map((_, row) => [random(), row]).sort((a, b) => a[0] - b[0]),
  );
  const reorder = (lists) => lists.map((list, side) => orders[side].map(([, row]) => list[row]));
  return { tables: reorder(tables), entities: reorder(entities) };
}

/** Changes each row of each table. */
export function mapRows({ tables, entities }, change) {
  return {
    tables: tables.map((rows, side) => rows.map((row, at) => change(row, side, at))),
    entities,
  };
}

export function isTrue({ entities }, { left, right }) {
  return entities[0][left] === entities.at(-1)[right];
}

function countPairs(entities) {
  const counts = entities.map((list) =>
    list.reduce((map, entity) => map.set(entity, (map.get(entity) ?? 0) + 1), new Map()),
  );
  const pairsOf = ([entity, count]) =>
    counts.length === 1 ? (count * (count - 1)) / 2 : count * (counts[1].get(entity) ?? 0);
  return [...counts[0]].reduce((sum, entry) => sum + pairsOf(entry), 0);
}

/** Counts a result's `same` pairs against the truth. In one table, every two rows of a group are a pair. */
export function score(set, { pairs, groups }) {
  const same = pairs.filter(({ verdict }) => verdict === 'same');
  const sumOver = (count) => groups.reduce((sum, rows) => sum + count(rows), 0);
  const found = groups ? sumOver(({ length }) => (length * (length - 1)) / 2) : same.length;
  const right = groups
    ? sumOver((rows) => countPairs([rows.map((row) => set.entities[0][row])]))
    : same.filter((pair) => isTrue(set, pair)).length;
  const all = countPairs(set.entities);
  return {
    found,
    precision: found ? right / found : 1,
    recall: right / all,
    f1: (2 * right) / (found + all || 1),
  };
}
