import {
  DEFAULT_THRESHOLD,
  type Pair,
  countScores,
  STEPS_PER_UNIT,
  verdictOf,
} from '@stringent/review';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, formatScore } from '../../format.js';
import type { Binding } from '../../ui/use-form.js';

const toStep = (score: number): number => Math.round(score * STEPS_PER_UNIT);

/** The scale reaches this far under the default threshold even if no score does. */
const MIN_REACH = 20;

interface HistogramProps {
  counts: readonly number[];
  firstStep: number;
  thresholdStep: number;
}

function Histogram({ counts, firstStep, thresholdStep }: HistogramProps): VNode {
  const tallest = Math.max(1, ...counts);
  const bars = counts.map((count, step) => {
    // On a linear scale one tall bar would flatten the few doubtful matches that matter most.
    const height = Math.log1p(count) / Math.log1p(tallest);
    const side = step < thresholdStep ? 'below' : 'above';
    return (
      count > 0 && (
        <rect key={step} class={side} x={step + 0.1} y={1 - height} width={0.8} height={height}>
          <title>{`${formatScore(step / STEPS_PER_UNIT)}: ${counted(count, 'match', 'matches')}`}</title>
        </rect>
      )
    );
  });
  return (
    <svg
      class="histogram"
      role="img"
      aria-label="Histogram of the scores of the matches"
      viewBox={`${firstStep} 0 ${STEPS_PER_UNIT - firstStep} 1`}
      preserveAspectRatio="none"
    >
      <rect class="taken" x={thresholdStep} width={STEPS_PER_UNIT - thresholdStep} height={1} />
      {bars}
      <line x1={thresholdStep} x2={thresholdStep} y1={0} y2={1} />
    </svg>
  );
}

interface Props extends Binding<number> {
  pairs: readonly Pair[];
}

export function Threshold({ pairs, value, onChange }: Props): VNode {
  const counts = useMemo(() => countScores(pairs), [pairs]);
  const lowest = counts.findIndex(
    (count, step) => count > 0 || step >= toStep(DEFAULT_THRESHOLD) - MIN_REACH,
  );
  const firstStep = Math.min(lowest, toStep(value));
  const linked = pairs.reduce(
    (count, pair) => count + Number(verdictOf(pair, value) === 'same'),
    0,
  );
  return (
    <div class="threshold">
      <div class="spread">
        <span>
          <label for="threshold">Threshold</label> <strong>{formatScore(value)}</strong>
        </span>
        <span class="hint">{counted(linked, 'match', 'matches')} at or above it (log scale)</span>
      </div>
      <Histogram counts={counts} firstStep={firstStep} thresholdStep={toStep(value)} />
      <input
        id="threshold"
        type="range"
        min={firstStep / STEPS_PER_UNIT}
        max={1}
        step={1 / STEPS_PER_UNIT}
        value={value}
        aria-valuetext={formatScore(value)}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <div class="spread hint">
        <span>{formatScore(firstStep / STEPS_PER_UNIT)} · more matches</span>
        <span>surer matches · {formatScore(1)}</span>
      </div>
    </div>
  );
}
