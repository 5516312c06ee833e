import { expect, it } from 'vitest';
import { namesPerson, whoseName } from '../src/column-names.js';

it('knows the columns that name a person', () => {
  const naming = ['First name', 'surname', 'givenName', 'Nachname', 'Prénom', 'E-mail', 'login'];
  expect([...naming, 'city', 'date_of_birth', 'Last seen', ''].filter(namesPerson)).toEqual(naming);
});

it.each([
  ['Nom de famille', ''],
  ['Your full name', ''],
  ['Vezetéknév', ''],
  ['Contact name', 'contact'],
  ['Company name', undefined],
  ['User name', undefined],
  ['Family', undefined],
])('knows whose name is under %s', (heading, owner) => {
  expect(whoseName(heading)).toBe(owner);
});
