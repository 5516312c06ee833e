// The manual's recipes, with the real libraries, and the traps of which it warns.
import { printable, symbols } from '@stringent/random-text';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';
import { createFormControl } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createPasswordGenerator, createPolicy } from '../src/index.js';
import { codesOf, policyOf } from './support.js';

const TOO_SHORT = 'The password must have at least 10 characters';
const HAS_USERNAME = 'The password must not contain the username';
const LENGTH = { type: 'length', min: 10 };
const ASYNC_SPEC = { rules: [LENGTH, { type: 'custom', name: 'unused', async: true }] };

const policy = policyOf(LENGTH, { type: 'username' });
const unused = async (password) =>
  password === 'my old password' ? [{ code: 'USED', message: 'Used' }] : [];
const asyncPolicy = createPolicy(ASYNC_SPEC, { custom: { unused } });
const messagesOf = (issues = []) => issues.map(({ message }) => message);

describe('Zod', () => {
  const Fields = z.object({ username: z.string().max(256), password: z.string() });
  const report = ({ issues }, context) => {
    for (const { code, message } of issues) {
      context.addIssue({ code: 'custom', path: ['password'], message, params: { code } });
    }
  };

  it('reports each issue at the field, without the password', () => {
    const SignUp = Fields.superRefine(({ username, password }, context) =>
      report(policy.validate(password, { username }), context),
    );
    const { error } = SignUp.safeParse({ username: 'ada', password: 'ada-1815' });
    expect(z.flattenError(error).fieldErrors).toEqual({ password: [TOO_SHORT, HAS_USERNAME] });
    expect(JSON.stringify(error.issues)).not.toContain('1815');
    expect(SignUp.safeParse({ username: 'ada', password: 'seven swans' }).success).toBe(true);
  });

  it('reports them while another field has the wrong type, given `when`', () => {
    const SignUp = Fields.extend({ age: z.number() }).superRefine(
      ({ username, password }, context) => report(policy.validate(password, { username }), context),
      { when: ({ value }) => Fields.safeParse(value).success },
    );
    const { error } = SignUp.safeParse({ username: 'ada', password: 'ada-1815' });
    expect(Object.keys(z.flattenError(error).fieldErrors)).toEqual(['age', 'password']);
    expect(SignUp.safeParse({ age: 36 }).success).toBe(false);
  });

  it('gives an issue for a username past the limit of a context, and does not throw', () => {
    const SignUp = Fields.superRefine(
      ({ username, password }, context) => report(policy.validate(password, { username }), context),
      { when: ({ value }) => Fields.safeParse(value).success },
    );
    const { error } = SignUp.safeParse({ username: 'a'.repeat(4097), password: 'seven swans' });
    expect(error.issues).toMatchObject([{ code: 'too_big', path: ['username'] }]);
  });

  it('awaits async rules', async () => {
    const SignUp = Fields.superRefine(async ({ password }, context) =>
      report(await asyncPolicy.validateAsync(password), context),
    );
    const { error } = await SignUp.safeParseAsync({ username: '', password: 'my old password' });
    expect(messagesOf(error.issues)).toEqual(['Used']);
  });
});

describe('Valibot', () => {
  const checkAsync = async ({ dataset, addIssue }) => {
    const { issues } = await asyncPolicy.validateAsync(dataset.value);
    for (const { message } of issues) addIssue({ message });
  };

  it('reports each issue, and puts the password in it', () => {
    const Password = v.pipe(
      v.string(),
      v.rawCheck(({ dataset, addIssue }) => {
        if (!dataset.typed) return;
        for (const { message } of policy.validate(dataset.value).issues) addIssue({ message });
      }),
    );
    expect(v.safeParse(Password, 'short').issues).toMatchObject([
      { message: TOO_SHORT, input: 'short' },
    ]);
    expect([5, 'seven swans'].map((input) => v.is(Password, input))).toEqual([false, true]);
  });

  it('awaits async rules in rawCheckAsync, but passes them in rawCheck', async () => {
    const Right = v.pipeAsync(v.string(), v.rawCheckAsync(checkAsync));
    expect(messagesOf((await v.safeParseAsync(Right, 'my old password')).issues)).toEqual(['Used']);
    const Wrong = v.pipe(v.string(), v.rawCheck(checkAsync));
    expect(v.safeParse(Wrong, 'my old password').success).toBe(true);
  });
});

describe('zxcvbn-ts, as a custom rule', () => {
  const zxcvbn = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });
  const strength = (password, { words = [] }, { min }) =>
    zxcvbn.check(password, [...words]).score < min ? [{ code: 'TOO_WEAK' }] : [];
  const strong = createPolicy(
    { rules: [{ type: 'custom', name: 'strength', params: { min: 3 } }] },
    { custom: { strength } },
  );

  it('refuses what is easy to guess, given the context', () => {
    expect(codesOf(strong.validate('P@ssw0rd1'))).toEqual(['TOO_WEAK']);
    expect(strong.validate('vxq-zorblatt').valid).toBe(true);
    expect(strong.validate('vxq-zorblatt', { words: ['vxq-zorblatt'] }).valid).toBe(false);
  });

  it('is met by the generator', () => {
    expect(zxcvbn.check(createPasswordGenerator(strong)()).score).toBeGreaterThanOrEqual(3);
  });
});

describe('react-hook-form', () => {
  it.each([
    ['ada is my name', HAS_USERNAME],
    ['seven swans', undefined],
  ])("checks %j in a field's validate", async (password, message) => {
    const form = createFormControl({ defaultValues: { username: 'ada', password } });
    form.register('password', {
      validate: (value, { username }) =>
        policy.validate(value, { username }).issues[0]?.message ?? true,
    });
    expect(await form.trigger('password')).toBe(message === undefined);
    expect(form.getFieldState('password').error?.message).toBe(message);
  });
});

describe('TanStack Form', () => {
  it('takes a policy as a Standard Schema, and runs async rules only on submission', async () => {
    const [onSubmit, spy] = [vi.fn(), vi.fn(unused)];
    const form = new FormApi({ defaultValues: { password: '' }, onSubmit });
    const validators = {
      onChange: createPolicy(ASYNC_SPEC, { defer: ['custom'] }),
      onSubmitAsync: createPolicy(ASYNC_SPEC, { custom: { unused: spy } }),
    };
    const field = new FieldApi({ form, name: 'password', validators });
    const unmounts = [form.mount(), field.mount()];

    field.handleChange('short');
    expect(messagesOf(field.state.meta.errors)).toEqual([TOO_SHORT]);
    field.handleChange('my old password');
    expect(spy).not.toHaveBeenCalled();
    await form.handleSubmit();
    expect(messagesOf(field.state.meta.errors)).toEqual(['Used']);
    expect(onSubmit).not.toHaveBeenCalled();

    field.handleChange('seven swans');
    await form.handleSubmit();
    expect(onSubmit).toHaveBeenCalledOnce();
    for (const unmount of unmounts) unmount();
  });
});

describe('policies from elsewhere', () => {
  const verdicts = (rule, passwords) => {
    const { validate } = createPolicy({ rules: [rule] });
    return passwords.map((password) => validate(password).valid);
  };

  it('counts a space as a symbol, as Entra does', () => {
    const rules = [
      ...['lowercase', 'uppercase', 'digit'].map((name) => ({ type: 'character', class: name })),
      { type: 'character', characters: `${symbols} ` },
    ];
    expect(
      verdicts({ type: 'characteristics', min: 3, rules }, ['Seven swans', 'Sevenswans']),
    ).toEqual([true, false]);
  });

  it('follows runs of character codes, as pwquality does', () => {
    const rule = { type: 'illegalSequence', rows: [printable], length: 4 };
    expect(verdicts(rule, ['aBcD', 'abc', 'DCBA', '89:;'])).toEqual([true, true, false, false]);
  });
});
