import { lowercase, randomText } from '@stringent/random-text';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button } from '../../ui/Button.js';
import { Checkbox, Chips } from '../../ui/choices.js';
import { TextField } from '../../ui/fields.js';
import { Figures } from '../../ui/Figures.js';
import { useForm } from '../../ui/use-form.js';
import { CodeBlock } from '../CodeBlock.js';
import { Result } from '../Result.js';
import { literal, print } from '../source-code.js';
import { CLASSES, INITIAL, runRandomForm } from './random-settings.js';

const HAS_SLIP = 'Not a code: it has a slip';

export function RandomPanel(): VNode {
  const [form, bind] = useForm(INITIAL);
  const [draw, setDraw] = useState(0);
  const { texts, read, figures, errors, code } = useMemo(() => runRandomForm(form), [form, draw]);
  const [ownText, setOwnText] = useState<string>();
  // Until the visitor types, the field holds the first code as a customer might write it.
  const typed = ownText ?? texts?.[0].replaceAll('-', ' ') ?? '';
  const readingCode = read ? [print(`read(${literal(typed)}) ?? ${literal(HAS_SLIP)}`)] : [];
  const drawAgain = (): void => {
    if (form.seed === '') setDraw(draw + 1);
    else bind('seed').onChange(randomText(6, lowercase));
  };
  return (
    <>
      <div class="columns">
        <div class="stack">
          <Chips
            label="Classes of characters"
            options={CLASSES.map(({ label }) => label)}
            error={errors.classes}
            {...bind('classes')}
          />
          <TextField
            label="A class of your own"
            placeholder="Any characters, emoji too"
            error={errors.extra}
            {...bind('extra')}
          />
          <Checkbox label="Leave out look-alikes, such as 0 and O" {...bind('noLookAlikes')} />
          <TextField
            label="Template"
            code
            placeholder="None"
            hint="Each # is drawn. Leave it blank to give a length."
            error={errors.template}
            {...bind('template')}
          />
          {form.template !== '' && (
            <Checkbox label="Make the last # a check character" {...bind('hasCheck')} />
          )}
          <div class="field-row">
            {form.template === '' && (
              <TextField label="Length" numeric error={errors.length} {...bind('length')} />
            )}
            {(form.template === '' || !form.hasCheck) && (
              <TextField
                label="Fewest of each class"
                numeric
                placeholder="0"
                error={errors.minimum}
                {...bind('minimum')}
              />
            )}
          </div>
          <TextField
            label="Seed"
            placeholder="None: secure randomness"
            hint="A seed gives the same text every time. It is for tests, not secrets."
            {...bind('seed')}
          />
        </div>
        <div class="well stack">
          <Result label="Random text">{texts?.join('\n')}</Result>
          {figures && <Figures figures={figures} />}
          <div class="actions">
            <Button kind="primary" disabled={!texts} onClick={drawAgain}>
              Draw again
            </Button>
          </div>
          {read && (
            <>
              <TextField
                label="Type a code back"
                code
                hint="Leave out the prefix, change a character, or swap two."
                value={typed}
                onChange={setOwnText}
              />
              <Result label="Read as">{read(typed) ?? HAS_SLIP}</Result>
            </>
          )}
        </div>
      </div>
      {texts && <CodeBlock lines={[...code, ...readingCode]} />}
    </>
  );
}
