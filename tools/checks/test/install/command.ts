import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { findFreePort, mustSkipRedisTests, startRedis } from '../../../../apps/cli/test/redis.js';
import { run } from '../../src/run.js';
import { ROOT } from '../../src/workspace.js';

export const LINK = 'link ours.csv theirs.csv --on name=title';
export const LINKED = 'LD40 White,0.8304,Lumo LD-40 desk lamp';

/** Declares the tests of the command that a project has installed. */
export function testCommandIn(project) {
  const binary = join(project, 'node_modules/.bin/stringent');
  const stringent = (args) => run(project, binary, ...args.split(' '));

  beforeAll(() => {
    cpSync(join(ROOT, 'apps/cli/samples'), project, { recursive: true });
    writeFileSync(
      join(project, 'people.csv'),
      'name,email\nLi Wei,li@example.com\nLi Wei,li@example.com\n',
    );
    writeFileSync(join(project, 'strong.json'), '{"rules":[{"type":"custom","name":"zxcvbn"}]}');
  });

  test.each([
    ['match ours.csv theirs.csv', /LD40 White,same,[\d.]+,Lumo LD-40 desk lamp/],
    [LINK, LINKED],
    ['diff ours.csv ours.csv --stat', 'distance: 0'],
    ['password new --policy strong.json', /^.{20}\n$/],
    ['random --template A-# --characters x', 'A-x'],
    ['format #,##0.00 1234.5 --locale de', '1.234,50'],
  ])('runs %s', async (args, output) => {
    expect(await stringent(args)).toMatch(output);
  });

  test('runs dedupe, to a workbook and from it', async () => {
    await stringent('dedupe people.csv --unique --passwords nist -o clean.xlsx');
    expect(await stringent('dedupe clean.xlsx')).toMatch(/^name,.*\nLi Wei,.*,yes,.{20}\n$/);
  });

  test('runs password check', async () => {
    const line = `echo 'kX9 q2Lm! vT4 wz' | '${binary}' password check --language de`;
    expect(await run(project, 'sh', '-c', line)).toBe('ok\n');
  });

  test('says what a queue needs', async () => {
    const url = `redis://127.0.0.1:${await findFreePort()}`;
    await expect(stringent(`worker --queue ${url}`)).rejects.toThrow(
      'npm install bullmq@6 ioredis@6',
    );
  });

  test.skipIf(mustSkipRedisTests())('runs a worker once that is installed', async () => {
    await run(project, 'npm', 'install', '--ignore-scripts', 'bullmq@6', 'ioredis@6');
    const { url } = await startRedis();
    const worker = spawn(binary, ['worker', '--queue', url], { stdio: 'ignore' });
    const ended = once(worker, 'close');
    onTestFinished(() => (worker.kill('SIGKILL'), ended));
    expect(await stringent(`${LINK} --queue ${url}`)).toContain(LINKED);
  });
}
