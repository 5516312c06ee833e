import { expect, it } from 'vitest';
import { findGroups } from './find-groups.js';

/** Each list is its headings and then its rows, parted by " / ", with the true groups. */
it.each([
  [
    '氏名|生年月日|住所 / 山田太郎|2010年3月4日|港区1-2-3 / 山田次郎|2010年3月4日|港区1-2-3 / 山田 太郎|2010/3/4|港区1-2-3',
    [[0, 2]],
  ],
  [
    'ФИО|Адрес / Иванов Александр Петрович|ул. Ленина 5 / Иванова Александра Петровна|ул. Ленина 5 / Иванов Саша Петрович|улица Ленина, 5',
    [[0, 2]],
  ],
  [
    'Họ và tên|Ngày sinh|Địa chỉ / Nguyễn Văn An|04/03/2010|12 Lê Lợi / Nguyễn Văn Anh|04/03/2010|12 Lê Lợi / Nguyễn Văn Bình|04/03/2010|12 Lê Lợi',
    [],
  ],
  [
    'الاسم|الهاتف / محمد علي حسن|٠١٠٠١٢٣٤٥٦٧ / محمود علي حسن|01001234567 / سمير خالد|01112223334 / سميرة خالد|01112223334 / محمد على حسن|01001234567',
    [[0, 4]],
  ],
  [
    'Nombre|Apellidos|Dirección / María José|García López|Calle Mayor 6 / José María|García López|Calle Mayor 6 / Mario|García López|Calle Mayor 6 / Maria Jose|Garcia|C. Mayor 6',
    [[0, 3]],
  ],
  [
    'Nombre|Apellidos|Dirección / Juan|García López|Sol 4 / Juan|García Pérez|Sol 4 / Juan|García|Sol 4',
    [[0, 2]],
  ],
  ['Nombre|Apellidos|Dirección / Juan|García López|Sol 4 / Juan|López García|Sol 4', []],
  [
    'last|first|birthday|bio_id|gov_id|survey_id / Ash|John|1750-03-04|A1|401|77 / Ash|John|1850-03-04|A2|402|78',
    [],
  ],
  ['First|Last|Street / Mary|Boyle|8 Fir Road / |Boyle|8 Fir Road / Ann|Lee|1 A St', []],
  ['Nombre|Sexo|Dirección / Guadalupe Gil|H|Calle Sol 4 / Guadalupe Gil|M|Calle Sol 4', []],
  [
    'Civilité|Nom|Prénom|Adresse / M.|Roy|Dominique|1 rue Haute / Mme|Roy|Dominique|1 rue Haute / |Noé|René|7 rue Basse / |Noé|Renée|7 rue Basse',
    [],
  ],
  [
    'Meno|Priezvisko|Ulica / Zdenko|Novák|Hlavná 1 / Zdenka|Nováková|Hlavná 1 / Branko|Novák|Hlavná 1',
    [],
  ],
  [
    'name|address / Tanaka Yuki|1-2 Minato / Tanaka Yuka|1-2 Minato / Kim Min-jun|5 Jongno / Kim Min-seo|5 Jongno / Kim Minjun|5 Jongno',
    [[2, 4]],
  ],
  [
    'name|address / Muhammad Ali Khan|5 High St / Muhammad Umar Khan|5 High St / Harpreet Singh|9 Low Rd / Manpreet Singh|9 Low Rd / Harpreet Kaur|9 Low Rd',
    [],
  ],
  [
    'Child|Parent name|Parent email / Mia Lee|Ann Lee|ann.lee@example.org / Mila Lee|Ann Lee|ann.lee@example.org / Noah Lee|Ann Lee|ann.lee@example.org',
    [],
  ],
  ['Name|Age|Address / Walter Brandt|71|7 Elm Road / Walter Brandt|42|7 Elm Road', []],
  [
    'Name|Address / Brandt, Walter, Jr.|7 Elm Road / Brandt Sr., Walter|7 Elm Road / WALTER BRANDT III|7 Elm Road / Walter Brandt jun.|7 Elm Rd',
    [[0, 3]],
  ],
  ['Name|Address / John & Mary Smith|7 Elm Road / John Smith|7 Elm Road', []],
  [
    'nameFirst|nameLast|birthYear|birthMonth|birthDay / Ken|Ash|1950|4|10 / Ken|Ash|1969|11|21 / Kenneth|Ash|1950|4|10',
    [[0, 2]],
  ],
  [
    'Family ID|First name|Surname|Born / F7|Oliver|Brandt|2012-03-14 / F7|Olivia|Brandt|2012-03-14',
    [],
  ],
  [
    'Given Name|Family Name|Phone 1 - Value|Phone 2 - Value / Ana|Silva|+55 82 99911-2233 ::: +55 82 3322-1100| / Ana|Silva||(82) 3322-1100 / Ana|Souza|5.582E+12|',
    [[0, 1]],
  ],
  ['Name|Street|Birthday / Walter Brandt|7 Elm Road|3 May / Walter Brandt|7 Elm Road|21 Oct', []],
  [
    'a|b|c|d / Walter Brandt|7 Elm Road|1.1.2020|3.5.1958 / Walter Brandt|7 Elm Road|1.1.2020|4.6.1989',
    [],
  ],
  [
    'Name|Street|Title / Jo Ash|7 Elm Road|Mr / Jo Ash|7 Elm Road|Mrs / Ann Lee|1 A St|Clerk / Bo Ray|2 B St|Nurse',
    [],
  ],
  ['First|Last|Suffix|Street / Walter|Brandt|I|7 Elm Road / Walter|Brandt|V|7 Elm Road', []],
  [
    'Name|Born|Street / Ayaan Rao|4.3.2012|7 Elm Road / Ayaat Rao|4.3.2012|7 Elm Road / Thomas Ash|5.6.1970|2 B St / Thmas Ash|5.6.1970|2 B St',
    [[2, 3]],
  ],
])('reads %s', (text, groups) => {
  const [header, ...rows] = text.split(' / ').map((line) => line.split('|'));
  expect(findGroups(rows, header)).toEqual(groups);
});
