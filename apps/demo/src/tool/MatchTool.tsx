import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../ui/Button.js';
import type { Ask } from '../ui/Question.js';
import { useLeavingGuard } from '../ui/use-guards.js';
import { MatchSteps } from './match/MatchSteps.js';
import shop from './match/shop.csv?raw';
import supplier from './match/supplier.csv?raw';
import { ListOpener } from './open/ListOpener.js';
import { textAsFile } from './open/use-incoming-file.js';
import { useOpening, type Opened } from './open/use-opening.js';
import { hasUnsavedDecisions, startReview, type ReviewState } from './review/use-reviewing.js';
import { Step } from './Step.js';

const SIDES = [
  { label: 'First list', sample: textAsFile(shop, 'shop.csv') },
  { label: 'Second list', sample: textAsFile(supplier, 'supplier.csv') },
];

interface State extends ReviewState {
  sides: readonly (Opened | undefined)[];
  /** Counts the lists that have been opened, so that the steps start afresh with each. */
  serial: number;
}

export function MatchTool({ active, ask }: { active: boolean; ask: Ask }): VNode {
  const [state, setState] = useState<State>({
    ...startReview(),
    sides: [undefined, undefined],
    serial: 0,
  });
  const change = (changeOf: (now: State) => Partial<State>): void =>
    setState((now) => ({ ...now, ...changeOf(now) }));
  const unsaved = hasUnsavedDecisions(state) ? ['your answers'] : [];
  const openings = state.sides.map((current, side) =>
    useOpening({
      current,
      restores: false,
      unsaved,
      ask,
      onOpen: (opened, fits) =>
        change(({ sides, serial }) => ({
          sides: sides.with(side, opened),
          ...(!fits && { ...startReview(), serial: serial + 1 }),
        })),
    }),
  );
  useLeavingGuard(unsaved.length > 0);
  const [left, right] = state.sides;
  return (
    <>
      <header class="intro">
        <h1>Match two lists</h1>
        <p>
          Find which rows of one list are in another, however they are spelt. It all happens in this
          tab: the files never leave your browser.
        </p>
      </header>
      <Step name="openTwo" done={left !== undefined && right !== undefined}>
        <div class="columns">
          {SIDES.map(({ label }, side) => (
            <ListOpener
              key={label}
              label={label}
              active={active}
              takesStrays={side === (left ? 1 : 0)}
              opening={openings[side]}
            />
          ))}
        </div>
        <div class="actions">
          <Button
            disabled={unsaved.length > 0}
            onClick={() => SIDES.forEach(({ sample }, side) => openings[side].open(sample))}
          >
            Try two sample lists
          </Button>
        </div>
      </Step>
      {left && right ? (
        <MatchSteps key={state.serial} sides={[left, right]} state={state} change={change} />
      ) : (
        <>
          <Step name="match" />
          <Step name="saveMatches" />
        </>
      )}
    </>
  );
}
