// Answers correct a kind's log odds by a small logistic regression on its features. A penalty holds
// each correction near 0, so that one wrong answer does little harm.
import { compete } from '../base/compete.js';
import { type Evidence, type Feature, keyOf, type MappedJob } from '../base/kind.js';
import { improveWeights, sigmoid } from '../base/logistic.js';
import type { Answer, Reason } from '../base/types.js';

/** What is believed of each candidate pair, once the answers are in. */
export interface Beliefs {
  readonly probabilities: Float32Array;
  /** The candidates that an answer is about, or one about copies of their rows. */
  readonly answered: ReadonlyMap<number, boolean>;
  readonly vetoOf: (pair: number) => Reason | undefined;
  readonly lifted: ReadonlySet<Reason>;
}

const BIAS_PENALTY = 0.4;
/** Answers about doubtful pairs say little about clear ones. Without a cap, right answers can wreck a table. */
const MOST_CORRECTION = 2.5;
/** This many answers against sure pairs are no slips, and raise the cap by the odds of those pairs. */
const SURPRISES_TO_TRUST = 8;
const ANSWERED_LOG_ODDS = 40;

/** A veto is lifted for the whole list by this many yeses, and by as many again for each no. */
const YESES_TO_LIFT = 10;

function findAnswered(
  { jobRows, rowCount }: MappedJob,
  { left, right }: Evidence,
  answers: Iterable<Answer>,
): Map<number, boolean> {
  const verdicts = new Map<number, boolean>();
  const isAsked = new Uint8Array(rowCount);
  for (const answer of answers) {
    const [a, b] = [jobRows[answer.left], jobRows[answer.right]];
    if (!verdicts.has(keyOf(a, b))) verdicts.set(keyOf(a, b), answer.same);
    isAsked[Math.min(a, b)] = 1;
  }
  const answered = new Map<number, boolean>();
  for (let pair = 0; pair < left.length; pair++) {
    const same = isAsked[left[pair]] ? verdicts.get(keyOf(left[pair], right[pair])) : undefined;
    if (same !== undefined) answered.set(pair, same);
  }
  return answered;
}

/** The mean of a feature over the doubtful pairs. Measured from there, only the bias shifts them all. */
function centreOf({ values }: Feature, doubts: Float32Array): number {
  let [sum, total] = [0, 0];
  for (let pair = 0; pair < values.length; pair++) {
    if (Number.isNaN(values[pair])) continue;
    sum += doubts[pair] * values[pair];
    total += doubts[pair];
  }
  return sum / total;
}

/** Makes a function that corrects the evidence's log odds by some answered pairs. */
function createCorrector(
  job: MappedJob,
  evidence: Evidence,
): (answered: ReadonlyMap<number, boolean>) => Float32Array {
  const { features } = evidence;
  const before = compete(job, evidence, evidence.logOdds);
  const doubts = before.map((logOdds) => sigmoid(logOdds) * sigmoid(-logOdds));
  const centres = features.map((feature) => centreOf(feature, doubts));
  const penalties = [BIAS_PENALTY, ...features.map(({ penalty }) => penalty)];
  return (answered) => {
    const examples = Array.from(answered, ([pair, same]) => ({
      values: [1, ...features.map(({ values }, at) => values[pair] - centres[at] || 0)],
      label: Number(same),
      start: before[pair],
    }));
    let weights = penalties.map(() => 0);
    for (let step = 0; step < 20; step++) {
      const errors = examples.map(({ values, label, start }) => {
        const logOdds = values.reduce((sum, value, at) => sum + value * weights[at], start);
        // With the greatest curvature that there can be, a step never overshoots.
        return { values, error: label - sigmoid(logOdds), curvature: 0.25 };
      });
      weights = improveWeights(weights, errors, penalties);
    }
    const surprises = examples.map(({ label, start }) => (label ? -start : start));
    const surprise = surprises.sort((a, b) => b - a).at(SURPRISES_TO_TRUST - 1) ?? 0;
    const cap = Math.max(MOST_CORRECTION, surprise + 2);
    const corrections = new Float32Array(before.length).fill(weights[0]);
    features.forEach(({ values }, at) => {
      const [centre, weight] = [centres[at], weights[at + 1]];
      for (let pair = 0; pair < values.length; pair++)
        corrections[pair] += weight * (values[pair] - centre || 0);
    });
    return corrections.map(
      (correction, pair) => evidence.logOdds[pair] + Math.max(-cap, Math.min(cap, correction)),
    );
  };
}

export function createLearner(
  job: MappedJob,
  evidence: Evidence,
): (answers: Iterable<Answer>) => Beliefs {
  const { vetoes = [] } = evidence;
  // An ambiguous pair has a rival of its own, which no other answer takes away.
  const liftable = [...new Set(vetoes)].filter(
    (veto): veto is Reason => !!veto && veto !== 'ambiguous',
  );
  let correct: ReturnType<typeof createCorrector> | undefined;
  return (answers) => {
    const answered = findAnswered(job, evidence, answers);
    const count = (reason: Reason, wanted: boolean): number =>
      [...answered].filter(([pair, same]) => vetoes[pair] === reason && same === wanted).length;
    const lifted = new Set(
      liftable.filter(
        (reason) => count(reason, true) >= YESES_TO_LIFT * (1 + count(reason, false)),
      ),
    );
    const vetoOf = (pair: number): Reason | undefined => {
      const veto = vetoes.at(pair);
      return veto === undefined || lifted.has(veto) || answered.has(pair) ? undefined : veto;
    };
    // A no that a veto explains says nothing against the pairs that have none.
    const teaching = new Map([...answered].filter(([pair]) => vetoes[pair] === undefined));
    const logOdds =
      teaching.size > 0
        ? (correct ??= createCorrector(job, evidence))(teaching)
        : evidence.logOdds.slice();
    // A vetoed pair keeps its rank, but at even odds at best, so a twin takes no row from its true partner.
    vetoes.forEach((_, pair) => {
      if (vetoOf(pair) !== undefined) logOdds[pair] = Math.log(sigmoid(logOdds[pair]));
    });
    for (const [pair, same] of answered)
      logOdds[pair] = same ? ANSWERED_LOG_ODDS : -ANSWERED_LOG_ODDS;
    return {
      probabilities: compete(job, evidence, logOdds).map(sigmoid),
      answered,
      vetoOf,
      lifted,
    };
  };
}
