import type { EditCounts } from '@stringent/similarity';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount, formatDuration } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import { Checkbox, Segments } from '../../ui/choices.js';
import { TextField } from '../../ui/fields.js';
import { Figures } from '../../ui/Figures.js';
import { Message } from '../../ui/Message.js';
import { readNumber } from '../../ui/read-number.js';
import { useForm } from '../../ui/use-form.js';
import { TYPING_DELAY, useTask } from '../../ui/use-task.js';
import { CodeBlock } from '../CodeBlock.js';
import { TextSource } from '../TextSource.js';
import { compareCode } from './compare-code.js';
import type { CompareRequest, Comparison } from '../../jobs/compare-texts.js';
import { Edits } from './Edits.js';
import { LicensesButton } from './LicensesButton.js';
import { TwoColumns } from './TwoColumns.js';

const UNITS = { word: 'Words', line: 'Lines', grapheme: 'Characters', columns: 'Side by side' };

const INITIAL = {
  a: 'Pleese send the the invoice to Zoe Muller at our Zurich office by Friday.',
  b: 'Please send the invoices to Zoë Müller at our Zürich office by Monday!',
  by: 'word' as CompareRequest['by'],
  ignoreCase: false,
  ignoreWhitespace: false,
  maxDistance: '',
};

function figuresOf(counts: EditCounts, milliseconds: number): Record<string, string> {
  return {
    Distance: formatCount(counts.distance),
    Insertions: formatCount(counts.insertions),
    Deletions: formatCount(counts.deletions),
    Substitutions: formatCount(counts.substitutions),
    Time: formatDuration(milliseconds),
  };
}

function Scores({ scores }: Pick<Comparison, 'scores'>): VNode {
  if (scores.length === 0) {
    return <p class="hint">Similarity scores are shown for shorter texts.</p>;
  }
  return (
    <dl class="scores">
      {scores.map(([name, score]) => (
        <div key={name}>
          <dt class="code">{name}</dt>
          <dd>
            <progress value={score} aria-hidden /> {score.toFixed(2)}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Findings({ comparison }: { comparison: Comparison }): VNode {
  const { parts, rows, counts, scores, milliseconds } = comparison;
  return (
    <>
      {rows ? <TwoColumns rows={rows} /> : <Edits parts={parts} />}
      <div class="columns">
        <div class="stack">
          {counts.value && <Figures figures={figuresOf(counts.value, milliseconds)} />}
          {counts.value && (
            <p class="hint">The fewest edits of single characters, with nothing ignored.</p>
          )}
          {!counts.value && counts.error === undefined && (
            <Message tone="note">The texts are further apart than the maximum distance.</Message>
          )}
        </div>
        <Scores scores={scores} />
      </div>
    </>
  );
}

export function ComparePanel(): VNode {
  const [form, bind] = useForm(INITIAL);
  const request = useMemo(() => ({ ...form, maxDistance: readNumber(form.maxDistance) }), [form]);
  const { latest, running } = useTask(inWorker('compare'), request, TYPING_DELAY);
  const { value: comparison, error } = latest;
  // Preact skips an element that it has seen before, and these may hold whole documents.
  const [findings, code] = useMemo(
    () =>
      comparison
        ? [<Findings comparison={comparison} />, <CodeBlock lines={compareCode(comparison)} />]
        : [],
    [comparison],
  );
  const showLicenses = (older: string, newer: string): void => {
    bind('a').onChange(older);
    bind('b').onChange(newer);
  };
  return (
    <>
      <div class="columns">
        <TextSource label="First text" {...bind('a')} />
        <TextSource label="Second text" {...bind('b')} />
      </div>
      <LicensesButton onLoad={showLicenses} />
      <div class="field-row">
        <Segments label="Compare by" options={UNITS} {...bind('by')} />
        <TextField
          label="Maximum distance"
          numeric
          placeholder="No limit"
          error={comparison?.counts.error}
          {...bind('maxDistance')}
        />
      </div>
      <Checkbox label="Ignore case" {...bind('ignoreCase')} />
      <Checkbox label="Ignore white space" {...bind('ignoreWhitespace')} />
      <div class="well stack" aria-busy={running}>
        {error !== undefined && <Message tone="error">{error}</Message>}
        {findings}
      </div>
      {code}
    </>
  );
}
