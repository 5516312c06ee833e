// No released type may change in a way that stops a program compiling.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { typeErrorsOf } from '../../src/examples/check-example.js';
import { compatibilityProgram } from '../../src/released-types.js';

const RELEASED = join(import.meta.dirname, '../released');

const reports = readdirSync(RELEASED)
  .filter((commit) => existsSync(join(RELEASED, commit, 'api')))
  .flatMap((commit) =>
    readdirSync(join(RELEASED, commit, 'api'), { recursive: true })
      .filter((path) => path.endsWith('.api.md'))
      .map((path) => ({
        commit,
        entry: `@stringent/${path.replaceAll('\\', '/').replace(/(\/index)?\.api\.md$/, '')}`,
        report: readFileSync(join(RELEASED, commit, 'api', path), 'utf8'),
      })),
  );

// Each edit makes the release look as if today's types had made that change since.
const BREAKS = [
  ['a union gains a member', " | 'transpose';", ';', '"transpose"'],
  ["an option's union gains a member", "'line' | 'grapheme'", "'line'", '"grapheme"'],
  ['a union loses a member', " | 'transpose';", " | 'transpose' | 'move';", '"move"'],
  ['a type gains a required member', '    sizeB: number;\n', '', "'sizeB' is missing"],
  [
    'a type loses an optional member',
    'sizeB: number;',
    'sizeB: number; more?: 1;',
    "'more' is missing",
  ],
  ['a function gains an argument', 'ngrams(n: number)', 'ngrams()', 'too few arguments'],
  ['an export is gone', 'function warmUp(', 'function coolDown(', "'coolDown' does not exist"],
];

let errors;

beforeAll(() => {
  const { entry, report } = reports.find(({ entry }) => entry === '@stringent/similarity');
  errors = typeErrorsOf([
    ...reports.map(({ entry, report }) => compatibilityProgram(entry, report)),
    ...BREAKS.map(([, from, to]) => compatibilityProgram(entry, report.replace(from, to))),
  ]);
});

test.each(reports.map(({ entry, commit }, index) => [entry, commit, index]))(
  '%s honours the types of %s',
  (_entry, _commit, index) => expect(errors[index]).toEqual([]),
);

test.each(BREAKS.map(([change, , , error], index) => [change, error, index]))(
  'the check fails when %s',
  (_change, error, index) => expect(errors[reports.length + index].join()).toContain(error),
);
