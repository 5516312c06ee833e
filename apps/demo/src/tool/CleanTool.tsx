import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../ui/Button.js';
import type { Ask } from '../ui/Question.js';
import { useLeavingGuard } from '../ui/use-guards.js';
import { DownloadStep } from './download/DownloadStep.js';
import { DuplicatesStep } from './duplicates/DuplicatesStep.js';
import sample from './duplicates/sample.csv?raw';
import { ListOpener } from './open/ListOpener.js';
import { textAsFile } from './open/use-incoming-file.js';
import { useOpening } from './open/use-opening.js';
import { PasswordsStep } from './passwords/PasswordsStep.js';
import type { Change } from './review/use-reviewing.js';
import { useIssuing } from './state/use-issuing.js';
import { useSession } from './state/use-session.js';
import { listUnsaved, startWork, type Work } from './state/work.js';
import { Step } from './Step.js';

/** The steps that work on a list once it is open. */
function LaterSteps({ work, change, ask }: { work: Work; change: Change<Work>; ask: Ask }): VNode {
  const session = useSession(work, change, ask);
  const issuing = useIssuing(session);
  const isOfPeople = (work.settings.kind ?? session.kind) === 'people';
  return (
    <>
      <DuplicatesStep session={session} />
      {(isOfPeople || session.holders) && (
        <PasswordsStep session={session} issuing={issuing} isWaiting={session.isBusy} />
      )}
      <DownloadStep session={session} isWaiting={session.isBusy || issuing.running} />
    </>
  );
}

export function CleanTool({ active, ask }: { active: boolean; ask: Ask }): VNode {
  const [work, setWork] = useState<Work>();
  const change: Change<Work> = (changeOf) => setWork((now) => now && { ...now, ...changeOf(now) });
  const unsaved = work ? listUnsaved(work) : [];
  const opening = useOpening({
    current: work,
    restores: true,
    unsaved,
    ask,
    onOpen: (opened, fits) => (fits ? change(() => opened) : setWork(startWork(opened, work))),
  });
  useLeavingGuard(unsaved.length > 0);
  return (
    <>
      <header class="intro">
        <h1>Clean a list</h1>
        <p>
          Find the people, products or firms that were entered twice, and give each person a
          password. It all happens in this tab: the file never leaves your browser.
        </p>
      </header>
      <Step name="open" done={work !== undefined}>
        <ListOpener label="People file" active={active} takesStrays opening={opening}>
          <Button onClick={() => opening.open(textAsFile(sample, 'sample.csv'))}>
            Try the sample
          </Button>
        </ListOpener>
      </Step>
      {work ? (
        <LaterSteps key={work.serial} work={work} change={change} ask={ask} />
      ) : (
        <>
          <Step name="duplicates" />
          <Step name="passwords" />
          <Step name="download" />
        </>
      )}
    </>
  );
}
