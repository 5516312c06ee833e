// Each entry is a short form, and then the other ways to write it. All are as `splitWords` gives
// them: folded, and with initials closed up, so that `S.p.A.` is `spa`.

/** A firm is often named without its legal form, so these count for little. */
export const LEGAL_FORMS = `
  inc: incorporated; corp: corporation; co: company, cie, cia, compagnie, compania, companhia;
  ltd: limited, ltda, limitada, ltee; llc: limited liability company, limited liability co;
  llp: limited liability partnership; lp: limited partnership; plc: public limited company;
  pty: proprietary; pvt ltd: private limited, pte ltd, pte limited, pvt limited, private ltd,
  प्राइवेट लिमिटेड, प्रा लि;
  ag: aktiengesellschaft; gmbh: gesellschaft mit beschrankter haftung,
  gesellschaft mit beschraenkter haftung, gesellschaft mbh, ges mbh, gesmbh;
  kg: kommanditgesellschaft; kgaa: kommanditgesellschaft auf aktien; ohg: offene handelsgesellschaft;
  ev: eingetragener verein; ug: unternehmergesellschaft; se: societas europaea;
  sa: societe anonyme, sociedad anonima, sociedade anonima, spolka akcyjna;
  sarl: societe a responsabilite limitee, sa rl; sas: societe par actions simplifiee;
  sl: sociedad limitada; srl: societa a responsabilita limitata, sociedad de responsabilidad limitada;
  spa: societa per azioni; cv: de capital variable, de cv;
  bv: besloten vennootschap; nv: naamloze vennootschap; ab: aktiebolag, aktiebolaget;
  as: aksjeselskap, aktieselskab, anonim sirketi; aps: anpartsselskab; oy: osakeyhtio;
  sti: sirketi; spzoo: sp zoo, sp z oo, spolka z ograniczona odpowiedzialnoscia;
  sro: spolecnost s rucenim omezenym; pt: perseroan terbatas; bhd: berhad; sdn: sendirian;
  ооо: общество с ограниченной ответственностью, ooo; ао: акционерное общество;
  пао: публичное акционерное общество; оао: открытое акционерное общество;
  зао: закрытое акционерное общество; ип: индивидуальный предприниматель;
  тов: товариство з обмеженою відповідальністю; ذمم: ذات مسؤولية محدودة;
  kk: kabushiki kaisha, kabushiki gaisha`;

/** Legal forms in scripts that do not set them off with a space, and their short forms. */
export const UNSPACED_LEGAL_FORMS: readonly (readonly [RegExp, string])[] = [
  [/株式会社|株式會社|주식회사|\([株주]\)/g, ' kk '],
  [/(?:股份)?有限(?:责任|責任)?公司|有限会社|유한(?:책임)?회사|\([有유]\)|จํากัด/g, ' ltd '],
  [/合同会社|\(同\)/g, ' llc '],
];

export const SHORT_FORMS = `
  n: north; s: south; e: east; w: west;
  ne: northeast, north east; nw: northwest, north west; se: southeast, south east;
  sw: southwest, south west; st: street, saint; str: strasse; rd: road; ave: avenue, av, avenida;
  blvd: boulevard, bd; dr: drive, doctor; ln: lane; ct: court; pl: place; sq: square;
  hwy: highway; pkwy: parkway; ter: terrace; cres: crescent; ste: suite; apt: apartment;
  fl: floor; bldg: building; mt: mount; ft: fort, feet, foot; ул: улица; пр: проспект; c: calle; r: rua;
  intl: international; natl: national; dept: department; univ: university; assn: association, assoc;
  bros: brothers; mfg: manufacturing; svc: service, services, svcs; ctr: center, centre;
  vol: volume; no: number, nr; l: litre, liter, litres, liters, ltr; g: gram, grams;
  oz: ounce, ounces; lb: lbs, pound, pounds; in: inch, inches; pk: pack;
  1: one, first; 2: two, second, ii; 3: three, third, iii; 4: four, fourth, iv; 5: five, fifth;
  6: six, sixth, vi; 7: seven, seventh, vii; 8: eight, eighth, viii; 9: nine, ninth, ix;
  10: ten, tenth; 11: xi; 12: xii; 13: xiii; 14: xiv; 15: xv; 16: xvi; 17: xvii; 18: xviii; 19: xix`;

/** Words that say next to nothing, which a tiny table has too few rows to show. */
export const SMALL_WORDS = 'the and of for with und der die das et la le les de del y';

/** Words that make another model of a product, as a number makes a sequel. */
export const EDITIONS: ReadonlySet<string> = new Set('pro max plus mini lite ultra'.split(' '));

export const COLOURS: ReadonlySet<string> = new Set(
  'black white grey gray red green blue yellow orange pink purple brown beige navy silver gold'.split(
    ' ',
  ),
);
