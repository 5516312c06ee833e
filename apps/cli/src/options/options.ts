// What each command is told. `commands/` parses the arguments into these, and `run/` acts on them.
import type { RoundingMode } from '@stringent/double-format';
import type { RecordKind } from '@stringent/record-match';
import type { ChosenFormat } from '@stringent/tables';
import type { ScorerName } from './scorers.js';

export interface OutputOptions {
  output?: string;
  raw?: boolean;
}

/** Each holds a value for every file that the command reads, in order. */
export type ReadingOptions = {
  [Part in 'encoding' | 'separator' | 'headerRow' | 'sheet']?: ChosenFormat[Part][];
};

export function chosenFormat(options: ReadingOptions, file: number): ChosenFormat {
  return {
    encoding: options.encoding?.[file],
    separator: options.separator?.[file],
    headerRow: options.headerRow?.[file],
    sheet: options.sheet?.[file],
  };
}

export interface LinkCommandOptions extends OutputOptions, ReadingOptions {
  on?: string[];
  scorer?: ScorerName;
  fold?: boolean;
  minSimilarity?: number;
  maxDistance?: number;
  limit: number;
  oneToOne?: boolean;
  threads: number;
  queue?: string;
  wait: number;
}

export interface WorkerCommandOptions {
  queue: string;
  threads: number;
}

/** What `match` and `dedupe` share. */
export interface MatcherOptions extends OutputOptions, ReadingOptions {
  kind?: RecordKind;
  mustAgree?: string[];
  threshold?: number;
  unsure?: string;
  answers?: string[];
  ask?: number;
}

export interface MatchCommandOptions extends MatcherOptions {
  on?: string[];
  oneToOne?: boolean;
  unmatched?: string;
}

export interface DedupeOptions extends MatcherOptions {
  columns?: string[];
  unique?: boolean;
  passwords?: string;
}

export interface DiffOptions {
  by: 'line' | 'word' | 'grapheme';
  stat?: boolean;
  sideBySide?: boolean;
  ignoreCase?: boolean;
  ignoreWhitespace?: boolean;
  maxCells?: number;
  output?: string;
}

export interface FormatOptions extends OutputOptions {
  locale?: string;
  currency?: string;
  rounding: RoundingMode;
}

export const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'] as const;

export interface PolicyOptions {
  policy: string;
  list?: string[];
}

export interface NewPasswordOptions extends PolicyOptions, OutputOptions {
  count: number;
  length?: number;
}

export interface CheckPasswordOptions extends PolicyOptions {
  language: (typeof LANGUAGES)[number];
}

/** The exports of random-text. */
export const ALPHABETS = [
  'alphanumeric',
  'base58',
  'crockford32',
  'digits',
  'graphic',
  'hex',
  'letters',
  'lookAlikes',
  'lowercase',
  'printable',
  'safeSymbols',
  'symbols',
  'uppercase',
  'urlSafe',
] as const;

export interface RandomOptions extends OutputOptions {
  length: number;
  template?: string;
  check?: boolean;
  read?: boolean;
  alphabet?: (typeof ALPHABETS)[number];
  characters?: string;
  count: number;
  seed?: string;
}
