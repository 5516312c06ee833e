export {
  downloadRows,
  matchedRows,
  passwordRows,
  unmatchedRows,
  type Download,
  type DownloadOptions,
} from './download/download-rows.js';
export { addedColumns, makeWay, type AddedColumn } from './download/output-header.js';
export { restoreDownload, wordRestoreNotice, type Restored } from './download/restore-download.js';
export { countFilled, type List } from './list.js';
export {
  consultOnList,
  consultOnTwoLists,
  listAnswers,
  type Findings,
  type UnsurePair,
} from './review/consult.js';
export {
  answer,
  isAboutMatching,
  isRestored,
  splitAll,
  splitOff,
  type Decision,
} from './review/decisions.js';
export { findDifferences } from './review/differences.js';
export { findRows } from './review/find-rows.js';
export { findHolders, handOver, type Holders, type IssuedPassword } from './review/holders.js';
export { findDropped, findSources } from './review/kept-values.js';
export { planJoin, review, type Group, type Review } from './review/review.js';
export { bestScores, countScores, STEPS_PER_UNIT } from './review/scores.js';
export { openAnswerSheet, type AnswerSheet, type SheetEntry } from './answers/answer-sheet.js';
export { readAnswerTable, type NumberedList } from './answers/read-pairs.js';
export { toRecords } from './answers/to-records.js';
