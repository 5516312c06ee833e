import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { createFolder, until } from './run.js';

export const PASSWORD = 'open-sesame';

export function mustSkipRedisTests() {
  if (!spawnSync('redis-server', ['--version']).error) return false;
  const advice =
    'The queue tests need redis-server: apt install redis-server, or brew install redis.';
  if (process.env.REQUIRE_REDIS === '1') throw new Error(advice);
  console.warn(`Skipped. ${advice}`);
  return true;
}

/** A loopback port that was free a moment ago. */
export async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A server for one test. It keeps its data on disk, so that it can be killed and started again. */
export async function startRedis(more = {}) {
  const port = await findFreePort();
  const settings = {
    port,
    bind: '127.0.0.1',
    dir: createFolder().path('.'),
    requirepass: PASSWORD,
    appendonly: 'yes',
    ...more,
  };
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  let server;
  let ended;

  async function start() {
    server = spawn(
      'redis-server',
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]),
    );
    ended = once(server, 'close');
    let log = '';
    server.stdout.on('data', (text) => (log += text));
    await until(() => log.includes('Ready to accept connections'));
  }

  async function kill() {
    server.kill('SIGKILL');
    await ended;
  }

  await start();
  const client = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(async () => {
    client.disconnect();
    await kill();
  });

  async function countFinishedSlices() {
    const [key] = await client.keys('*:results');
    return key ? client.hlen(key) : 0;
  }

  return { url, port, client, start, kill, countFinishedSlices };
}

export async function startWorker(folder, url, nodeOptions = []) {
  const worker = folder.start(`worker --queue ${url} --threads 1`, nodeOptions);
  await until(() => worker.output.stderr.includes('Waiting for work'));
  return worker;
}
