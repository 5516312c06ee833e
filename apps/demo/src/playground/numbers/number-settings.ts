import {
  createFormatter,
  createPatternFormatter,
  type DecimalFormatter,
  type FormatterOptions,
  type Notation,
  type PatternFormatterOptions,
  type RoundFrom,
  type RoundingMode,
  type Symbols,
} from '@stringent/double-format';
import { cldrSymbols } from '@stringent/double-format/locales';
import { attempt } from '../../attempt.js';
import { readNumber } from '../../ui/read-number.js';
import { buildInStages } from '../build-in-stages.js';

export const INITIAL = {
  value: '12345678901234567.895',
  isDecimal: true,
  mode: 'pattern' as 'notation' | 'pattern',
  notation: 'plain' as Notation,
  maxPrecision: '9',
  minFractionDigits: '',
  groupThousands: true,
  pattern: '#,##0.00 ¤',
  currency: 'EUR',
  roundingIncrement: '',
  currencyDigits: false,
  localeGrouping: false,
  roundingMode: 'halfEven' as RoundingMode,
  roundFrom: 'default' as RoundFrom | 'default',
  locale: 'de',
  usesTable: false,
  /** Until the user types, the field holds an example in the chosen format. */
  typed: undefined as string | undefined,
  lenient: true,
};

export type NumberForm = typeof INITIAL;

export type NumberErrors = Partial<Record<keyof NumberForm, string | undefined>>;

export interface Formatting {
  format: DecimalFormatter | undefined;
  errors: NumberErrors;
  /** Absent for a notation. */
  pattern: string | undefined;
  options: Partial<FormatterOptions> & PatternFormatterOptions;
}

const optional = (text: string): string | undefined => text.trim() || undefined;

/** If the table lacks the locale, `locale` is given instead, and the formatter says what is wrong. */
function localeOptions(form: NumberForm): { locale?: string | undefined; symbols?: Symbols } {
  const locale = optional(form.locale);
  const symbols = form.usesTable && locale && attempt(() => cldrSymbols(locale)).value;
  return symbols ? { symbols } : { locale };
}

/** Only what differs from the library's defaults is passed, so that the code shows no more. */
function roundingOptions({ roundingMode, roundFrom }: NumberForm): PatternFormatterOptions {
  return {
    roundingMode: roundingMode === 'halfEven' ? undefined : roundingMode,
    roundFrom: roundFrom === 'default' ? undefined : roundFrom,
  };
}

function fromNotation(form: NumberForm): Formatting {
  const { notation, groupThousands } = form;
  const { value, options, errors } = buildInStages(
    (all: FormatterOptions) => createFormatter(all),
    {
      notation: { notation, groupThousands, ...roundingOptions(form) },
      maxPrecision: { maxPrecision: readNumber(form.maxPrecision) },
      minFractionDigits: { minFractionDigits: readNumber(form.minFractionDigits) },
      locale: localeOptions(form),
    },
  );
  return { format: value, errors, pattern: undefined, options };
}

function fromPattern(form: NumberForm): Formatting {
  // The pattern comes late, since one with ¤ cannot work without a currency.
  const { value, options, errors } = buildInStages(
    ({ pattern = '0', ...rest }: PatternFormatterOptions & { pattern?: string }) =>
      createPatternFormatter(pattern, rest),
    {
      locale: {
        ...localeOptions(form),
        ...roundingOptions(form),
        localeGrouping: form.localeGrouping || undefined,
      },
      currency: {
        currency: optional(form.currency),
        currencyDigits: form.currencyDigits || undefined,
      },
      pattern: { pattern: form.pattern },
      roundingIncrement: { roundingIncrement: readNumber(form.roundingIncrement) },
    },
  );
  const { pattern, ...rest } = options;
  return { format: value, errors, pattern, options: rest };
}

export function readFormatting(form: NumberForm): Formatting {
  return form.mode === 'notation' ? fromNotation(form) : fromPattern(form);
}

/** The value in each notation, under the form's other settings. */
export function formatInEach(
  notations: readonly Notation[],
  form: NumberForm,
  value: number | string,
): Record<string, string> {
  return Object.fromEntries(
    notations.map((notation) => [
      notation,
      attempt(() => fromNotation({ ...form, notation }).format?.(value)).value ?? '–',
    ]),
  );
}
