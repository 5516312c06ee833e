import {
  createAutocomplete,
  type TextRange,
  type UpdatableAutocomplete,
} from '@stringent/similarity';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { attempt } from '../../attempt.js';
import { counted, formatCount } from '../../format.js';
import { Checkbox } from '../../ui/choices.js';
import { TextField } from '../../ui/fields.js';
import { useForm } from '../../ui/use-form.js';
import { CodeBlock } from '../CodeBlock.js';
import { listItems } from '../list-items.js';
import { call, expression, importLine, literal, print } from '../source-code.js';
import { TextSource } from '../TextSource.js';

const PLACES = `São Paulo, Brazil
Saint Paul, United States
New York City, United States
York, United Kingdom
Newcastle upon Tyne, United Kingdom
New Delhi, India
Łódź, Poland
Zürich, Switzerland
Côte d’Azur, France
Αθήνα, Ελλάδα
서울, 대한민국`;

function Highlighted({ text, ranges }: { text: string; ranges: readonly TextRange[] }): VNode {
  return (
    <>
      {ranges.map(({ start, end }, index) => (
        <>
          {text.slice(index === 0 ? 0 : ranges[index - 1].end, start)}
          <mark>{text.slice(start, end)}</mark>
        </>
      ))}
      {text.slice(ranges.at(-1)?.end ?? 0)}
    </>
  );
}

const INITIAL = {
  list: PLACES,
  query: 'untied york',
  typos: true,
  scattered: true,
  only: '',
  favoured: '',
};

const MOST_SHOWN = 10;

/** Every match that is counted is also highlighted, which takes time. */
const MOST_COUNTED = 1000;

function searchCode(itemsCode: string, form: typeof INITIAL): string[] {
  const { query, typos, scattered, only, favoured } = form;
  const has = (text: string): string =>
    `item.toLowerCase().includes(${literal(text.toLowerCase())})`;
  const filter = only === '' ? undefined : expression(`(item) => ${has(only)}`);
  const boost = favoured === '' ? undefined : expression(`(item) => (${has(favoured)} ? 2 : 1)`);
  return [
    importLine(['createAutocomplete'], 'similarity'),
    '',
    itemsCode,
    '// When the list changes, complete.update(items) reads only the new items.',
    `const found = ${call('complete', query, { typos, scattered, filter, boost })};`,
    'for (const { item, matches } of found) {',
    '  const ranges = matches[0]?.ranges ?? [];',
    '  const marked = ranges.map(({ start, end }) => item.slice(start, end));',
    `  ${print('item', literal('|'), "marked.join(', ')")}`,
    '}',
  ];
}

function describeCount(count: number): string {
  if (count === 0) return 'Nothing matches.';
  const matches = counted(Math.min(count, MOST_COUNTED), 'match', 'matches');
  if (count <= MOST_SHOWN) return `${matches}.`;
  return `The best ${formatCount(MOST_SHOWN)} of ${count > MOST_COUNTED ? 'over ' : ''}${matches}.`;
}

export function SearchPanel(): VNode {
  const [form, bind] = useForm(INITIAL);
  const { list, query, typos, scattered, only, favoured } = form;
  const lastIndex = useRef<UpdatableAutocomplete<string>>(undefined);
  // All that grows with the list is made once for it, and not on each key of the query.
  const { index, itemsCode, source } = useMemo(() => {
    const items = listItems(list);
    return {
      index: attempt(
        () => (lastIndex.current = lastIndex.current?.update(items) ?? createAutocomplete(items)),
      ),
      itemsCode: `const complete = ${call('createAutocomplete', items)};`,
      source: <TextSource label="List" hint="One item a line." {...bind('list')} />,
    };
  }, [list]);
  const has = (item: string, text: string): boolean =>
    item.toLowerCase().includes(text.toLowerCase());
  const { value: found, error } = attempt(() =>
    index.value?.(query, {
      limit: MOST_COUNTED + 1,
      typos,
      scattered,
      filter: only === '' ? undefined : (item) => has(item, only),
      boost: favoured === '' ? undefined : (item) => (has(item, favoured) ? 2 : 1),
    }),
  );
  return (
    <>
      <div class="columns">
        <div class="stack">
          {source}
          <TextField label="Only items that contain" {...bind('only')} />
          <TextField label="Favour items that contain" {...bind('favoured')} />
        </div>
        <div class="well stack">
          <TextField
            label="Search"
            hint="Type words in any order. Case and accents do not matter."
            error={index.error ?? error}
            {...bind('query')}
          />
          <Checkbox label="Forgive typos" {...bind('typos')} />
          <Checkbox label="Match letters that lie apart" {...bind('scattered')} />
          <p class="hint" aria-live="polite">
            {found && describeCount(found.length)}
          </p>
          <ol class="found" aria-label="Results">
            {found?.slice(0, MOST_SHOWN).map(({ item, index: place, matches }) => (
              <li key={place}>
                <Highlighted text={item} ranges={matches.at(0)?.ranges ?? []} />
              </li>
            ))}
          </ol>
        </div>
      </div>
      {found && <CodeBlock lines={searchCode(itemsCode, form)} />}
    </>
  );
}
