import { checkRow, checkThreshold, wrongType, wrongValue } from '../base/checks.js';
import type { Evidence, Kind, MappedJob } from '../base/kind.js';
import type { Answer, ColumnEvidence, ColumnPair, MatchResult, Question } from '../base/types.js';
import { latestAnswers, readAnswers } from './answers.js';
import { assign } from './assign.js';
import { orderQuestions } from './choose-questions.js';
import { group } from './group.js';
import { createLearner } from './learn.js';

/** What the search found. Every result that follows from it shares it. */
export interface Findings {
  readonly kind: Kind;
  readonly job: MappedJob;
  readonly evidence: Evidence;
  /** For each of the job's fields, its pairs of headings. */
  readonly columns: readonly (readonly ColumnPair[])[];
  readonly rowCounts: readonly number[];
}

/** With more of the listed pairs unsure than this, the rest are seldom to be trusted either. */
const MOST_UNSURE = 1 / 3;

function freezeAll<Item>(items: readonly Item[]): readonly Item[] {
  return Object.freeze(items.map((item) => Object.freeze(item)));
}

function explain(
  { job, evidence, columns, rowCounts }: Findings,
  left: number,
  right: number,
): ColumnEvidence[] {
  checkRow('left', left, rowCounts[0]);
  checkRow('right', right, rowCounts[rowCounts.length - 1]);
  const rows = [job.jobRows[left], job.jobRows[job.rightOffset + right]];
  const fields = rows.includes(-1) ? [] : evidence.explain(Math.min(...rows), Math.max(...rows));
  return columns.flatMap((pairs, field) => {
    const { comparison, weight } = fields.at(field) ?? { comparison: 'blank', weight: 0 };
    // Columns that were read as one share their weight. Adding 0 turns -0 into 0.
    const share = Math.round((100 * weight) / pairs.length) / 100 + 0;
    return pairs.map((pair) => ({ left: pair.left, right: pair.right, comparison, weight: share }));
  });
}

export function createResult(
  findings: Findings,
  firstAnswers: readonly Answer[],
  firstThreshold: number,
): MatchResult {
  const { kind, job, evidence, rowCounts } = findings;
  const learn = createLearner(job, evidence);
  const columns = freezeAll(findings.columns.flat());

  const decide = (given: readonly Answer[], threshold: number): MatchResult => {
    const answers = latestAnswers(job, given);
    const beliefs = learn(answers.values());
    const { pairs, groups, listOpen } = (job.isOneTable ? group : assign)({
      job,
      evidence,
      beliefs,
      answers,
      threshold,
    });
    let questions: Question[] | undefined;
    const result: MatchResult = {
      pairs: freezeAll(pairs),
      ...(groups && { groups: freezeAll(groups) }),
      kind: kind.name,
      columns,
      threshold,
      needsAnswers:
        pairs.filter(({ verdict }) => verdict === 'unsure').length > MOST_UNSURE * pairs.length,
      questions(count) {
        if (typeof count !== 'number') throw wrongType('count', 'a number', count);
        if (count < 0 || count !== Math.floor(count))
          throw wrongValue('count', 'a whole number or Infinity', count);
        questions ??= orderQuestions(listOpen(), job.isOneTable);
        return questions.slice(0, count).map((question) => ({ ...question }));
      },
      withAnswers: (more) => decide([...given, ...readAnswers(more, rowCounts)], threshold),
      withThreshold(other) {
        checkThreshold(other);
        return decide(given, other);
      },
      explain: (left, right) => explain(findings, left, right),
    };
    return Object.freeze(result);
  };
  return decide(firstAnswers, firstThreshold);
}
