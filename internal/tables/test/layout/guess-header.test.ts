import { describe, expect, it } from 'vitest';
import { readCsv } from '../../src/index.js';

describe('the header', () => {
  it.each([
    ['people with e-mail addresses', 'Ada,ada@example.com\nLi,li@example.com', 0],
    ['people with numbers', '1,Ada,user\n2,Li,admin', 0],
    ['names alone', 'Ada Lovelace\nAlan Turing\nGrace Hopper', 0],
    ['one named column', 'Full name\nAda Lovelace\nAlan Turing', 1],
    ['one column of first names', 'Participant\nAda\nAlan', 1],
    ['a script without capitals', 'नाम\nसीता\nगीता', 1],
    ['one column under a title', 'Our new staff\n\nName\nAda Lovelace\nAlan Turing', 3],
    ['unknown names over numbers', 'Kolega,Klapka\nAda,12\nLi,14', 1],
    ['years as column names', 'name,2030,2031\nAda,1,2\nLi,3,4', 1],
    ['mostly unnamed columns', 'name,,,\nAda,1,2,3\nLi,4,5,6', 1],
    ['a title as wide as the table', 'Exported,2031-05-16\nname,email\nAda,a@example.com', 2],
    ['a sparse first person and no header', 'Ada,,,\nLi,4,5,6\nBo,7,8,9', 0],
    ['products in words alone', 'Product,Brand,Colour\nChair,Nordhem,Red\nLamp,Lysa,White', 1],
    ['products with no header', 'Chair,Nordhem,Red\nLamp,Lysa,White\nDesk,Nordhem,Oak', 0],
    ['a first row in capitals', 'ANNA,EK\nLi,Wei\nAnna,Roth', 0],
    ['a name and nothing else', 'Ada King', 0],
    ['names with a placeholder', 'Ada King\nLi Wei\nNo Name\nBo Ek', 0],
    ['a header over a placeholder', 'Guest\nAda King\nNo name\nBo Ek', 1],
    ['names with a role among them', 'Ada King\nStudent 1\nBo Ek', 0],
    ['a given name that could name a column', 'Ada\nJob\nLi', 0],
    ['people with roles', 'Ada King,Teacher,Tutor\nLi Wei,Student,Member\nBo Ek,Tutor,Guest', 0],
    ['a first person with a role', 'Li,Wei,Student\nAda,King,Teacher', 0],
    ['a country that ends in "name"', 'Li,Wei,Suriname\nAda,King,Ghana', 0],
    ['a first person with unknown values', 'name,a,b\nLi,unknown,unknown\nBo,1,2', 1],
    ['dates as column names', 'Name,01/05/2031,02/05/2031\nAda,x,\nLi,x,x', 1],
    ['numbers as column names', '0,1,2\n1,Ada,King\n2,Li,Wei', 1],
    ['an address in a column name', 'Nr,Mail (z.B. max@example.org)\n1,a@example.org', 1],
    ['a title in the words of a header', 'Student names\n\nName\nAda King\nLi Wei', 3],
    ['such labels over a header', 'Report name:,Staff\nCity:,Cork\n\nName,Age\nAda,31', 4],
    ['unknown names under a wide title', 'Stav,2031-05-16\n\nKolega,Klapka,Věk\nAda,12,31', 3],
    ['two tables, one under the other', 'name,id\nAda,1\nLi,2\n\nname,id,age\nBo,3,40', 1],
  ])('is found, or found missing, in %s', (_, file, headerRow) => {
    expect(readCsv(Buffer.from(file)).format.headerRow).toBe(headerRow);
  });

  it('is the row that has a heading which the caller knows', () => {
    const file = Buffer.from('Ada,Cork,Lot\nLi,Rome,A\nBo,Oslo,B');
    expect(readCsv(file).format.headerRow).toBe(0);
    const { format, notices } = readCsv(file, { headings: ['Lot'] });
    expect([format.headerRow, notices]).toEqual([1, []]);
  });
});
