import { loadPolicy, PRESETS, type PolicyChoice } from '@stringent/passwords';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import { Button } from '../../ui/Button.js';
import { TextField } from '../../ui/fields.js';
import { PolicyPicker } from '../../ui/PolicyPicker.js';
import { readNumber } from '../../ui/read-number.js';
import { bindTo } from '../../ui/use-form.js';
import { TYPING_DELAY, useTask } from '../../ui/use-task.js';
import { wordProblem } from '../../wording/policy-problems.js';
import { ColumnChips } from '../rows/ColumnChips.js';
import type { Issuing } from '../state/use-issuing.js';
import type { Session } from '../state/use-session.js';
import { Step } from '../Step.js';
import { TaskButton } from '../TaskButton.js';
import { IssuedBatch } from './IssuedBatch.js';
import { PolicySummary } from './PolicySummary.js';

interface Props {
  session: Session;
  issuing: Issuing;
  /** Whether a search is about to change who is who. */
  isWaiting: boolean;
}

export function PasswordsStep({ session, issuing, isWaiting }: Props): VNode {
  const { work, holders, ask } = session;
  const { list, passwords, passwordForm: form } = work;
  const { choice, nameColumns } = form;
  const bind = bindTo(session.bind('passwordForm'));

  const typed = readNumber(form.length);
  const isLengthValid = typed === undefined || (Number.isInteger(typed) && typed > 0);
  const length = isLengthValid ? typed : undefined;
  const settings = useMemo(() => ({ choice, length }), [choice, length]);
  const policy = useTask((chosen) => loadPolicy(chosen), choice, TYPING_DELAY).latest.value;
  const checking = useTask(inWorker('check'), settings, TYPING_DELAY);
  const { strength, problem } = checking.latest.value ?? {};
  const error = problem ? wordProblem(problem) : checking.latest.error;
  const blamesLength = problem?.type === 'unmeetable' && problem.length !== undefined;
  const lengthError = blamesLength ? error : undefined;
  // While a change is being checked, the job that issues checks it too.
  const isBlocked = isWaiting || !isLengthValid || checking.value?.problem !== undefined;

  const lacking = holders?.lacking.length ?? 0;
  const replaceAll = (): void =>
    ask({
      title: 'Replace every password?',
      text: `Each person gets a new password, and the ${counted(passwords.length, 'password')} here will be gone. Any that you have handed out will not be in the next download.`,
      answers: [['Replace them', () => issuing.start({ form, issued: [] })]],
    });
  const issueUnder = (chosen: PolicyChoice) => (): void =>
    issuing.start({ form: { ...form, choice: chosen }, issued: passwords });
  const askForPolicy = (): void =>
    ask({
      title: 'Under which policy?',
      text: 'The file does not say which policy its passwords were issued under. Choose the one for the missing passwords, or go back and enter your own.',
      answers: [
        ...(choice.source === 'preset' ? [] : [['The policy above', issueUnder(choice)] as const]),
        ...(Object.keys(PRESETS) as PolicyChoice['preset'][]).map(
          (preset) =>
            [PRESETS[preset].label, issueUnder({ ...choice, source: 'preset', preset })] as const,
        ),
      ],
    });
  const issueMissing = holders && !work.issuedUnder ? askForPolicy : issueUnder(choice);

  return (
    <Step name="passwords" done={holders !== undefined && lacking === 0}>
      <div class="columns">
        <div class="stack">
          <PolicyPicker error={blamesLength ? undefined : error} {...bind('choice')} />
          <TextField
            label="Length"
            numeric
            placeholder="20, or the nearest that the policy allows"
            error={isLengthValid ? lengthError : 'Give a whole number above 0.'}
            {...bind('length')}
          />
          <ColumnChips
            label="Name columns"
            hint="No password holds a word of three or more letters from these cells of its owner."
            list={list}
            {...bind('nameColumns')}
          />
        </div>
        {policy && strength && (
          <PolicySummary
            list={list}
            nameColumns={nameColumns}
            policy={policy}
            strength={strength}
          />
        )}
      </div>
      <TaskButton
        label={lacking > 0 ? `Issue ${counted(lacking, 'missing password')}` : 'Issue passwords'}
        job={issuing}
        disabled={isBlocked}
        onStart={holders && lacking === 0 ? replaceAll : issueMissing}
      >
        {lacking > 0 && (
          <Button disabled={isBlocked || issuing.running} onClick={replaceAll}>
            Replace all
          </Button>
        )}
      </TaskButton>
      {holders && (
        <IssuedBatch session={session} holders={holders} isWaiting={isWaiting || issuing.running} />
      )}
    </Step>
  );
}
