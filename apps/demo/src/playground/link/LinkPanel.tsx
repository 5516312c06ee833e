import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, formatCount, formatScore } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import { Checkbox } from '../../ui/choices.js';
import { TextField } from '../../ui/fields.js';
import { Message } from '../../ui/Message.js';
import { readNumber } from '../../ui/read-number.js';
import { Scroller } from '../../ui/Scroller.js';
import { useForm } from '../../ui/use-form.js';
import { TYPING_DELAY, useTask } from '../../ui/use-task.js';
import { CodeBlock } from '../CodeBlock.js';
import { listItems } from '../list-items.js';
import { call, expression, importLine, literal, print } from '../source-code.js';
import { TextSource } from '../TextSource.js';
import type { Linked } from '../../jobs/link-lists.js';

const INITIAL = {
  left: `Norvik KT-200 electric kettle, 1.7 l
Norvik KT-350 glass kettle
Halden cordless drill 18V (2 batteries)
Crème brûlée torch
Garden hose, 25 m`,
  right: `KT350 Kettle, Glass - NORVIK
Halden 18 V Drill Driver, Cordless
NORVIK Kettle KT200 1.7L White
Kitchen torch for creme brulee
Halden 12 V Jigsaw`,
  minSimilarity: formatScore(0.2),
  oneToOne: true,
  byLine: false,
};

const MAX_SHOWN_PAIRS = 200;

function linkCode({ left, right, options }: Linked): string[] {
  const start = [
    importLine([options ? 'link' : 'scorePairs'], 'similarity'),
    '',
    `const ours = ${literal(left)};`,
    `const theirs = ${literal(right)};`,
    '',
  ];
  if (!options) {
    return [
      ...start,
      'for (const [line, score] of scorePairs(ours, theirs).entries()) {',
      `  ${print('ours[line]', literal('|'), 'theirs[line]', literal('|'), 'score.toFixed(2)')}`,
      '}',
    ];
  }
  return [
    ...start,
    `const pairs = ${call('link', expression('ours'), expression('theirs'), options)};`,
    'for (const { left, right, score } of pairs) {',
    `  ${print('ours[left]', literal('|'), 'theirs[right]', literal('|'), 'score.toFixed(2)')}`,
    '}',
  ];
}

function Pairs({ left, right, options, pairs }: Linked): VNode {
  return (
    <>
      <p>
        {formatCount(pairs.length)} of our {counted(left.length, 'item')}{' '}
        {options ? 'found a match' : 'got a score'}.
        {pairs.length > MAX_SHOWN_PAIRS && ` The first ${formatCount(MAX_SHOWN_PAIRS)} are shown.`}
      </p>
      <Scroller label="Links">
        <table>
          <thead>
            <tr>
              <th>Ours</th>
              <th>Theirs</th>
              <th class="number">Score</th>
            </tr>
          </thead>
          <tbody>
            {pairs.slice(0, MAX_SHOWN_PAIRS).map((pair) => (
              <tr key={pair.left}>
                <td class="wrapping">{left[pair.left]}</td>
                <td class="wrapping">{right[pair.right]}</td>
                <td class="number">{pair.score.toFixed(2)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

export function LinkPanel(): VNode {
  const [form, bind] = useForm(INITIAL);
  const request = useMemo(
    () => ({
      left: listItems(form.left),
      right: listItems(form.right),
      options: form.byLine
        ? undefined
        : { minSimilarity: readNumber(form.minSimilarity), oneToOne: form.oneToOne },
    }),
    [form],
  );
  const { latest, running } = useTask(inWorker('link'), request, TYPING_DELAY);
  const { value: linked, error } = latest;
  const code = useMemo(() => linked && <CodeBlock lines={linkCode(linked)} />, [linked]);
  return (
    <>
      <div class="columns">
        <TextSource label="Our list" hint="One item a line." {...bind('left')} />
        <TextSource label="Their list" hint="Rare words count for the most." {...bind('right')} />
      </div>
      <Checkbox label="Only score each line against the line beside it" {...bind('byLine')} />
      {form.byLine && error !== undefined && <Message tone="error">{error}</Message>}
      <div class="stack" hidden={form.byLine}>
        <div class="columns">
          <TextField
            label="Lowest score"
            numeric
            placeholder="None"
            hint="From 0 to 1."
            error={error}
            {...bind('minSimilarity')}
          />
        </div>
        <Checkbox label="Use each of their items at most once" {...bind('oneToOne')} />
      </div>
      <div class="well stack" aria-busy={running} hidden={error !== undefined}>
        {linked && <Pairs {...linked} />}
      </div>
      {code}
    </>
  );
}
