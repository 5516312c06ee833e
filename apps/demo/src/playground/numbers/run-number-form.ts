import {
  createParser,
  createPatternFormatter,
  exactDecimal,
  type ParserOptions,
} from '@stringent/double-format';
import { attempt } from '../../attempt.js';
import { call, expression, importLine, present, print } from '../source-code.js';
import {
  readFormatting,
  type Formatting,
  type NumberErrors,
  type NumberForm,
} from './number-settings.js';

/** What is `undefined` could not be worked out, and `errors` says why. */
export interface NumberResult {
  value: number | string | undefined;
  text: string | undefined;
  exact: string | undefined;
  typed: string;
  parsed: string | undefined;
  errors: NumberErrors;
  code: string[] | undefined;
}

/** The parser reads what the formatter writes, so it takes the same pattern and locale. */
function parserOptions({ pattern, options }: Formatting, lenient: boolean): ParserOptions {
  const { locale, symbols, currency, localeGrouping } = options;
  return { pattern, locale, symbols, currency, localeGrouping, lenient: lenient || undefined };
}

function exampleFor({ format, pattern, options: { locale, symbols } }: Formatting): string {
  const plain = attempt(() => createPatternFormatter('#,##0.0', { locale, symbols })).value;
  return (pattern === undefined ? plain : format)?.(1234.5) ?? '';
}

function numberCode(
  form: NumberForm,
  formatting: Formatting,
  { value, exact, typed, parsed }: Omit<NumberResult, 'code'>,
): string[] {
  const { pattern, options } = formatting;
  const symbols = options.symbols && expression(call('cldrSymbols', form.locale.trim()));
  const creator = pattern === undefined ? 'createFormatter' : 'createPatternFormatter';
  const parameters = [...present([pattern]), { ...options, symbols }];
  const parses = parsed !== undefined;
  const parser = call('createParser', { ...parserOptions(formatting, form.lenient), symbols });
  const method = form.isDecimal ? 'parseDecimal' : 'parse';
  return present([
    importLine(
      [creator, parses && 'createParser', exact !== undefined && 'exactDecimal'],
      'double-format',
    ),
    symbols && importLine(['cldrSymbols'], 'double-format/locales'),
    '',
    `const format = ${call(creator, ...parameters)};`,
    print(call('format', value)),
    exact !== undefined && print(call('exactDecimal', value)),
    parses && `\nconst parser = ${parser};`,
    parses && print(call(`parser.${method}`, typed)),
  ]);
}

export function runNumberForm(form: NumberForm): NumberResult {
  const formatting = readFormatting(form);
  const { format } = formatting;
  // The number is read as JavaScript would read it, whatever the locale.
  const { value, error } = attempt(() =>
    form.isDecimal ? form.value.trim() : createParser().parse(form.value),
  );
  const text = attempt(() => (value === undefined ? undefined : format?.(value)));
  const typed = form.typed ?? exampleFor(formatting);
  const parsed = attempt(() => {
    if (!format) return undefined;
    const parser = createParser(parserOptions(formatting, form.lenient));
    if (form.isDecimal) return parser.parseDecimal(typed);
    const number = parser.parse(typed);
    return Object.is(number, -0) ? '-0' : String(number);
  });
  const result = {
    value,
    text: text.value,
    exact: typeof value === 'number' && Number.isFinite(value) ? exactDecimal(value) : undefined,
    typed,
    parsed: parsed.value,
    errors: { ...formatting.errors, value: error ?? text.error, typed: parsed.error },
  };
  return {
    ...result,
    code: text.value === undefined ? undefined : numberCode(form, formatting, result),
  };
}
