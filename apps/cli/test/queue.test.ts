// These need Redis, so they run as `npm run check:queue` and not with the other tests.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'node:tls';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findFreePort, mustSkipRedisTests, PASSWORD, startRedis, startWorker } from './redis.js';
import { createFolder, expectRefusal, titles, toCsv, until } from './run.js';

const files = { 'a.csv': toCsv(titles(3000, 1)), 'b.csv': toCsv(titles(300, 2)) };
const LINK = 'link a.csv b.csv --on name --limit 2';

test.each([LINK, 'worker'])(
  '%s says that there is no server, and hides the password',
  async (command) => {
    const address = `127.0.0.1:${await findFreePort()}`;
    const result = await createFolder(files).run(
      `${command} --queue redis://:${PASSWORD}@${address}`,
    );
    expectRefusal(result, `Cannot use Redis at ${address} (connection refused)`);
    expect(result.stderr).not.toContain(PASSWORD);
  },
);

test.each(['--queue=http', '--queu=redis'])(
  'hides the password in a mistyped %s',
  async (start) => {
    const result = await createFolder(files).run(
      `${LINK} ${start}://:${PASSWORD}@127.0.0.1:${await findFreePort()}`,
    );
    expectRefusal(result, '--queu');
    expect(result.stderr).not.toContain(PASSWORD);
  },
);

describe.skipIf(mustSkipRedisTests())('with Redis', () => {
  test('two workers write the bytes of one thread, and leave nothing behind', async () => {
    const folder = createFolder(files);
    const { url, client } = await startRedis();
    const workers = await Promise.all([startWorker(folder, url), startWorker(folder, url)]);
    const local = await folder.run(`${LINK} --threads 1`);
    expect(
      await folder.run(`${LINK.replace('a.csv', '-')} --queue ${url}`, files['a.csv']),
    ).toEqual(local);

    // An idle worker soon writes a setting of the deleted queue again.
    await until(async () => (await client.keys('*:meta')).length > 0);
    for (const { child, ended } of workers) {
      child.kill('SIGINT');
      const { signal, stderr } = await ended;
      expect(signal).toBe('SIGINT');
      expect(stderr).toMatch(/^Waiting for work.*\n(Working on job.*\n)?$/);
    }
    // Each running worker renews this timer of BullMQ's, which lasts for seconds.
    expect((await client.keys('*')).filter((key) => !key.endsWith(':stalled-check'))).toEqual([]);
  });

  test('says that its database has no worker, and leaves only keys that expire', async () => {
    const folder = createFolder(files);
    const { url, client } = await startRedis();
    await startWorker(folder, `${url}/1`);
    const result = await folder.run(`${LINK} --queue ${url}/2 --wait 1`);
    expectRefusal(result, 'takes work from database 2');
    await client.select(2);
    const expiries = await Promise.all((await client.keys('*')).map((key) => client.ttl(key)));
    expect(expiries).toHaveLength(2);
    expect(Math.min(...expiries)).toBeGreaterThan(0);
  });

  test('gives up on a frozen worker, and goes on once it thaws', async () => {
    const folder = createFolder(files);
    const { url } = await startRedis();
    const worker = await startWorker(folder, url);
    const command = folder.start(`${LINK} --queue ${url} --wait 2 -o out.csv`);
    worker.child.stderr.once('data', () => worker.child.kill('SIGSTOP'));
    expectRefusal(await command.ended, 'has stopped working');
    worker.child.kill('SIGCONT');
    expect((await folder.run(`${LINK} --queue ${url}`)).status).toBe(0);
  });

  test('says that Redis is full, while the worker backs off until it is not', async () => {
    const folder = createFolder(files);
    const { url, client } = await startRedis();
    const worker = await startWorker(folder, url);
    const command = folder.start(`${LINK} --queue ${url} --wait 2 -o out.csv`);
    await once(worker.child.stderr, 'data');
    await client.config('SET', 'maxmemory', '1');
    expectRefusal(await command.ended, 'is full');

    const countScripts = async () =>
      [...(await client.info('commandstats')).matchAll(/cmdstat_eval\w*:calls=(\d+)/g)].reduce(
        (sum, [, calls]) => sum + Number(calls),
        0,
      );
    const before = await countScripts();
    await sleep(500);
    expect((await countScripts()) - before).toBeLessThan(20);
    expect(worker.output.stderr).toContain('is full');
    expect(worker.output.stderr.split('\n').length).toBeLessThan(10);
    await client.config('SET', 'maxmemory', '0');
    expect((await folder.run(`${LINK} --queue ${url}`)).status).toBe(0);
  });

  test('waits for a slice that takes longer than --wait', async () => {
    const folder = createFolder({
      'a.csv': 'name\nlamp\n',
      'b.csv': 'name\nlamp\n',
      'slow.cjs': `if (!require('node:worker_threads').isMainThread)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);`,
    });
    const { url } = await startRedis();
    await startWorker(folder, url, ['--require', folder.path('slow.cjs')]);
    expect(await folder.run(`${LINK} --queue ${url} --wait 2`)).toMatchObject({ status: 0 });
  });

  test('works for a user with few rights and a % in their password, on values past the limit', async () => {
    const long = toCsv(titles(30, 1).map((title) => `${title} ${'é'.repeat(20_000)}`));
    const folder = createFolder({ 'a.csv': long, 'b.csv': long });
    const { port, client } = await startRedis({
      'proto-max-bulk-len': '1mb',
      'client-query-buffer-limit': '1mb',
    });
    await client.acl(
      'SETUSER',
      'ada',
      'on',
      '>50%off^',
      '~stringent:*',
      '+@all',
      '-@dangerous',
      '-client',
    );
    const url = `redis://ada:50%off^@127.0.0.1:${port}`;
    const worker = await startWorker(folder, url);
    const queued = await folder.run(`${LINK} --queue ${url}`);
    expect(queued.status).toBe(0);
    expect(queued).toEqual(await folder.run(LINK));
    expect(worker.output.stderr).toMatch(/^Waiting for work.*\nWorking on job.*\n$/);
  });

  test('uses TLS with the name of the server, in any case of the scheme', async () => {
    const folder = createFolder();
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert`;
    execFileSync('openssl', request.split(' '), { cwd: folder.path('.'), stdio: 'ignore' });
    const redis = await startRedis();
    const names = [];
    const front = createServer({ key: folder.read('key'), cert: folder.read('cert') }, (socket) => {
      names.push(socket.servername);
      pipeline(socket, connect(redis.port, '127.0.0.1'), socket, () => {});
    }).listen(0, 'localhost');
    await once(front, 'listening');
    onTestFinished(() => {
      front.close();
      vi.unstubAllEnvs();
    });
    const url = `REDISS://:${PASSWORD}@localhost:${front.address().port}`;
    expectRefusal(await folder.run(`worker --queue ${url}`), 'certificate');
    vi.stubEnv('NODE_EXTRA_CA_CERTS', folder.path('cert'));
    await startWorker(folder, url);
    await until(() => names.length > 1);
    expect(new Set(names)).toEqual(new Set(['localhost']));
  });

  test('says in one line why a server cannot be used', async () => {
    const { url, port, client } = await startRedis();
    const cluster = await startRedis({
      'cluster-enabled': 'yes',
      'cluster-port': await findFreePort(),
    });
    await client.acl('SETUSER', 'bo', 'on', '>secret', '~*', '+@all', '-@scripting');
    for (const [queue, message] of [
      [url.replace(PASSWORD, 'guess'), 'WRONGPASS'],
      [url.replace(PASSWORD, '100%41'), 'as %25'],
      [`${url}/99`, 'out of range'],
      [`redis://bo:secret@127.0.0.1:${port}`, 'needs scripts'],
      [cluster.url, 'is a Redis Cluster'],
    ]) {
      expectRefusal(await createFolder().run(`worker --queue ${queue}`), message);
    }
  });

  test("passes on a worker's error", async () => {
    const folder = createFolder({
      'a.csv': `name\n${'ab'.repeat(30_000)}\n`,
      'b.csv': `name\n${'bca'.repeat(20_000)}\n`,
    });
    const { url, client } = await startRedis();
    await startWorker(folder, url);
    expectRefusal(
      await folder.run(`${LINK} --scorer damerauLevenshtein --queue ${url}`),
      'too long',
    );
    expect(await client.keys('*:job:*')).toEqual([]);
  });
});
