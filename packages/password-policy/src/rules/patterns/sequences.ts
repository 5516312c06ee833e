import type { CodeParams } from '../../languages/params.js';
import { charactersBetween, DIGITS, LOWERCASE, UPPERCASE } from '../../text/character-set.js';
import type { SequenceName } from '../../types.js';

/** Equally long layers, such as plain and Shift. Characters at one index are the same step. */
export type Row = readonly string[];

/** Stands in a layer for a key that types nothing there. */
export const NO_CHARACTER = '\0';

interface Sequence {
  rows: readonly Row[];
  code?: keyof CodeParams;
}

/** Unicode has ё apart from the other letters. */
const CYRILLIC = 'абвгдеё' + /* @__PURE__ */ charactersBetween('ж', 'я');

export const SEQUENCES: Record<SequenceName, Sequence> = {
  alphabetical: {
    rows: [[LOWERCASE, UPPERCASE]],
    code: 'ILLEGAL_ALPHABETICAL_SEQUENCE',
  },
  numerical: {
    rows: [[DIGITS]],
    code: 'ILLEGAL_NUMERICAL_SEQUENCE',
  },
  // Passay's layers: plain, Shift, and a Mac's Option and Shift+Option.
  usQwerty: {
    rows: [
      ['`1234567890-=', '~!@#$%^&*()_+', '\0¡™£¢∞§¶•ªº–≠', '`⁄€‹›ﬁﬂ‡°·‚—±'],
      ['qwertyuiop[]\\', 'QWERTYUIOP{}|', 'œ∑\0®†¥\0\0øπ“‘«', 'Œ„´‰ˇÁ¨ˆØ∏”’»'],
      ["asdfghjkl;'", 'ASDFGHJKL:"', 'åß∂ƒ©˙∆˚¬…æ', 'ÅÍÎÏ˝ÓÔ\uf8ffÒÚÆ'],
      ['zxcvbnm,./', 'ZXCVBNM<>?', 'Ω≈ç√∫\0µ≤≥÷', '¸˛Ç◊ı˜Â¯˘¿'],
    ],
    code: 'ILLEGAL_QWERTY_SEQUENCE',
  },
  deQwertz: {
    rows: [
      ['^1234567890ß´', '°!"§$%&/()=?`'],
      ['qwertzuiopü+', 'QWERTZUIOPÜ*'],
      ['asdfghjklöä#', "ASDFGHJKLÖÄ'"],
      ['<yxcvbnm,.-', '>YXCVBNM;:_'],
    ],
  },
  frAzerty: {
    rows: [
      ['²&é"\'(-è_çà)=', '\x001234567890°+'],
      ['azertyuiop^$', 'AZERTYUIOP¨£'],
      ['qsdfghjklmù*', 'QSDFGHJKLM%µ'],
      ['<wxcvbn,;:!', '>WXCVBN?./§'],
    ],
  },
  cyrillic: {
    rows: [[CYRILLIC, /* @__PURE__ */ CYRILLIC.toUpperCase()]],
  },
};
