import { mentions, SERVER_RULES, STRENGTH_DESCRIPTION } from '@stringent/passwords';
import { toPasswordRules, type Policy, type StrengthEstimator } from '@stringent/password-policy';
import { attempt } from '../../attempt.js';
import { call, expression, importLine, literal, present, print } from '../source-code.js';

const ZXCVBN_IMPORTS = [
  "import { ZxcvbnFactory } from '@zxcvbn-ts/core';",
  "import * as common from '@zxcvbn-ts/language-common';",
  "import * as english from '@zxcvbn-ts/language-en';",
];

const ZXCVBN_RULE = `const scorer = new ZxcvbnFactory({
  dictionary: { ...common.dictionary, ...english.dictionary },
  graphs: common.adjacencyGraphs,
});
const zxcvbn = (password, { words }) =>
  scorer.check(password, words).score >= 3
    ? []
    : [{ code: 'TOO_GUESSABLE', message: 'The password is too easy to guess' }];
`;

const SHOW_CHECKLIST = `function show(items, indent = '') {
  for (const { type, met, description, items: nested = [] } of items) {
    const line = type === 'characteristics' ? description.replace(/([:：]).*/, '$1') : description;
    console.log(indent + (met === undefined ? '?' : met ? '✓' : '✗'), line);
    show(nested, indent + '  ');
  }
}`;

export interface Trial {
  policy: Policy;
  language: string;
  name: string;
  password: string;
  /** Absent until the list of common passwords has loaded. */
  estimate: StrengthEstimator | undefined;
}

/** A policy that no `passwordrules` attribute can express has none. */
export function attributeOf({ spec }: Policy): string | undefined {
  return attempt(() => toPasswordRules(spec)).value;
}

export function passwordCode({ policy, language, name, password, estimate }: Trial): string[] {
  const { spec } = policy;
  const usesList = mentions(spec, 'list', 'common');
  const usesZxcvbn = mentions(spec, 'name', 'zxcvbn');
  const deferred = SERVER_RULES.filter((type) => mentions(spec, 'type', type));
  const hasAttribute = attributeOf(policy) !== undefined;
  const options = {
    lists: usesList ? { common: expression('commonPasswords') } : undefined,
    custom: usesZxcvbn ? expression('{ zxcvbn }') : undefined,
    descriptions: usesZxcvbn ? { custom: STRENGTH_DESCRIPTION } : undefined,
    defer: deferred.length > 0 ? deferred : undefined,
  };
  return present([
    importLine(
      ['createPolicy', estimate && 'createStrengthEstimator', hasAttribute && 'toPasswordRules'],
      'password-policy',
    ),
    importLine([language], 'password-policy/languages'),
    (usesList || estimate) && importLine(['commonPasswords'], 'password-policy/wordlists'),
    ...(usesZxcvbn ? ZXCVBN_IMPORTS : []),
    '',
    usesZxcvbn && ZXCVBN_RULE,
    `const spec = ${literal(spec)};`,
    `const policy = ${call('createPolicy', expression('spec'), options)}.localize(${language});`,
    `const context = ${literal({ words: [name] })};`,
    `const password = ${literal(password)};`,
    '',
    SHOW_CHECKLIST,
    'show(policy.checklist(password, context));',
    print("policy.validate(password, context).valid ? 'accepted' : 'refused'"),
    estimate && 'const estimate = createStrengthEstimator(commonPasswords);',
    estimate && print('Math.floor(estimate(password, context))'),
    hasAttribute && print('toPasswordRules(spec)'),
  ]);
}
