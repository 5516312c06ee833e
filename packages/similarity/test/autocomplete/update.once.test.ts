import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAutocomplete } from '../../src/index.js';

const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'aabbcä1 '), maxLength, size: 'max' });
const item = fc.option(fc.record({ name: text(12), note: text(6), inStock: fc.boolean() }), {
  freq: 20,
});
const options = { fields: [{ name: 'name', weight: 2 }, 'note'], limit: 4 };

const CHANGES = {
  insert: (list, at, items) => list.toSpliced(at, 0, ...items),
  replace: (list, at, items) => list.toSpliced(at, items.length, ...items),
  remove: (list, at) => list.toSpliced(at, 1),
  repeat: (list, at) => [...list, ...list.slice(at, at + 20)],
  rotate: (list, at) => [...list.slice(at), ...list.slice(0, at)],
  reverse: (list) => list.toReversed(),
  cut: (list, at) => list.slice(at),
};

test('after any run of updates, every index on the way answers as a fresh one does', () => {
  const change = fc.tuple(
    fc.constantFrom(...Object.values(CHANGES)),
    fc.nat(),
    fc.array(item, { maxLength: 3 }),
  );
  const property = fc.property(
    fc.array(item, { maxLength: 120, size: 'max' }),
    fc.array(change, { maxLength: 10, size: 'max' }),
    fc.array(text(9), { minLength: 3, maxLength: 3 }),
    (first, changes, queries) => {
      const ask = (complete) =>
        [
          undefined,
          { filter: ({ inStock }) => inStock },
          { boost: ({ note }) => 1 + note.length },
        ].flatMap((own) => [...queries, 'a'].map((query) => complete(query, own)));
      const steps = [{ list: first, complete: createAutocomplete(first, options) }];
      for (const [apply, at, items] of changes) {
        const last = steps.at(-1);
        const list = apply(last.list, at % (last.list.length + 1), items);
        steps.push({ list, complete: last.complete.update(list) });
      }
      for (const { list, complete } of steps) {
        const fresh = createAutocomplete(list, options);
        expect(ask(complete)).toEqual(ask(fresh));
        const inStock = createAutocomplete(
          list.map((each) => (each?.inStock ? each : null)),
          options,
        );
        expect(complete(queries[0], { filter: (each) => each.inStock })).toEqual(
          inStock(queries[0]),
        );
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('reads only the items that the last list did not have', () => {
  const read = [];
  const get = ({ name }) => (read.push(name), name);
  const items = Array.from({ length: 40 }, (_, index) => ({ name: `row ${index}` }));
  const complete = createAutocomplete(items, { fields: [{ name: 'name', get }] });
  read.length = 0;
  const [first, ...rest] = items;
  const next = complete.update([...items, first]).update([...rest.toReversed(), { name: 'new' }]);
  first.name = 'back';
  expect(next.update(items)('back')).toMatchObject([{ index: 0 }]);
  expect(read).toEqual(['new', 'back']);
});

test('a list that is changed in place can be given again', () => {
  const items = ['one'];
  const complete = createAutocomplete(items);
  items.unshift('two');
  expect(complete.update(items)('one')).toMatchObject([{ index: 1 }]);
  expect(complete('two')).toEqual([]);
});

test('a refused list leaves the index as it was', () => {
  const complete = createAutocomplete([{ name: 'one' }], options);
  expect(() => complete.update([{ name: 'two' }, { name: true }])).toThrow(/items\[1\].name/);
  expect(() => complete.update([{ title: 'two' }])).toThrow(/no item has any of the fields/);
  expect(complete('one')).toHaveLength(1);
});
