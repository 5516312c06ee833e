import { join } from 'node:path';
import { atLeast, atMost, finding, type Finding, type Row } from '../../harness/row.js';
import { timeInTurns } from '../../harness/time.js';
import { twoCatalogues } from '../record-match/catalogues.js';
import { nearCopies, twoShops } from '../similarity/link/catalogue.js';
import { BINARY, measureCommand, measureLink, PACKAGE, runNode } from './run-command.js';

function measureStartUp(): Finding[] {
  const ours = join(PACKAGE, 'samples/ours.csv');
  const commands = [
    ['--help'],
    ['random'],
    ['format', '0.0', '1'],
    ['diff', ours, ours],
    ['password', 'new'],
    ['link', ours, ours, '--on', 'name'],
  ];
  const [bare, ...times] = timeInTurns([
    () => runNode('--eval', ''),
    ...commands.map((args) => () => runNode(BINARY, ...args)),
  ]);
  return times.map((time, index) => atMost(`\`${commands[index][0]}\``, time - bare, 100, 'ms'));
}

function measureThreads(): Finding[] {
  const { left, right } = twoShops(80_000, 10_000);
  const [one, two] = [1, 2].map((threads) => measureLink(left, right, threads).seconds);
  return [finding('one thread', one, 's'), atLeast('two threads', one / two, 1.6, '×')];
}

function measureRate(): Finding[] {
  const { left, right } = twoShops(10_000, 100_000);
  const copies = nearCopies(50_000, 100_000);
  const fixed = measureLink(left.slice(0, 1), right, 1);
  const rate = (name: string, titles: string[], others: string[]): Finding =>
    finding(
      name,
      titles.length / (measureLink(titles, others, 1).seconds - fixed.seconds),
      'rows/s',
    );
  return [
    finding('reading and indexing', fixed.seconds, 's'),
    rate("then another shop's titles", left, right),
    rate('or titles with two typos', copies.left, copies.right),
  ];
}

function measureMemory(): Finding[] {
  const { left, right } = nearCopies(1_000_000, 100_000);
  const tenth = measureLink(left.slice(0, 100_000), right, 2);
  const whole = measureLink(left, right, 2);
  return [
    finding('peak for 100,000 left rows', tenth.megabytes, 'MB'),
    atMost('for 1,000,000', whole.megabytes, 1000, 'MB'),
    finding('which take', whole.seconds, 's'),
  ];
}

function measureMatch(): Finding[] {
  const { left, right } = twoCatalogues(100_000);
  const tables = [left, right].map((table) =>
    [Object.keys(table[0]), ...table.map(Object.values)]
      .map((cells) => `${cells.join()}\n`)
      .join(''),
  );
  const { seconds, megabytes } = measureCommand('match', tables);
  return [finding('from file to file', seconds, 's'), atMost('peak', megabytes, 2000, 'MB')];
}

export const rows: Row[] = [
  {
    name: 'The smallest job of each command, beyond the start-up of bare Node',
    measure: measureStartUp,
  },
  { name: '`match`, 100,000 products of five columns against 100,000', measure: measureMatch },
  { name: '`link` on threads, 80,000 titles against 10,000', measure: measureThreads },
  { name: '`link` on one thread, against 100,000 titles', measure: measureRate },
  { name: 'Memory of `link` on two threads, against 100,000 titles', measure: measureMemory },
];
