import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustSkipBrowserTests, runInBrowser } from '@stringent/browser';
import { beforeAll, describe, expect, test } from 'vitest';
import { runExample } from '../../src/examples/check-example.js';
import { examplesOf, readDocument } from '../../src/examples/documents.js';
import { instrument } from '../../src/examples/instrument.js';
import { run } from '../../src/run.js';

/** Declares tests that the first example of a package's README gives what it shows, in a project. */
export function testFirstExampleIn(project, shortName, scope = '@stringent') {
  describe(`the first example of ${shortName}`, () => {
    const path = join(project, 'example.mjs');
    let shown;

    beforeAll(async () => {
      const [{ code }] = examplesOf(readDocument(`packages/${shortName}/README.md`));
      shown = JSON.stringify(await runExample(code));
      expect(shown).not.toBe('[]');
      const lines = [
        'const results = [];',
        'const claims = { equals: (_, value) => results.push(value), resembles() {}, throws() {} };',
        instrument(code.replaceAll("'@stringent/", `'${scope}/`)).script,
        'export default () => JSON.stringify(results);',
      ];
      writeFileSync(path, lines.join('\n'));
    });

    test('runs in Node', async () => {
      const print = "import('./example.mjs').then((example) => console.log(example.default()))";
      expect((await run(project, process.execPath, '--eval', print)).trim()).toBe(shown);
    });

    test.skipIf(mustSkipBrowserTests())('runs in a browser', async () => {
      expect(await runInBrowser(path)).toBe(shown);
    });
  });
}
