import { expect, it } from 'vitest';
import { checkPolicy, choosePolicy } from '../src/index.js';

const problemOf = async (text, length = undefined) =>
  (await checkPolicy(choosePolicy(text), length)).problem;

it('gives the strength of a sound policy', async () => {
  expect((await checkPolicy(choosePolicy('allowed: [wxyz]'), 8)).strength.bits).toBe(16);
});

it('says where JSON breaks', async () => {
  expect(await problemOf('{\n  "rules": [\n    { "type": "length" "min": 8 }\n  ]\n}')).toEqual({
    type: 'brokenJson',
    place: { line: 3, column: 24, text: '"min": 8 }' },
  });
  expect(await problemOf('{ "rules": [\n')).toMatchObject({
    type: 'brokenJson',
    place: { line: 2, text: '' },
  });
});

it('points at a wrong value in JSON', async () => {
  expect(await problemOf('{ "rules": [\n{ "type": "length",\n  "min": -1 }] }')).toEqual({
    type: 'invalid',
    place: { line: 3, column: 10, text: '-1' },
    detail: expect.stringMatching(/^min must be .* got -1$/),
  });
});

it('points at a misspelt property of passwordrules', async () => {
  expect(await problemOf('allowed: [;x];\n  requierd: digit; minlength: 8')).toEqual({
    type: 'invalid',
    place: { line: 2, column: 3, text: 'requierd: digit' },
    detail: expect.stringMatching(/^expected one of required, /),
  });
});

it('names just the statements that nothing meets', async () => {
  const { type, places } = await problemOf(
    'max-consecutive: 3;\nmaxlength: 2;\nrequired: upper; required: lower;\nrequired: digit',
  );
  expect(type).toBe('unmeetable');
  expect(places.map(({ line, text }) => `${line} ${text}`)).toEqual([
    '2 maxlength: 2',
    '3 required: upper',
    '3 required: lower',
    '4 required: digit',
  ]);
});

it('names the rules of JSON that nothing meets', async () => {
  const { places } = await problemOf(`{ "rules": [
    { "type": "allowedCharacters", "characters": "abc" },
    { "type": "length", "min": 8 },
    { "type": "character", "class": "digit", "min": 1 }] }`);
  expect(places.map(({ line }) => line)).toEqual([2, 4]);
});

it('blames a length that the policy does not allow', async () => {
  expect(await problemOf('required: lower; minlength: 12', 8)).toMatchObject({
    type: 'unmeetable',
    places: [{ text: 'minlength: 12' }],
    length: 8,
  });
});

it('says when a spreadsheet would spoil every password', async () => {
  expect(await problemOf('allowed: digit')).toEqual({ type: 'spreadsheet' });
});
