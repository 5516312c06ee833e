/** The first four are detected. The others cannot be told from Windows-1252, so the user picks. */
export type Encoding =
  | 'utf-8'
  | 'utf-16le'
  | 'utf-16be'
  | 'windows-1252'
  | 'windows-1250'
  | 'windows-1251'
  | 'macintosh'
  | 'shift_jis'
  | 'gb18030'
  | 'euc-kr';

export type Separator = ',' | ';' | '\t' | '|' | 'none';

/** Double quotes, doubled inside a cell; double quotes, with `\"` inside; or single quotes. */
export type Quoting = 'double' | 'backslash' | 'single';

/** How a text is divided into cells. */
export interface Dialect {
  separator: Separator;
  quoting: Quoting;
  /** Whether spaces after a separator belong to the separator rather than to the cell. */
  spaced: boolean;
}
