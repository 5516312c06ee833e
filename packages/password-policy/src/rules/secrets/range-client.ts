// The range API of Pwned Passwords: it is told the first five hex digits of a SHA-1, and answers
// with the rest of every hash that starts so, each with how often it was seen.
import type { Fetch } from '../../types.js';
import { abortable, onAbort } from '../abortable.js';

const PUBLIC_SERVICE = 'https://api.pwnedpasswords.com';
const PREFIX_LENGTH = 5;
const ROW = /^[0-9A-F]{35}:\d+$/;

/** Options for `fetch` that tell as little as possible, and that this runtime accepts. */
function requestOptions(url: string): RequestInit {
  // Padding hides from an onlooker which range was asked for.
  const headers: Record<string, string> = { 'Add-Padding': 'true' };
  const options: RequestInit = {
    headers,
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    redirect: 'manual',
  };
  // These requests only show what the runtime does with them, and are never sent.
  try {
    // The service asks every client to name itself, but CORS would fail the request of a browser
    // that did. Only a browser drops a `Cookie` header.
    if (new Request(url, { headers: { Cookie: 'probe' } }).headers.has('Cookie')) {
      headers['User-Agent'] = 'stringent';
    }
    options.cache = new Request(url, { cache: 'no-store' }).cache;
  } catch {
    // workerd refuses `cache` under a compatibility date before 2024-11-11.
  }
  return options;
}

/** A padded range is about 100 kB. */
const MAX_REPLY_BYTES = 2_000_000;

interface Reply {
  text(): PromiseLike<string>;
  /** A `fetch` of the caller's may give no web stream. */
  body?: Partial<ReadableStream<Uint8Array>> | null;
}

/** The text of a reply, or `undefined` as soon as it is too long to be a range. */
async function readReply(reply: Reply): Promise<string | undefined> {
  const reader = reply.body?.getReader?.();
  let text = reader ? '' : await reply.text();
  while (text.length <= MAX_REPLY_BYTES) {
    const chunk = await reader?.read();
    if (chunk === undefined || chunk.done) return text;
    // A range is ASCII: a byte is a character, and none is split between chunks.
    text += new TextDecoder().decode(chunk.value);
  }
  return undefined;
}

export interface RangeService {
  url: string;
  timeoutMs: number;
  fetch: Fetch | undefined;
}

/** What the prefix is appended to. A bare origin gets the path of the public service. */
export function rangeUrl(baseUrl = PUBLIC_SERVICE): string {
  const { origin, pathname } = new URL(baseUrl);
  return origin + (pathname === '/' ? '/range/' : pathname.replace(/\/?$/, '/'));
}

async function sha1(text: string): Promise<string> {
  const subtle = globalThis.crypto?.subtle;
  if (subtle === undefined) {
    throw new TypeError('the pwned rule needs crypto.subtle, which a page has only over HTTPS');
  }
  const digest = new Uint8Array(await subtle.digest('SHA-1', new TextEncoder().encode(text)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}

/** Gives `undefined` for a reply that is not the API's, which must never read as "not found". */
async function download(
  send: Fetch,
  url: string,
  signal: AbortSignal,
): Promise<string[] | undefined> {
  const response = await send(url, { ...requestOptions(url), signal });
  if (response.status !== 200) return undefined;
  const rows = (await readReply(response))?.trim().toUpperCase().split(/\r?\n/);
  return rows?.every((row) => ROW.test(row)) ? rows : undefined;
}

/** How often the service has seen a password, or `undefined` if it did not say in time. */
export async function countBreaches(
  text: string,
  { url, timeoutMs, fetch: send = fetch }: RangeService,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  const hash = await sha1(text);
  signal?.throwIfAborted();
  const request = new AbortController();
  const stop = (): void => request.abort();
  const timer = setTimeout(stop, timeoutMs);
  const stopWatching = onAbort(signal, stop);
  const address = url + hash.slice(0, PREFIX_LENGTH);
  const rows = await abortable(() => download(send, address, request.signal), request.signal).catch(
    () => undefined,
  );
  clearTimeout(timer);
  stopWatching();
  // Frees the connection of a reply whose body was not read.
  if (rows === undefined) stop();
  // Rows of padding have a count of 0, and so add nothing.
  const start = `${hash.slice(PREFIX_LENGTH)}:`;
  return rows
    ?.filter((row) => row.startsWith(start))
    .reduce((count, row) => count + Number(row.slice(start.length)), 0);
}
