import type { CustomCheck } from '@stringent/password-policy';
import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import * as common from '@zxcvbn-ts/language-common';
import * as english from '@zxcvbn-ts/language-en';

/** Of 4. zxcvbn calls this score "safely unguessable". */
const MIN_SCORE = 3;

const zxcvbn = new ZxcvbnFactory({
  dictionary: { ...common.dictionary, ...english.dictionary },
  graphs: common.adjacencyGraphs,
});

export const checkStrength: CustomCheck = (password, { words = [] }) =>
  zxcvbn.check(password, [...words]).score >= MIN_SCORE
    ? []
    : [{ code: 'TOO_GUESSABLE', message: 'The password is too easy to guess' }];
