import type { Notation } from '@stringent/double-format';
import type { VNode } from 'preact';
import { Checkbox, Segments } from '../../ui/choices.js';
import { SelectField, TextField } from '../../ui/fields.js';
import { Terms } from '../../ui/Terms.js';
import { useForm, type Binding } from '../../ui/use-form.js';
import { CodeBlock } from '../CodeBlock.js';
import { Result } from '../Result.js';
import { formatInEach, INITIAL } from './number-settings.js';
import { runNumberForm } from './run-number-form.js';

const MODES = { pattern: 'DecimalFormat pattern', notation: 'Notation' };

const PATTERN_HINT =
  'Excel’s and Numeral’s patterns, such as "$"0, [Red], _) and $0,0.00, look alike but mean something else here. Use numfmt for those, and Intl for 1.2K.';

const NOTATIONS = {
  plain: 'Plain',
  mixed: 'Mixed, as Java prints',
  scientific: 'Scientific',
  engineering: 'Engineering',
  si: 'SI prefixes',
};

/** "Up" has Java's meaning, away from zero, and each mode that Java has goes by its name there. */
const ROUNDING_MODES = {
  halfEven: 'Half even (HALF_EVEN)',
  halfExpand: 'Half up (HALF_UP)',
  halfTrunc: 'Half down (HALF_DOWN)',
  expand: 'Up (UP)',
  trunc: 'Down (DOWN)',
  ceil: 'Ceiling (CEILING)',
  floor: 'Floor (FLOOR)',
  halfCeil: 'Half ceiling',
  halfFloor: 'Half floor',
};

const ROUND_FROM = {
  default: 'The library’s default',
  shortest: 'The shortest digits',
  exact: 'The exact value',
  exactTies: 'Shortest, with exact ties',
};

type TextName =
  | 'value'
  | 'maxPrecision'
  | 'minFractionDigits'
  | 'pattern'
  | 'currency'
  | 'roundingIncrement'
  | 'locale';

export function NumberPanel(): VNode {
  const [form, bind] = useForm(INITIAL);
  const { value, text, exact, typed, parsed, errors, code } = runNumberForm(form);
  const textField = (name: TextName): Binding<string> & { error: string | undefined } => ({
    ...bind(name),
    error: errors[name],
  });
  return (
    <>
      <div class="columns">
        <div class="stack">
          <TextField label="Number" code {...textField('value')} />
          <Checkbox
            label="Pass it as an exact decimal string, as from a server"
            {...bind('isDecimal')}
          />
          <Segments label="Describe the format by" options={MODES} {...bind('mode')} />
          {form.mode === 'notation' ? (
            <>
              <SelectField label="Style" options={NOTATIONS} {...bind('notation')} />
              <div class="field-row">
                <TextField
                  label="Significant digits"
                  numeric
                  placeholder="All"
                  {...textField('maxPrecision')}
                />
                <TextField
                  label="Fewest decimals"
                  numeric
                  placeholder="0"
                  {...textField('minFractionDigits')}
                />
              </div>
              <Checkbox label="Group thousands" {...bind('groupThousands')} />
            </>
          ) : (
            <>
              <TextField label="Pattern" code hint={PATTERN_HINT} {...textField('pattern')} />
              <div class="field-row">
                <TextField
                  label="Currency"
                  hint="For a pattern with ¤."
                  {...textField('currency')}
                />
                <TextField
                  label="Rounding increment"
                  numeric
                  placeholder="1"
                  hint="With two decimals, 5 rounds to 0.05."
                  {...textField('roundingIncrement')}
                />
              </div>
              <Checkbox label="The currency sets the decimals" {...bind('currencyDigits')} />
              <Checkbox label="The locale sets the groups" {...bind('localeGrouping')} />
            </>
          )}
          <div class="field-row">
            <SelectField
              label="Rounding"
              hint="As in Java, up is away from zero."
              options={ROUNDING_MODES}
              {...bind('roundingMode')}
            />
            <SelectField label="Round from" options={ROUND_FROM} {...bind('roundFrom')} />
          </div>
          <TextField
            label="Locale"
            placeholder="None"
            hint="Such as fr, hi-IN or ar-EG."
            {...textField('locale')}
          />
          <Checkbox
            label="Take the locale’s symbols from the package, not the browser"
            {...bind('usesTable')}
          />
        </div>
        <div class="well stack">
          <Result label="Formatted" large>
            {text}
          </Result>
          {form.mode === 'notation' && value !== undefined && (
            <Terms terms={formatInEach(Object.keys(NOTATIONS) as Notation[], form, value)} />
          )}
          {exact !== undefined && <Result label="What the double holds exactly">{exact}</Result>}
          <TextField
            label="Parse a number as typed in this locale"
            code
            error={errors.typed}
            {...bind('typed')}
            value={typed}
          />
          <Checkbox label="Lenient, as for a form field" {...bind('lenient')} />
          <Result label="Parsed">{parsed}</Result>
        </div>
      </div>
      {code && <CodeBlock lines={code} />}
    </>
  );
}
