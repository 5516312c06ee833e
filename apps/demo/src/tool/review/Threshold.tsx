import type { RecordPair } from '@stringent/record-match';
import { countScores, STEPS_PER_UNIT } from '@stringent/review';
import type { VNode } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { counted, formatScore } from '../../format.js';
import type { Binding } from '../../ui/use-form.js';

const toStep = (score: number): number => Math.round(score * STEPS_PER_UNIT);

/** Under this nearly every pair would be a match. */
const FIRST_STEP = 10;

interface HistogramProps {
  counts: readonly number[];
  thresholdStep: number;
}

function Histogram({ counts, thresholdStep }: HistogramProps): VNode {
  const tallest = Math.max(1, ...counts);
  const bars = counts.map((count, step) => {
    // On a linear scale one tall bar would flatten the few doubtful matches that matter most.
    const height = Math.log1p(count) / Math.log1p(tallest);
    const side = step < thresholdStep ? 'below' : 'above';
    return (
      count > 0 &&
      step >= FIRST_STEP && (
        <rect key={step} class={side} x={step + 0.1} y={1 - height} width={0.8} height={height}>
          <title>{`${formatScore(step / STEPS_PER_UNIT)}: ${counted(count, 'pair')}`}</title>
        </rect>
      )
    );
  });
  return (
    <svg
      class="histogram"
      role="img"
      aria-label="Histogram of the probabilities of the pairs"
      viewBox={`${FIRST_STEP} 0 ${STEPS_PER_UNIT - FIRST_STEP} 1`}
      preserveAspectRatio="none"
    >
      <rect class="taken" x={thresholdStep} width={STEPS_PER_UNIT - thresholdStep} height={1} />
      {bars}
      <line x1={thresholdStep} x2={thresholdStep} y1={0} y2={1} />
    </svg>
  );
}

interface Props extends Binding<number> {
  pairs: readonly RecordPair[];
}

export function Threshold({ pairs, value, onChange }: Props): VNode {
  const counts = useMemo(() => countScores(pairs), [pairs]);
  const id = useId();
  return (
    <div class="threshold">
      <div class="spread">
        <span>
          <label for={id}>Threshold</label> <strong>{formatScore(value)}</strong>
        </span>
        <span class="hint">Pairs by probability (log scale)</span>
      </div>
      <Histogram counts={counts} thresholdStep={toStep(value)} />
      <input
        id={id}
        type="range"
        min={FIRST_STEP / STEPS_PER_UNIT}
        max={1}
        step={1 / STEPS_PER_UNIT}
        value={value}
        aria-valuetext={formatScore(value)}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <div class="spread hint">
        <span>{formatScore(FIRST_STEP / STEPS_PER_UNIT)} · more matches</span>
        <span>surer matches · {formatScore(1)}</span>
      </div>
    </div>
  );
}
