import { createAutocomplete, type TextRange } from '@stringent/similarity';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { attempt } from '../../attempt.js';
import { Checkbox } from '../../ui/choices.js';
import { TextField } from '../../ui/fields.js';
import { useForm } from '../../ui/use-form.js';
import { CodeBlock } from '../CodeBlock.js';
import { listItems } from '../list-items.js';
import { call, importLine, literal, print } from '../source-code.js';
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

function searchCode(items: string[], query: string, typos: boolean): string[] {
  return [
    importLine(['createAutocomplete'], 'similarity'),
    '',
    `const complete = ${call('createAutocomplete', items)};`,
    `for (const { item, matches } of ${call('complete', query, { typos })}) {`,
    '  const ranges = matches[0]?.ranges ?? [];',
    '  const marked = ranges.map(({ start, end }) => item.slice(start, end));',
    `  ${print('item', literal('|'), "marked.join(', ')")}`,
    '}',
  ];
}

export function SearchPanel(): VNode {
  const [{ list, query, typos }, bind] = useForm({
    list: PLACES,
    query: 'untied york',
    typos: true,
  });
  const items = useMemo(() => listItems(list), [list]);
  const index = useMemo(() => attempt(() => createAutocomplete(items)), [items]);
  const { value: found, error } = attempt(() => index.value?.(query, { typos }));
  return (
    <>
      <div class="columns">
        <TextSource label="List" hint="One item a line." {...bind('list')} />
        <div class="well stack">
          <TextField
            label="Search"
            hint="Type words in any order. Case and accents do not matter."
            error={index.error ?? error}
            {...bind('query')}
          />
          <Checkbox label="Forgive a typo in each word" {...bind('typos')} />
          {found?.length === 0 && <p class="hint">Nothing matches.</p>}
          <ol class="found" aria-label="Results">
            {found?.map(({ item, index: place, matches }) => (
              <li key={place}>
                <Highlighted text={item} ranges={matches.at(0)?.ranges ?? []} />
              </li>
            ))}
          </ol>
        </div>
      </div>
      {found && <CodeBlock lines={searchCode(items, query, typos)} />}
    </>
  );
}
