import { type Strength, personContext } from '@stringent/passwords';
import type { Policy } from '@stringent/password-policy';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatBits, formatPercent } from '../../format.js';
import type { OpenedList } from '../../jobs/open-list.js';
import { rowAt } from '../../jobs/packed-table.js';
import { Checklist } from '../../ui/Checklist.js';
import { TextField } from '../../ui/fields.js';
import { Figures } from '../../ui/Figures.js';
import { Message } from '../../ui/Message.js';
import { nameOf } from '../rows/names.js';

/** Under this, a list of twenty thousand people is likely to get some password twice. */
const WEAK_BITS = 28;

interface Props {
  list: OpenedList;
  nameColumns: readonly number[];
  policy: Policy;
  strength: Strength;
}

export function PolicySummary({ list, nameColumns, policy, strength }: Props): VNode {
  const [typed, setTyped] = useState<string>();
  const password = typed ?? strength.example;
  const context = personContext(list.table.header, nameColumns)(rowAt(list.table, 0));
  return (
    <div class="well stack">
      <div>
        <Figures figures={{ 'Entropy of each password': `up to ${formatBits(strength.bits)}` }} />
        <p class="hint">
          Lengths and classes are counted exactly. Other rules, such as names and word lists, can
          only lower the figure.
          {strength.passedOver > 0 &&
            ` It allows for passing over the passwords that a spreadsheet would change, about ${formatPercent(strength.passedOver)} of them.`}
        </p>
      </div>
      {strength.bits < WEAK_BITS && (
        <Message tone="warning">
          These passwords are easy to guess, and two people may get the same one.
        </Message>
      )}
      <TextField
        label="Try a password"
        hint={`Only a trial, checked as if for ${nameOf(list, 0) || 'the first person'}.`}
        code
        value={password}
        onChange={setTyped}
      />
      <Checklist policy={policy} password={password} context={context} />
    </div>
  );
}
