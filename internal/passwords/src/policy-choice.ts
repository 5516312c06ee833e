import {
  activeDirectory,
  nist,
  owaspAsvs,
  parsePasswordRules,
  pciDss,
  type PolicySpec,
} from '@stringent/password-policy';

export const PRESETS = {
  nist: { label: 'NIST SP 800-63B-4', create: nist },
  owaspAsvs: { label: 'OWASP ASVS 5', create: owaspAsvs },
  pciDss: { label: 'PCI DSS 4.0.1', create: pciDss },
  activeDirectory: { label: 'Active Directory', create: activeDirectory },
};

/** A policy as the form holds it. Each source keeps its text while another is in use. */
export interface PolicyChoice {
  source: 'preset' | 'rules' | 'json';
  preset: keyof typeof PRESETS;
  rules: string;
  json: string;
  jsonEdited: boolean;
  /** Whether to add a rule against passwords that are easy to guess. */
  strength: boolean;
}

export const DEFAULT_POLICY_CHOICE: PolicyChoice = {
  source: 'preset',
  preset: 'nist',
  rules: 'minlength: 12; maxlength: 16; required: lower; required: upper; required: digit;',
  json: '',
  jsonEdited: false,
  strength: false,
};

/** The chosen source's own spec. From JSON it is unchecked: `createPolicy` names any mistake. */
export function readSpec({ source, preset, rules, json }: PolicyChoice): PolicySpec {
  if (source === 'preset') return PRESETS[preset].create();
  return source === 'rules' ? parsePasswordRules(rules) : (JSON.parse(json) as PolicySpec);
}

/** The characters of a `passwordrules` text that count for nothing, as the format knows only ASCII. */
export function droppedCharacters({ source, rules }: PolicyChoice): string[] {
  return source === 'rules' ? [...new Set(rules.match(/[^ -~\s]/gu))] : [];
}

/** The choice that a text stands for: a preset's name, JSON, or else `passwordrules`. */
export function choosePolicy(text: string): PolicyChoice {
  if (Object.hasOwn(PRESETS, text)) {
    return { ...DEFAULT_POLICY_CHOICE, preset: text as keyof typeof PRESETS };
  }
  return /^\s*[[{]/.test(text)
    ? { ...DEFAULT_POLICY_CHOICE, source: 'json', json: text.replace(/^\ufeff/, '') }
    : { ...DEFAULT_POLICY_CHOICE, source: 'rules', rules: text };
}
