import { expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../../src/index.js';
import { parse } from './find-groups.js';

it.each([
  'First name|Surname / Nomvula|Dlamini / Tavish|Kaya',
  'Name / Anna Berg / Tom Fox / Priya Raman',
  'Name|Date of birth / Nomvula Dlamini|1980-02-03 / Tavish Kaya|1991-04-05',
  'Name|Email / Nomvula Dlamini|nomvula@example.org / Tavish Kaya|t.kaya@example.org',
  'Name|Company / Anna Berg|Acme Ltd / Tom Fox|Globex Inc / Priya Raman|Initech',
  'a|b|c / Berg|Anna|Leeds / Fox|Tom|York / Raman|Priya|Hull',
  'ФИО|Город / Иванов Иван Петрович|Тверь / Смирнова Ольга|Омск',
  '氏名|住所 / 山田太郎|港区1-2-3 / 佐藤花子|北区4-5-6',
  'Name|Amount / Anna Berg|25.00 / Tom Fox|10.50 / Priya Raman|99.00',
])('takes these for people: %s', (text) => {
  expect(dedupeRecords(parse(text)).kind).toBe('people');
});

it.each([
  'Company|Contact name / Acme Ltd|Anna Berg / Globex Inc|Tom Fox / Initech|Priya Raman',
  'Supplier|Contact first name|Contact last name / Acme Ltd|Anna|Berg / Globex Inc|Tom|Fox',
  'Name|City / Holzner AG|Ulm / Brenner GmbH|Trier / Nordfood KG|Kiel',
  'Name|Email / Acme Ltd|info@acme.example / Globex Inc|sales@globex.example',
  'Name|Price / Galaxy S21 128GB|799 / Kettle 1.5L|25',
  'Title|Author / The Long Shore|Anna Berg / Winter Roads|Tom Fox / Salt|Priya Raman',
  'Memo|Amount / ANNA BERG CHQ|25.00 / TOM FOX|10.50 / P RAMAN BGC|99.00',
  'a|b / ANNA BERG 4f2a|25.00 / TOM FOX|10.50 / PRIYA RAMAN 77|99.00 / JOHN ASH CHQ|1.20',
])('takes these for things: %s', (text) => {
  expect(dedupeRecords(parse(text)).kind).toBe('things');
});

it('finds people in two lists that part their names differently', () => {
  const ours = parse(
    'Name|DOB / Berg, Anna|3 Feb 1980 / Tom Fox|5 Apr 1991 / Priya Raman|7 Jun 1975',
  );
  const theirs = parse('Vorname|Nachname|Geboren / Thomas|Fox|05.04.1991 / Anna|Berg|03.02.1980');
  const { kind, pairs } = matchRecords(ours, theirs);
  expect(kind).toBe('people');
  expect(pairs).toMatchObject([
    { left: 0, right: 1, verdict: 'same' },
    { left: 1, right: 0, verdict: 'same' },
  ]);
});
