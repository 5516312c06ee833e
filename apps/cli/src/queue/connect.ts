import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type * as BullMq from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf } from '../io/errors.js';
import { PREFIX } from './protocol.js';

export interface Connection {
  bullmq: typeof BullMq;
  redis: Redis;
  /** The host and port, and never the password. */
  address: string;
}

const CONNECT_SECONDS = 5;
const RETRY_MILLISECONDS = 500;

const CLUSTER = 'is a Redis Cluster, which a queue cannot use. Give --queue a single server.';

/** What some of a server's refusals mean, by their codes. */
const REFUSALS = new Map([
  ['OOM', 'is full. Give it more memory, or split the left file.'],
  ['READONLY', 'is a read-only replica. Give --queue its primary.'],
  ['CROSSSLOT', CLUSTER],
  ['CLUSTERDOWN', CLUSTER],
  ['MOVED', CLUSTER],
]);

/** The first word of a server's error, which by Redis's protocol is its kind. */
export function replyCode(error: unknown): string {
  return messageOf(error).split(' ', 1)[0];
}

export function describeRefusal(address: string, error: unknown): string {
  const known = REFUSALS.get(replyCode(error));
  if (known) return `Redis at ${address} ${known}`;
  // An error in a script ends with the script's hash and line, which help nobody.
  const reason = messageOf(error).replace(/\.?\s+script: .*/s, '');
  return `Cannot use Redis at ${address} (${reason.trim()}).`;
}

/** A % that starts no escape shows that a password was typed as it is. */
function escapePercents(login: string): string {
  try {
    decodeURIComponent(login);
    return login;
  } catch {
    return login.replaceAll('%', '%25');
  }
}

function readUrl(text: string): URL {
  const escaped = text.replace(/\/\/.*@/s, escapePercents);
  const url = URL.canParse(escaped) ? new URL(escaped) : undefined;
  // A password with a bare / or # would pass for a part of the address, and be printed with it.
  if (
    url?.host &&
    /^rediss?:$/.test(url.protocol) &&
    /^(\/\d*)?$/.test(url.pathname) &&
    !`${url.search}${url.hash}`.includes('@')
  ) {
    return url;
  }
  throw new Error(
    '--queue must be a URL such as redis://HOST:PORT. Percent-encode any signs in its password.',
  );
}

async function loadLibraries(): Promise<[typeof BullMq, { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    const advice =
      'Install them beside this command: npm install bullmq@6 ioredis@6 (with --global if it is global).';
    throw new Error(`A queue needs two more packages. ${advice}`, { cause: error });
  }
}

/** Asks for what a queue needs: its database, and a script over several keys, which no cluster runs. */
async function probe(redis: Redis): Promise<void> {
  try {
    if (redis.options.db) await redis.select(redis.options.db);
    await redis.eval('return 1', 2, `${PREFIX}:a`, `${PREFIX}:b`);
  } catch (error) {
    if (replyCode(error) !== 'LOADING') throw error;
    await sleep(RETRY_MILLISECONDS);
    await probe(redis);
  }
}

function adviseOn(error: unknown, { password }: URL): string {
  const code = replyCode(error);
  if (REFUSALS.has(code)) return '';
  if (code === 'NOPERM') return ` Its user needs scripts, and the keys ${PREFIX}:*.`;
  if (code === 'WRONGPASS' && password.includes('%')) return ' Write a % in a password as %25.';
  return ' Start it, or correct --queue.';
}

/** Fails if the server cannot be used now. Once it can, a lost connection is retried for ever. */
export async function connect(text: string): Promise<Connection> {
  const url = readUrl(text);
  const [bullmq, { Redis }] = await loadLibraries();
  // One address may serve many names, but TLS allows no IP address in a name's place.
  const tls = isIP(url.hostname.replace(/^\[|\]$/g, '')) ? {} : { servername: url.hostname };
  const redis = new Redis(url.href, {
    ...(url.protocol === 'rediss:' && { tls }),
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
    // The check needs INFO, which not every user may run.
    enableReadyCheck: false,
  });
  const failure = await Promise.race([
    new Promise<unknown>((resolve) => {
      redis.on('error', resolve).once('ready', () => void probe(redis).then(resolve, resolve));
    }),
    sleep(1000 * CONNECT_SECONDS, `no answer in ${CONNECT_SECONDS} seconds`, { ref: false }),
  ]);
  if (failure === undefined) return { bullmq, redis, address: url.host };
  redis.disconnect();
  // A name with several addresses fails once for each.
  const cause: unknown = failure instanceof AggregateError ? failure.errors[0] : failure;
  throw new Error(describeRefusal(url.host, cause) + adviseOn(cause, url));
}
