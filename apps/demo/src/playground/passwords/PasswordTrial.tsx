import type { ValidationResult } from '@stringent/password-policy';
import type { PolicyChoice } from '@stringent/passwords';
import type { VNode } from 'preact';
import { formatBits } from '../../format.js';
import { inWorker } from '../../jobs/in-worker.js';
import { attempt, type Outcome } from '../../attempt.js';
import { Button } from '../../ui/Button.js';
import { Checklist } from '../../ui/Checklist.js';
import { TextField } from '../../ui/fields.js';
import { Message } from '../../ui/Message.js';
import { useJob } from '../../ui/use-job.js';
import { CodeBlock } from '../CodeBlock.js';
import { Result } from '../Result.js';
import { attributeOf, passwordCode, type Trial } from './password-code.js';

interface Props extends Trial {
  choice: PolicyChoice;
  onChange: (password: string) => void;
}

/** Checking throws only for input past a limit, such as a name of thousands of characters. */
function check({ policy, password, name }: Trial): Outcome<ValidationResult> {
  return attempt(() => policy.validate(password, { words: [name] }));
}

/** The meter is full at twice the 30 bits that the presets ask for, and turns from red at those. */
function StrengthMeter({ bits }: { bits: number }): VNode {
  return (
    <div>
      <Result label="Bits of guessing that it takes">{String(Math.floor(bits))}</Result>
      <meter aria-label="Strength" max={60} low={30} high={45} optimum={60} value={bits} />
    </div>
  );
}

export function TrialCode(trial: Trial): VNode | undefined {
  return check(trial).value && <CodeBlock lines={passwordCode(trial)} />;
}

export function PasswordTrial(props: Props): VNode {
  const { policy, choice, language, name, password, estimate, onChange } = props;
  const context = { words: [name] };
  const draw = useJob(inWorker('draw'), (drawn) => onChange(drawn.password));
  const { value: verdict, error } = check(props);
  const reasons = [...new Set(verdict?.issues.map(({ message }) => message))].join(' · ');
  return (
    <>
      <TextField
        label="Password"
        code
        hint={
          draw.value?.password === password
            ? `Entropy: up to ${formatBits(draw.value.bits)}.`
            : undefined
        }
        error={error ?? (draw.input?.choice === choice ? draw.error : undefined)}
        value={password}
        onChange={(typed) => {
          draw.cancel();
          onChange(typed);
        }}
      />
      <div class="actions">
        <Button kind="primary" onClick={() => draw.start({ kind: 'password', choice, context })}>
          Generate a password
        </Button>
        <Button onClick={() => draw.start({ kind: 'passphrase', choice, context })}>
          Generate a passphrase
        </Button>
      </div>
      {verdict && (
        <>
          <Checklist policy={policy} password={password} context={context} language={language} />
          <Message tone={verdict.valid ? 'success' : 'warning'}>
            {verdict.valid ? (
              'The policy accepts this password.'
            ) : (
              <>
                The policy refuses it: <span lang={language}>{reasons}</span>
              </>
            )}
          </Message>
          {estimate && <StrengthMeter bits={estimate(password, context)} />}
        </>
      )}
      <Result label="The policy as a passwordrules attribute">{attributeOf(policy)}</Result>
    </>
  );
}
