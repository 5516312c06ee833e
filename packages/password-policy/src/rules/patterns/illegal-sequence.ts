import { mistake } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import {
  arrayOf,
  keyOf,
  nonEmpty,
  optional,
  readFlag,
  readString,
} from '../../arguments/readers.js';
import { countCodePoints } from '../../text/code-points.js';
import { combiningSequences, normalize, type Normalization } from '../../text/normalize.js';
import { countFrom } from '../counts.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { refuseFound } from '../run-checks.js';
import { findRun, linkSteps } from './find-run.js';
import { SEQUENCES, type Row } from './sequences.js';
import type { SequenceName } from '../../types.js';

/** No `length` (5) characters in a row step along a named `sequence`, or along your own `rows`. */
export interface IllegalSequenceRule extends RuleLabels {
  type: 'illegalSequence';
  sequence?: SequenceName | undefined;
  /** Each row is a string, or equally long strings that may mix, such as `['abc', 'ABC']`. */
  rows?: readonly (string | readonly string[])[] | undefined;
  length?: number | undefined;
  /** Joins each row's ends, so that `901` is a run. */
  wrap?: boolean | undefined;
}

export interface Settings {
  sequence: SequenceName | undefined;
  rows: Row[] | undefined;
  length: number;
  wrap: boolean;
}

function readRow(value: unknown, name: string): Row {
  const readLayer = nonEmpty(readString);
  if (typeof value === 'string') return [readLayer(value, name)];
  return nonEmpty(arrayOf(readLayer))(value, name);
}

/** Normalizes step by step, so that a character which expands does not shift those after it. */
function splitLayer(layer: string, form: Normalization): string[] {
  return combiningSequences(layer)
    .flatMap((part) => (countCodePoints(normalize(part, form)) === 1 ? [part] : [...part]))
    .map((step) => normalize(step, form));
}

function checkRow(row: Row, name: string, form: Normalization): void {
  const lengths = row.map((layer) => splitLayer(layer, form).length);
  if (lengths.every((length) => length === lengths[0])) return;
  throw mistake(
    RangeError,
    name,
    `must be strings of one length, got lengths ${lengths.join(', ')}`,
  );
}

export const illegalSequence: RuleDefinition<Settings> = {
  read(options, path, _readRules, form) {
    const settings = readFields(options, path, {
      sequence: optional(keyOf(SEQUENCES)),
      rows: optional(nonEmpty(arrayOf(readRow))),
      length: optional(countFrom(2), 5),
      wrap: readFlag,
    });
    if ((settings.sequence === undefined) === (settings.rows === undefined)) {
      throw mistake(TypeError, path, 'must have either sequence or rows');
    }
    settings.rows?.forEach((row, index) => checkRow(row, `${path}.rows[${index}]`, form));
    return settings;
  },
  compile({ sequence, rows = [], length, wrap }, { form, issue }) {
    const named = sequence && SEQUENCES[sequence];
    // A named sequence is not normalized: NFKC would put `a` among the digits, by way of `ª`.
    const layers = (named?.rows ?? rows).map((row) =>
      row.map((layer) => splitLayer(layer, named ? 'none' : form)),
    );
    const steps = linkSteps(layers, wrap);
    const illegal = issue(named?.code ?? 'ILLEGAL_SEQUENCE');
    return refuseFound(illegal, (text) => findRun(text, steps, length));
  },
};
