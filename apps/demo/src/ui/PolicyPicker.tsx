import { droppedCharacters, PRESETS, readSpec, type PolicyChoice } from '@stringent/passwords';
import type { VNode } from 'preact';
import { attempt } from '../attempt.js';
import { Checkbox, Segments } from './choices.js';
import { SelectField, TextField } from './fields.js';
import { Message } from './Message.js';
import { bindTo, type Binding } from './use-form.js';

const SOURCES = { preset: 'Preset', rules: 'passwordrules', json: 'JSON' };

const PRESET_LABELS = Object.fromEntries(
  Object.entries(PRESETS).map(([name, { label }]) => [name, label]),
) as Record<PolicyChoice['preset'], string>;

interface Props extends Binding<PolicyChoice> {
  error: string | undefined;
}

export function PolicyPicker({ value, onChange, error }: Props): VNode {
  const bind = bindTo({ value, onChange });
  const dropped = droppedCharacters(value).join(' ');
  // The editor starts from the policy that was showing, unless it holds the user's own work.
  const setSource = (source: PolicyChoice['source']): void => {
    const shown = attempt(() => JSON.stringify(readSpec(value), undefined, 2)).value ?? '';
    const json = source === 'json' && !value.jsonEdited ? shown : value.json;
    onChange({ ...value, source, json });
  };
  return (
    <>
      <Segments label="Policy" options={SOURCES} value={value.source} onChange={setSource} />
      {value.source === 'preset' && (
        <SelectField label="Standard" options={PRESET_LABELS} error={error} {...bind('preset')} />
      )}
      {value.source === 'rules' && (
        <TextField
          label="Rules"
          hint="The value of a password field’s passwordrules attribute."
          rows={3}
          code
          error={error}
          {...bind('rules')}
        />
      )}
      {dropped && (
        <Message tone="warning">Left out {dropped}, as passwordrules knows only ASCII.</Message>
      )}
      {value.source === 'json' && (
        <TextField
          label="Policy as JSON"
          hint="A rule may name the list “common” and the custom rule “zxcvbn”."
          rows={12}
          code
          error={error}
          value={value.json}
          onChange={(json) => onChange({ ...value, json, jsonEdited: true })}
        />
      )}
      <Checkbox label="Also refuse passwords that are easy to guess" {...bind('strength')} />
    </>
  );
}
