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
