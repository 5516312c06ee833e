import type { ComponentChildren, VNode } from 'preact';

const STEPS = {
  open: {
    title: 'Open a list',
    lead: 'An Excel workbook or a CSV file of people, products or anything else.',
  },
  duplicates: {
    title: 'Review duplicates',
    lead: 'See what was entered twice, and pick the row to keep.',
  },
  passwords: {
    title: 'Give out passwords',
    lead: 'Optional. A temporary password for each person, under your policy.',
  },
  download: {
    title: 'Save the result',
    lead: 'A workbook or a CSV file. Open it here later to carry on.',
  },
  openTwo: {
    title: 'Open two lists',
    lead: 'Each row of the first gets at most one partner in the second.',
  },
  match: {
    title: 'Match them',
    lead: 'Check the paired columns, and answer what the matcher is unsure of.',
  },
  saveMatches: { title: 'Save the result', lead: 'The matches, and what is left of each list.' },
};

interface Props {
  name: keyof typeof STEPS;
  done?: boolean;
  /** With none, the step is shown as not reached yet. */
  children?: ComponentChildren;
}

export function Step({ name, done, children }: Props): VNode {
  const { title, lead } = STEPS[name];
  return (
    <section class="card step" data-state={children ? (done ? 'done' : 'open') : 'ahead'}>
      <header>
        <span class="step-number" />
        <h2>{title}</h2>
        <p>{lead}</p>
      </header>
      {children && <div class="stack">{children}</div>}
    </section>
  );
}
