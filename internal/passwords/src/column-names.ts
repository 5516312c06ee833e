import { fold } from '@stringent/similarity';

/** Words for a name, in the languages that a header is most often in. */
const NAME_WORDS = `name names surname forename forenames firstname givenname givennames middlename
  lastname familyname fullname displayname fname lname vorname nachname familienname nom noms prénom
  prénoms nombre nombres apellido apellidos nome cognome sobrenome naam voornaam achternaam navn
  fornavn efternavn etternavn namn förnamn efternamn nimi etunimi sukunimi imię nazwisko jméno
  příjmení név vezetéknév keresztnév имя фамилия фио прізвище isim soyad soyadı nama όνομα επώνυμο
  الاسم اسم שם नाम ชื่อ 姓名 氏名 名前 姓 名 이름 성명`;

const NAME_PART_WORDS = 'first last given family middle full display famille complet completo';

/** These may head a column of names, or stand in a person's row as their role. */
const ROLE_WORDS = `person employee student pupil staff user candidate applicant
  people member guest contact customer participant attendee
  author teilnehmer mitglied mitarbeiter`;

/** These say nothing of what a column holds. */
const FILLER_WORDS = 'of de your';

const LOGIN_WORDS = 'username login upn samaccountname benutzername email mail courriel correo';

const BIRTH_WORDS = 'birth birthday birthdate born dob geburtsdatum naissance nacimiento';

const OTHER_WORDS = `${BIRTH_WORDS} e date age sex gender address street
  city town suburb state country zip postcode postal code phone telephone mobile department dept class team
  role job title company account password note notes ort stadt abteilung telefon adresse
  ville ciudad fecha teléfono`;

function wordSet(...lists: string[]): Set<string> {
  return new Set(
    lists
      .join(' ')
      .split(/\s+/)
      .map((word) => fold(word)),
  );
}

const nameWords = wordSet(NAME_WORDS);
const personWords = wordSet(NAME_PART_WORDS, ROLE_WORDS);
const partWords = wordSet(NAME_PART_WORDS);
const roleWords = wordSet(ROLE_WORDS);
const fillerWords = wordSet(FILLER_WORDS);
const otherWords = wordSet(OTHER_WORDS);
const loginWords = wordSet(LOGIN_WORDS);

/** Longer than this, a cell is a sentence. */
const MAX_NAME_LENGTH = 60;

function wordsOf(cell: string): string[] {
  if (cell.length > MAX_NAME_LENGTH || cell.includes('@')) return [];
  const spaced = cell.normalize().replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return fold(spaced).match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Covers "surname", "displayname", "Vorname" and the like. */
function endsInName(word: string): boolean {
  return word.endsWith('name') && word !== 'suriname';
}

/**
 * Whose name a column of this name holds: `''` for "Surname", `'pupil'` for "Pupil" and "Pupil name",
 * and `undefined` for "Company name" and "Town".
 */
export function whoseName(columnName: string): string | undefined {
  if (namesLogin(columnName)) return undefined;
  const words = wordsOf(columnName).filter((word) => !fillerWords.has(word));
  const others = words.filter((word) => !nameWords.has(word) && !partWords.has(word));
  // "Family" and "Full" say too little alone.
  const isName = words.some((word) => !partWords.has(word) || word === 'first' || word === 'last');
  return isName && others.every((word) => roleWords.has(word)) ? others.join(' ') : undefined;
}

/** Whether a column of this name holds something other than a name, as "City" and "Job title" do. */
export function namesDetail(columnName: string): boolean {
  const words = wordsOf(columnName);
  // A lone "e" is a column's letter, and not the start of "e-mail".
  return columnName.length > 1 && words.length > 0 && words.every((word) => otherWords.has(word));
}

/** Whether a column of this name holds an account name or an e-mail address. */
export function namesLogin(columnName: string): boolean {
  const words = wordsOf(columnName);
  return loginWords.has(words.join('')) || words.some((word) => loginWords.has(word));
}

/** Whether a column of this name holds a person's name, in any form. */
export function namesPerson(columnName: string): boolean {
  const words = wordsOf(columnName);
  if (words.some((word) => endsInName(word) || nameWords.has(word))) return true;
  return (
    namesLogin(columnName) || (words.length > 0 && words.every((word) => personWords.has(word)))
  );
}
