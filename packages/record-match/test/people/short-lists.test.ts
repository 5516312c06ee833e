import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findGroups, findPeople } from './find-groups.js';
import { inventPeople } from './invent-people.js';

const table = (...lines: string[]) => lines.map((line) => line.split('|'));

const OTHERS = table(
  'Priya|Raman|1979-11-23|priya.raman@example.org|07700 900481|3 Mill Lane|Leeds',
  'Tomasz|Nowak|1992-06-15|tnowak@example.net|07811 273645|81 Canal Street|York',
  'Grace|Okafor|1965-01-30|grace.o@example.com|07955 618203|7 Orchard Close|Leeds',
);
const amongOthers = (...lines: string[]) => findGroups([...table(...lines), ...OTHERS]);

describe('a single column of names', () => {
  const amongNames = (...names: string[]) =>
    findGroups(table(...names, 'Priya Raman', 'Tomasz Nowak', 'Grace Okafor'));

  it.each([
    ['Katherine Walsh', 'Katherine Walhs'],
    ['Katherine Walsh', 'Catherine Welsh'],
    ['Katherine Walsh', 'Walsh, Katherine'],
    ['Katherine Walsh', 'K. Walsh'],
    ['Katherine Walsh', 'Dr Katherine M. Walsh'],
    ['William Turner', 'Bill Turner'],
    ['Marc Dubois', 'Mark Dubois'],
    ['José Muñoz', ' JOSE  MUNOZ'],
    ["Sean O'Brien", 'Sean O Brien'],
    ['Ian McDonald', 'Ian Mc Donald'],
    ['Пётр Смирнов', 'Смирнов Петр'],
    ['محمد الخطيب', 'محمد الخطب'],
    ['山田 太郎', '山田太郎'],
  ])('groups %s with %s', (a, b) => {
    expect(amongNames(a, b)).toEqual([[0, 1]]);
  });

  it.each([
    ['John Smith', 'Jane Smith'],
    ['John Smith', 'John Brown'],
    ['Mary Johnson', 'Mark Johnson'],
    ['Daniel Kim', 'Danielle Kim'],
    ['Maria de la Cruz', 'Pedro de la Cruz'],
    ['J. Smith', 'K. Smith'],
    ['Na Li', 'Li Wei'],
    ['山田太郎', '山田次郎'],
    ['김민준', '김서준'],
  ])('keeps %s apart from %s', (a, b) => {
    expect(amongNames(a, b)).toEqual([]);
  });

  it('does not let an initial join two people', () => {
    const groups = amongNames('John Smith', 'Jane Smith', 'J Smith');
    expect(groups.filter((group) => group.includes(0) && group.includes(1))).toEqual([]);
  });
});

describe('a short list', () => {
  const john = 'John|Smith|1980-03-04|john.smith@example.com|07123 456789|12 High Street|Bath';

  it.each([
    ['slips', 'Jonh|Smyth|1980-03-04|john.smith@example.com|07123 456789|12 High St|Bath'],
    ['swapped names', 'Smith|John|1980-03-04||||'],
    ['a swapped day and month', 'John|Smyth|1980-04-03||||Bath'],
    ['a move', 'John|Smith|1980-03-04|js80@example.net|07123 456789|5 Quay Road|Hull'],
    ['a nickname', 'Jack|Smith|1980-03-04|john.smith@example.com|07123 456789|12 High Street|Bath'],
    ['a new surname', 'John|Baker|1980-03-04|john.smith@example.com|||Bath'],
  ])('finds a person again after %s', (_, again) => {
    expect(amongOthers(john, again)).toEqual([[0, 1]]);
  });

  it.each([
    ['a wife', 'Mary|Smith|1982-09-17|mary.smith@example.com|07123 456789|12 High Street|Bath'],
    [
      'a wife with a like name',
      'Joan|Smith|1982-09-17|joan.smith@example.com|07123 456789|12 High Street|Bath',
    ],
    ['a twin', 'Peter|Smith|1980-03-04|peter.smith@example.com|07123 456789|12 High Street|Bath'],
    ['a child with no details', 'Lucy|Smith|||07123 456789|12 High Street|Bath'],
    ['a lodger', 'Omar|Haddad|1999-12-01|omar@example.net|07123 456789|12 High Street|Bath'],
    ['a namesake', 'John|Smith|1955-10-21|smithy@example.net|07999 102938|5 Quay Road|Hull'],
  ])('does not take %s for a duplicate', (_, other) => {
    expect(amongOthers(john, other)).toEqual([]);
  });

  it('finds the name by its headings when other words come first', () => {
    const rows = table(
      'Acme Tools|Bath|Anna|Berg',
      'Acme Tools|Bath|Carl|Diaz',
      'Nord Foods|Hull|Erik|Fox',
      'Nord Foods|Hull|Fox|Eric',
      'Zenith Air|York|Gita|Holm',
    );
    expect(findGroups(rows, ['Company name', 'Town', 'First name', 'Surname'])).toEqual([[2, 3]]);
  });

  it('finds the name by what it holds when the headings tell nothing', () => {
    const rows = table(
      'Bad Homburg|Lindenweg|Krause|Peter',
      'Bad Homburg|Lindenweg|Krause|Ursula',
      'Kassel|Am Markt|Vogt|Stefan',
      'Kassel|Am Markt|Vogt|Stephan',
      'Ulm|Bergstraße|Brandt|Anna',
      'Trier|Uferweg|Seidel|Jutta',
    );
    expect(findGroups(rows, ['a', 'b', 'c', 'd'])).toEqual([[2, 3]]);
  });

  it('counts a double surname once', () => {
    const home = 'Zavala Escalante|||968 869 918|Calle Mayor 6|Getxo';
    expect(amongOthers(`María Elena|${home}`, `María Luisa|${home}`, `Hugo|${home}`)).toEqual([]);
  });

  it('trusts an e-mail address with half a name, but not a shared one', () => {
    const rows = table(
      'Robert Smith|robert.smith@example.com|Sales',
      'Bob Smith|robert.smith@example.com|Sales',
      'Sarah Connor|sconnor@example.com|Legal',
      'Sarah Reese|sconnor@example.com|Legal',
      'Tom Hardy|info@example.com|Legal',
      'Uma Patel|info@example.com|Legal',
      'Priya Nair|pnair@example.com|Support',
      'Wei Zhang|wzhang@example.com|Support',
    );
    expect(findGroups(rows)).toEqual([
      [0, 1],
      [2, 3],
    ]);
  });

  it('does not group numbered users for being in one team', () => {
    const rows = [1, 2, 3, 10, 11, 12].map((number) => [`User ${number}`, number > 10 ? 'B' : 'A']);
    expect(findGroups(rows)).toEqual([]);
  });

  it('reads only the chosen columns, and takes a missing cell as blank', () => {
    const rows = [
      ['a', 'Ann Lee', ''],
      ['b', 'Ann Lee'],
      ['a', 'Bo Chan', 'x'],
    ];
    const { pairs } = findPeople(rows, ['team', 'name', 'note'], { columns: ['name', 'note'] });
    expect(pairs).toEqual([{ left: 0, right: 1, verdict: 'same', probability: 1 }]);
  });
});

describe('ways of writing', () => {
  const areEqual = (...cells: string[]) =>
    findGroups(
      cells.map((cell) => ['Ann Lee', cell]),
      undefined,
      1,
    );

  it.each([
    [['1984-03-25', '25/03/1984', '3/25/84', '25.3.1984', '19840325', '1984-03-25T00:00:00Z']],
    [['1984-03-05', '5 March 1984', 'Mar 5th, 1984', '05-MAR-84', '5. März 1984', '1984年3月5日']],
    [['020 7946 0958', '+44 20 7946 0958', '(020) 7946-0958', '0044.20.7946.0958']],
    [['', ' ', 'n/a', 'N/A', 'NA', '-', '?', 'NULL', 'unknown', '000-000-0000']],
  ])('takes %j as one value', (cells) => {
    expect(areEqual(...cells)).toEqual([cells.map((_, row) => row)]);
  });

  it('reads an ambiguous date in the order that its column uses', () => {
    expect(areEqual('03/04/1990', '1990-03-04', '1990-04-03', '12/25/1971')).toEqual([[0, 1]]);
    expect(areEqual('03/04/1990', '1990-03-04', '1990-04-03', '25/12/1971')).toEqual([[0, 2]]);
  });

  it('keeps notes in a column of phone numbers apart', () => {
    expect(areEqual('020 7946 0958', '020 7946 0111', '020 7946 0222', 'ask Bo', 'ask Cy')).toEqual(
      [],
    );
  });
});

describe('any list', { timeout: 60_000 }, () => {
  it('has no links without rows, columns or text', () => {
    expect(findPeople([]).pairs).toEqual([]);
    expect(findPeople([[], []]).pairs).toEqual([]);
    expect(findPeople(table('|', '|', 'n/a|-', 'n/a|-')).pairs).toEqual([]);
  });

  it('links thousands of equal rows with one link each', () => {
    const links = findPeople(Array(5000).fill(['Ann', 'Lee'])).pairs;
    expect(links).toHaveLength(4999);
    expect(links.filter(({ left, probability }) => left !== 0 || probability !== 1)).toEqual([]);
  });

  it('copes with very long cells', () => {
    const essay = 'lorem ipsum '.repeat(50_000);
    expect(
      amongOthers(
        `Ann|Lee|1990-01-02|||${essay}|`,
        `Anne|Lee|1990-01-02|||${essay}x|`,
        `${essay}||||||`,
      ),
    ).toEqual([[0, 1]]);
  });

  it('gives ordered pairs with probabilities up to 1, and always groups equal rows', () => {
    const cell = fc.oneof(
      fc.constantFrom(
        '',
        'Ann',
        'Anne',
        'Lee',
        'Ann Lee',
        '1990-01-02',
        '7',
        '8',
        'a@b.c',
        '__proto__',
      ),
      fc.string({ unit: 'binary' }),
    );
    const lists = fc.array(fc.tuple(cell, cell, cell), { maxLength: 12 });
    fc.assert(
      fc.property(lists, fc.tuple(cell, cell), (others, cells) => {
        const rows = [[...cells, 'Bo'], ...others, [...cells, 'Bo']];
        const links = findPeople(rows).pairs;
        expect(
          links.filter(
            ({ left, right, probability }) =>
              !(left < right && probability >= 0 && probability <= 1),
          ),
        ).toEqual([]);
        expect(findGroups(rows, undefined, 1)[0]).toEqual(
          expect.arrayContaining([0, rows.length - 1]),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('reports progress in small rising steps that end at 1', () => {
    const reports: number[] = [];
    findPeople(inventPeople({ rowCount: 300 }).rows, [], {
      onProgress: (fraction) => reports.push(fraction),
    });
    const steps = reports.slice(1).map((fraction, index) => fraction - reports[index]);
    expect(Math.min(...steps)).toBeGreaterThan(0);
    expect(Math.max(...steps)).toBeLessThan(0.1);
    expect(reports.at(-1)).toBe(1);
  });
});

describe('a small file', () => {
  const groupsOf = (file) => {
    const [header, ...rows] = file.split(' / ').map((line) => line.split(','));
    return findGroups(rows, header);
  };

  it.each([
    'student_id,first,last / S1042,Amelia,Clarke / S1042,Amy,Clarke / S2210,Oliver,Grant',
    'name,email,dept / Helen Park,hp@example.com,Sales / ,hp@example.com, / Ivo Roth,ir@example.com,IT',
    'email / john.smith@example.com / john.smith@exmaple.com / jane.smith@example.com',
    'email,department / kim@example.com,IT / kim@example.com,Support / al@example.com,Sales',
    'name,email / Tom Baker,tom.baker@example.com / Tpm Baker,tom.baker@example.com',
    'name,email,note / Jo Doe,jo@example.com,<b>x</b> / Jo Doe,jo@example.com,=1+1 / <h1>,h@example.com,hi / =A1,y@example.com,@cmd',
    'name,joined / Priya Raman,2020-01-05 / Priya Raman,2025-03-09 / Bob Ray,2024-02-02',
    'name / Amy Shaw / Ami Shaw / Bob Ray',
  ])('has its first two people grouped: %s', (file) => {
    expect(groupsOf(file)).toEqual([[0, 1]]);
  });

  it.each([
    'a.b@example.org / c@example.org',
    'email / john@example.com / joan@example.com / john@example.net.au',
    'email,department / al@example.com,Sales / ed@example.com,Sales / kim@example.com,IT',
    'username / jsmith / asmith / bjones / mlee',
    'phone / 202-555-0143 / 202-555-0147 / 202-555-0188',
    'name / Wei Li / Wen Li',
    'name,email / John Baker,john.baker@example.com / Joan Baker,john.baker@example.com',
    'name,dob,city / John Smith,1980-02-03,Leeds / John Smith,1995-11-21,Bath / Ann Ray,1990-06-06,York',
    'Company,Contact name,City / Acme Ltd,Bronwen Tate,Leeds / Acme Ltd,Kofi Mensah,Leeds / Globex Inc,Yuki Mori,York',
    'name,email / Ann Lee,lees@example.com / Bob Lee,lees@example.com',
    'Member no,Name / 501,Jack Turner / 501,Sophie Turner / 502,Omar Ali',
    'id,name / 1,Ann Lee / 2,Bob Ray / 3,Cat Poe / 1,Tom Lee / 2,Sue Fox / 3,Ed Kim',
  ])('has no strangers grouped: %s', (file) => {
    expect(groupsOf(file)).toEqual([]);
  });
});
