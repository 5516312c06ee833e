import { describe, expect, it } from 'vitest';
import { readCsv } from '../src/index.js';

/** Rows are parted by " / ". */
const read = (file) => readCsv(Buffer.from(file.replaceAll(' / ', '\n')));
const doubtsOf = (file) => read(file).notices.filter(({ doubt }) => doubt);

describe('a small file', () => {
  it.each([
    'John A. Smith / John Smith / Kate Bell',
    'Dr. Efua Lee / Bob Ray / Cat Stevens',
    'KOFI MENSAH,ACCRA / Mary Jones,York / Peter Brown,Leeds',
    'kofi mensah,accra / Bob Ray,Leeds / Sue Grant,York',
    'Cher / Bob Ray / Kofi Mensah',
    'Kofi,n/a / Bob,555-0101 / Sue,555-0177',
    'Kofi Mensah,no phone / Bob Ray,555-0101 / Sue Grant,555-0177',
  ])('loses no person to the header: %s', (file) => {
    expect(read(file).table.rows).toHaveLength(3);
  });

  it.each([
    'x,y / foo,bar / baz,qux',
    'a,b,c / John,Smith,London / Mary,Jones,Leeds',
    'col1,col2 / Maria Garcia,Madrid / Tom Baker,Leeds',
    'name,address / Ann Lee,"12 High St,\nLeeds" / Bob Ray,"4 Mill Lane\nYork, YO1 7HH"',
  ])('has its header found, with no warning: %s', (file) => {
    expect(read(file).format.headerRow).toBe(1);
    expect(doubtsOf(file)).toEqual([]);
  });

  it('is doubted where only its small letters set the first row apart', () => {
    expect(doubtsOf('john,smith / Bob,Ray / Sue,Grant')).toHaveLength(1);
  });

  it('may have a heading that is also a given name', () => {
    expect(read('Student,Mark / Ann Lee,71 / Bob Ray,64').format.headerRow).toBe(1);
  });
});
