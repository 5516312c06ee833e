import type { VNode } from 'preact';
import { usesDecimalComma } from '../../format.js';
import { Checkbox, Segments } from '../../ui/choices.js';
import { bindTo, type Binding } from '../../ui/use-form.js';

export interface CsvForm {
  separator: ',' | ';';
  plain: boolean;
}

/** Excel expects semicolons wherever the comma is the decimal separator. */
export const DEFAULT_CSV: CsvForm = { separator: usesDecimalComma ? ';' : ',', plain: false };

const SEPARATORS = { ',': 'Commas', ';': 'Semicolons' };

export function CsvFields(binding: Binding<CsvForm>): VNode {
  const bind = bindTo(binding);
  return (
    <>
      <Segments label="In CSV, separate cells with" options={SEPARATORS} {...bind('separator')} />
      <Checkbox
        label="Plain CSV for another program to import, with no guard against formulas"
        {...bind('plain')}
      />
      <p class="hint">
        For Excel, choose xlsx: every cell stays as it is, such as 007 and +44 20 7946 0000.
      </p>
    </>
  );
}
