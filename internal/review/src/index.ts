export {
  downloadRows,
  unsureRows,
  type Download,
  type DownloadOptions,
} from './download/download-rows.js';
export { makeWay, outputHeader } from './download/output-header.js';
export { restoreDownload, type Restored } from './download/restore-download.js';
export type { List, RowAt } from './list.js';
export {
  DEFAULT_THRESHOLD,
  verdictOf,
  type Clash,
  type Pair,
  type Verdict,
} from './review/pair.js';
export { findHolders, type Holders, type IssuedPassword } from './review/holders.js';
export { answer, splitAll, splitOff, type Decision } from './review/decisions.js';
export { findDifferences } from './review/differences.js';
export { findFills, type Fill } from './review/find-fills.js';
export { findRows } from './review/find-rows.js';
export {
  countFilled,
  review,
  type Group,
  type Reason,
  type Review,
  type UnsurePair,
} from './review/review.js';
export { bestScores, countScores, STEPS_PER_UNIT } from './review/scores.js';
export { openAnswerSheet, type AnswerSheet, type SheetEntry } from './answers/answer-sheet.js';
export { AnswersError, type NumberedList } from './answers/read-pairs.js';
export { toRecords } from './answers/to-records.js';
