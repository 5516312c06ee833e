import { fold } from '@stringent/similarity';

/** Each pattern matches whole words of a folded heading. The words are model-written. */
function words(list: string): (heading: string) => RegExpExecArray | null {
  let pattern: RegExp | undefined;
  return (heading) => {
    // Folding keeps no bars, so only the letters of each choice are folded.
    pattern ??= new RegExp(
      `(?:^| )(?:${list
        .trim()
        .split(/\s+/)
        .join('|')
        .replace(/[^\0-\x7f]+/g, fold)})(?= |$)`,
      'u',
    );
    return pattern.exec(heading);
  };
}

export const headed = {
  given: words(`(first|given|christian|fore|f).?(names?|nm) first$ given$ vornamen? rufname prénoms?
    voornaam fornavn förnamn etunimi imię jméno keresztnév имя ім.?я όνομα adı? nome.proprio
    primer.nombre primeiro.nome 名 이름 الاسم.الأول שם.פרטי`),
  middle: words(`middle.?(names?|initial|nm)? mi$ patronymic отчество segundo.nombre`),
  family: words(`(last|family|sur|l).?(names?|nm) last$ nachname familienname zuname nom.de.famille
    (primer.|segundo.)?apellidos?(.[pm]aterno)? cognome sobrenome apelido achternaam efternavn
    etternavn efternamn sukunimi nazwisko příjmení vezetéknév фамилия прізвище επώνυμο soyadı? 姓 성
    اسم.العائلة שם.משפחה`),
  name: words(`(full|display)?.?names? noms?(.complet)? nombres?(.completo)? nome(.completo)? naam
    navn namn nimi név фио піб isim nama họ.(và.)?tên الاسم اسم שם नाम ชื่อ 姓名 氏名 名前 성명`),
  /** A name that only a person has. */
  personsName: words(
    'full.?name nom.complet nome.completo nombre.completo фио піб họ.(và.)?tên 姓名 氏名 성명',
  ),
  /** Whom a list is about. */
  subject: words(`person employee student pupil staff candidate applicant member guest contact child
    kid customer client participant attendee patient player licensee holder voter legal official
    teilnehmer mitglied mitarbeiter kind schüler élève enfant alumno aluno`),
  /** A column about someone or something else. */
  other:
    words(`parents? guardian mother father spouse partner manager assistant emergency teacher product
    supervisor company business firm organi[sz]ation employer school team class file user account
    street city county state country party office nick maiden birth former mail email eltern mutter
    vater firma padre madre`),
  birth: words(`birth\\w* born yob dob d.o.b bday geb geboren geburts\\w* jahrgang naissance née?.le
    nacimiento nascimento nascita geboorte\\w* fødsels\\w* födelse\\w* syntymä\\S* urodzenia narození
    születési doğum рождения народження γέννησης الميلاد לידה जन्म 生年月日 出生\\S* 生日 생년월일`),
  age: words('age alter edad idade età leeftijd wiek возраст 年齢 年龄 나이'),
  /** What a list of something other than people is about. */
  thing: words(`company business firm organi[sz]ation vendor supplier store shop site product item
    brand sku isbn title memo payee merchant firma unternehmen société entreprise empresa`),
  /** A date that is no birth date. */
  event:
    words(`date datum fecha data day time\\w* \\w{2,}ed since start\\w* end expir\\w* regist\\w*
    last first order visit appointment hire due paid sent death anniversary eintritt\\w* beitritt\\w* seit`),
  /** A detail that no name is taken from, even if it holds words. */
  detail: words('department dept role job notes? password ort stadt abteilung ville ciudad'),
  sex: words(`sex gender geschlecht sexe sexo sesso género geslacht kjønn kön køn sukupuoli płeć
    pohlaví cinsiyet пол стать φύλο الجنس 性別 性别 성별`),
  title: words('title salutation prefix anrede titel civilité tratamiento titolo aanhef'),
  suffix: words('suffix generation namenszusatz'),
  phone: words(`\\w*phone tel\\w* mobile? cell handy fax portable móvil celular телефон\\S* 電話\\S*
    电话 手机 전화\\S* الهاتف`),
  street: words(`street address addr \\w*strasse anschrift adresse rue dirección calle domicilio
    endereço morada indirizzo adres straat ulica osoite адрес улица 住所 地址 주소 العنوان`),
  /** A part of an address that many people share. */
  area: words(
    'city town suburb state county country region zip post.?code postal plz house haus\\w*',
  ),
  number: words('\\w*id no nr num number \\w*nummer numéro номер ssn login username'),
  /** A number that no two people share, where a family may share a member's or a customer's. */
  ownNumber:
    words(`^id$ (person|employee|student|pupil|staff|user|candidate|applicant|patient|national|tax).?(id|no|nr|number)
    ssn soc(ial)?.sec\\w* passport personalnummer matrikelnummer personnummer dni cpf pesel bsn`),
};

/** A heading as folded words: `birthYear` and `Birth_Year` both give `birth year`. */
export function readHeading(heading: string): string {
  return fold(heading.slice(0, 100).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
}
