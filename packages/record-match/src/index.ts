export type {
  Answer,
  ColumnEvidence,
  ColumnPair,
  DedupeOptions,
  DedupeResult,
  MatchErrorCause,
  MatchOptions,
  MatchResult,
  Question,
  Reason,
  RecordKind,
  RecordPair,
  Row,
} from './base/types.js';
export { dedupeRecords, matchRecords } from './records.js';
