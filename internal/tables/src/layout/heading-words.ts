// Words that often name a column, in a table of any kind. They only help to find the header, which
// is also told by how it differs from the cells under it.

const NAME = `name names surname forename forenames firstname givenname givennames middlename
  lastname familyname fullname displayname fname lname vorname nachname familienname nom noms prénom
  prénoms nombre nombres apellido apellidos nome cognome sobrenome naam voornaam achternaam navn
  fornavn efternavn etternavn namn förnamn efternamn nimi etunimi sukunimi imię nazwisko jméno
  příjmení név vezetéknév keresztnév имя фамилия фио прізвище isim soyad soyadı nama όνομα επώνυμο
  الاسم اسم שם नाम ชื่อ 姓名 氏名 名前 姓 名 이름 성명 title titel titre título description bezeichnung
  beschreibung désignation descripción descrizione omschrijving nazwa název название наименование 名称 品名`;

const KEY = `id nr number code sku ean gtin upc isbn mpn ref reference référence artikelnummer артикул
  account login upn password benutzername`;

const TIME_AND_PLACE = `date year birth birthday birthdate born dob age datum geburtsdatum naissance
  nacimiento fecha address street city town suburb state country zip postcode postal ort stadt adresse
  ville ciudad phone telephone mobile telefon teléfono email mail courriel correo url website`;

const AMOUNT = `price cost amount quantity qty currency preis menge betrag prix quantité montant precio
  cantidad prezzo prijs cena цена 价格 価格`;

const GROUP = `category type status class team role department dept company sex gender note notes brand
  manufacturer supplier vendor publisher authors abteilung kategorie marke hersteller
  farbe marque catégorie marca categoría`;

const QUALIFIER = 'first last given family middle full display famille complet completo of your';

/** These may head a column, or be a value in one. */
const DOUBTFUL = `person employee student pupil staff user candidate applicant people member guest
  contact customer participant attendee author teilnehmer mitglied mitarbeiter product item article
  artikel produkt produit producto model order invoice unit colour color size job de no e`;

/** Longer than this, a cell is a sentence. */
const MAX_HEADING_LENGTH = 60;

/** In lower case and without accents, which not everyone types. "givenName" is two words. */
function splitWords(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i');
  return (
    plain
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? []
  );
}

const doubtfulWords = new Set(splitWords(DOUBTFUL));
const allWords = new Set(
  splitWords([NAME, KEY, TIME_AND_PLACE, AMOUNT, GROUP, QUALIFIER, DOUBTFUL].join()),
);

function wordsOf(cell: string): string[] {
  return cell.length > MAX_HEADING_LENGTH || cell.includes('@') ? [] : splitWords(cell);
}

/** Covers "username", "Produktname" and the like. */
function endsInName(word: string): boolean {
  return word.endsWith('name') && word !== 'suriname';
}

/** Whether a cell reads like the name of a column. */
export function isColumnName(cell: string): boolean {
  const words = wordsOf(cell);
  if (words.length === 0 || /\d{3}/.test(cell)) return false;
  return words.some(endsInName) || words.every((word) => allWords.has(word));
}

/** Whether a cell reads like the name of a column, and not like a value. */
export function isPlainColumnName(cell: string): boolean {
  return isColumnName(cell) && wordsOf(cell).some((word) => !doubtfulWords.has(word));
}

/** Whether some word of a cell may name a column, as in "Guest list" or "Products". */
export function mentionsColumn(cell: string): boolean {
  // Short words such as "de" are as often part of a value.
  return wordsOf(cell).some(
    (word) =>
      (word.length > 3 && doubtfulWords.has(word.replace(/s$/, ''))) || isPlainColumnName(word),
  );
}
