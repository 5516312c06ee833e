import { describe, expect, it } from 'vitest';
import { createBatchCode, createIssuer, measureStrength } from '../src/issuer.js';
import { loadPolicy } from '../src/load-policy.js';
import { personContext } from '../src/person-context.js';
import { DEFAULT_POLICY_CHOICE, PRESETS } from '../src/policy-choice.js';

const load = (choice) => loadPolicy({ ...DEFAULT_POLICY_CHOICE, ...choice });
const fromRules = (rules) => load({ source: 'rules', rules });
const fromJson = (spec) => load({ source: 'json', json: JSON.stringify(spec) });

/** Every password that a small policy gives in many draws. */
function drawAll(policy, length, person = {}) {
  const issueTo = createIssuer(policy, length);
  return [...new Set(Array.from({ length: 1000 }, () => issueTo(person)))].sort();
}

describe('createIssuer', () => {
  it.each(Object.keys(PRESETS))('gives passwords that the preset %s accepts', async (preset) => {
    const policy = await load({ preset });
    const person = { username: 'ada', words: ['Ada Lovelace'] };
    const password = createIssuer(policy, undefined)(person);
    expect(policy.validate(password, person).issues).toEqual([]);
  });

  it('keeps a person’s name out of their password, under a policy that does not ask', async () => {
    const passwords = drawAll(await fromRules('allowed: [xy]'), 3, { words: ['Xyx Yyy'] });
    expect(passwords).toEqual(['xxx', 'xxy', 'xyy', 'yxx', 'yxy', 'yyx']);
  });

  it('never gives one that a spreadsheet would run or turn into a number', async () => {
    // The generator draws on these symbols only because they are most of what is allowed.
    const passwords = drawAll(await fromRules('allowed: [=@+1x]'), 2);
    expect(passwords).toEqual(['1=', '1@', '1x', 'x+', 'x1', 'x=', 'x@', 'xx']);
  });

  it('refuses a policy that leaves no other kind', async () => {
    const issueTo = createIssuer(await fromRules('allowed: digit'), 6);
    expect(() => issueTo({})).toThrow('into numbers, dates or formulas');
  });
});

describe('measureStrength', () => {
  it('counts only the passwords that can be issued', async () => {
    // Three first characters in four start a formula, so 4⁷ of the 4⁸ passwords remain.
    const { bits, passedOver } = measureStrength(await fromRules('allowed: [=+@x]'), 8);
    expect(Math.abs(bits - 14)).toBeLessThan(0.25);
    expect(passedOver).toBeCloseTo(0.75, 1);
  });

  it('takes nothing off where no password is passed over', async () => {
    expect(measureStrength(await fromRules('allowed: [wxyz]'), 8)).toMatchObject({
      bits: 16,
      passedOver: 0,
    });
  });
});

describe('loadPolicy', () => {
  it('names the place of a mistake in JSON', async () => {
    await expect(fromJson({ rules: [{ type: 'length', min: -1 }] })).rejects.toThrow(
      'rules[0].min',
    );
    await expect(fromJson(null)).rejects.toThrow('got null');
  });

  it('leaves Pwned Passwords to a server', async () => {
    const policy = await fromJson({ rules: [{ type: 'pwned' }] });
    expect(await policy.validateAsync('x')).toMatchObject({ valid: true, deferred: ['pwned'] });
  });

  it.each(['activeDirectory', 'owaspAsvs'])(
    'has %s judge strength once, if asked',
    async (preset) => {
      const policy = await load({ preset, strength: true });
      expect(policy.validate('Password1!').issues).toMatchObject([{ code: 'ILLEGAL_WORD' }]);
    },
  );

  it('keeps the meaning of a stored policy that names zxcvbn', async () => {
    const policy = await fromJson({ rules: [{ type: 'custom', name: 'zxcvbn' }] });
    expect(policy.validate('aaaaaaaaaaaaaaaaaa').issues).toMatchObject([{ code: 'TOO_GUESSABLE' }]);
  });
});

describe('personContext', () => {
  it('takes names and the login from the columns that hold them', () => {
    const header = ['Surname', 'City', 'Email'];
    const context = personContext(header, [0, 2])(['Müller', 'Köln', 'zm@x.org']);
    expect(context.username).toBe('zm');
    expect(new Set(context.words)).toEqual(new Set(['Müller', 'muller', 'zm']));
  });
});

it('writes a batch code without letters that look like digits', () => {
  expect(createBatchCode()).toMatch(/^[0-9A-HJKMNP-TV-Z]{4}-[0-9A-HJKMNP-TV-Z]{4}$/);
});
