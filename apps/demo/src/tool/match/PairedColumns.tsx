import type { VNode } from 'preact';
import type { OpenedList } from '../../jobs/open-list.js';
import type { Pairing } from '../../jobs/search.js';
import { Button } from '../../ui/Button.js';
import { Checkbox } from '../../ui/choices.js';
import { SelectField } from '../../ui/fields.js';
import type { Binding } from '../../ui/use-form.js';
import { columnLabels } from '../rows/names.js';
import { Part } from '../rows/Part.js';

interface Props extends Binding<readonly Pairing[] | undefined> {
  lists: readonly OpenedList[];
  /** Whether the pairs are the user's own, and not the matcher's. */
  isChosen: boolean;
}

export function PairedColumns({ lists, isChosen, value = [], onChange }: Props): VNode {
  const options = lists.map((list) => Object.fromEntries(columnLabels(list).entries()));
  const edit = (place: number, edited: Partial<Pairing>): void =>
    onChange(value.with(place, { ...value[place], ...edited }));
  const add = (): void => {
    const [left, right] = (['left', 'right'] as const).map((side, at) => {
      const { filled } = lists[at].columns;
      return filled.find((column) => !value.some((pair) => pair[side] === column)) ?? 0;
    });
    onChange([...value, { left, right }]);
  };
  return (
    <Part title="Paired columns">
      <ul class="pairings">
        {value.map((pair, place) => (
          <li key={place} aria-label={`Pair ${place + 1}`} data-place tabIndex={-1}>
            {(['left', 'right'] as const).map((side, at) => (
              <SelectField
                key={side}
                label={at === 0 ? 'In the first list' : 'In the second list'}
                options={options[at]}
                value={String(pair[side])}
                onChange={(column) => edit(place, { [side]: Number(column) })}
              />
            ))}
            <Checkbox
              label="Must agree"
              value={pair.mustAgree ?? false}
              onChange={(mustAgree) => edit(place, { mustAgree })}
            />
            <Button kind="small" onClick={() => onChange(value.toSpliced(place, 1))}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <div class="actions hint">
        <Button kind="small" onClick={add}>
          Add a pair
        </Button>
        {isChosen ? (
          <Button kind="small" onClick={() => onChange(undefined)}>
            Leave it to the matcher
          </Button>
        ) : (
          `The matcher pairs the columns by their headings and values${value.length > 0 ? '' : ', once you match the lists'}.`
        )}
      </div>
    </Part>
  );
}
