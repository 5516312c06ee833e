import { dedupeRecords, matchRecords } from '@stringent/record-match';

export default function mainJob(): unknown[] {
  const ours = [{ name: 'Norvik Kettle 1.7L NK170S' }, { name: 'Lumo LD40 Desk Lamp' }];
  const theirs = [{ title: 'Lumo LD-40 desk lamp' }, { title: 'NORVIK NK-170S kettle 1.7 l' }];
  const { pairs } = matchRecords(ours, theirs);
  const { groups } = dedupeRecords([...ours, { name: 'NORVIK kettle 1.7L NK170S' }]);
  return [pairs.map(({ left, right, verdict }) => [left, right, verdict]), groups];
}
