import {
  createStrengthEstimator,
  type LocalizablePolicy,
  type StrengthEstimator,
} from '@stringent/password-policy';
import * as languages from '@stringent/password-policy/languages';
import {
  DEFAULT_POLICY_CHOICE,
  findMistake,
  loadPolicy,
  type PolicyChoice,
} from '@stringent/passwords';
import type { VNode } from 'preact';
import { SelectField, TextField } from '../../ui/fields.js';
import { PolicyPicker } from '../../ui/PolicyPicker.js';
import { useForm } from '../../ui/use-form.js';
import { TYPING_DELAY, useTask } from '../../ui/use-task.js';
import { wordProblem } from '../../wording/policy-problems.js';
import { PasswordTrial, TrialCode } from './PasswordTrial.js';

const LANGUAGES: Record<keyof typeof languages, string> = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  nl: 'Nederlands',
  pl: 'Polski',
  pt: 'Português',
  ja: '日本語',
  zh: '中文',
};

const INITIAL = {
  choice: DEFAULT_POLICY_CHOICE,
  language: 'en' as keyof typeof languages,
  name: 'Ada Lovelace',
  password: 'lovelace1815',
};

async function openPolicy(choice: PolicyChoice): Promise<LocalizablePolicy> {
  const mistake = await findMistake(choice);
  if (mistake) throw new Error(wordProblem(mistake));
  return loadPolicy(choice);
}

async function openEstimator(): Promise<StrengthEstimator> {
  const { commonPasswords } = await import('@stringent/password-policy/wordlists');
  return createStrengthEstimator(commonPasswords);
}

export function PasswordPanel(): VNode {
  const [{ choice, language, name, password }, bind] = useForm(INITIAL);
  const { latest, running } = useTask(openPolicy, choice, TYPING_DELAY);
  const meter = useTask(openEstimator, 'once');
  const policy = latest.value?.localize(languages[language]);
  const trial = policy && { policy, language, name, password, estimate: meter.value };
  return (
    <>
      <div class="columns">
        <div class="stack">
          <PolicyPicker error={latest.error} {...bind('choice')} />
          <TextField
            label="The owner’s name"
            hint="A password may not hold a word of it."
            {...bind('name')}
          />
          <SelectField label="Language" options={LANGUAGES} {...bind('language')} />
        </div>
        <div class="well stack" aria-busy={running || meter.running}>
          {trial ? (
            <PasswordTrial {...trial} choice={choice} onChange={bind('password').onChange} />
          ) : (
            <p class="hint">{running ? 'Loading the policy…' : 'Mend the policy to try it.'}</p>
          )}
        </div>
      </div>
      {trial && <TrialCode {...trial} />}
    </>
  );
}
