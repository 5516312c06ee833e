import type { Jobs } from './jobs.js';
import type { Order, Reply } from './messages.js';

export interface Control {
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

export type Runner<Input, Output> = (input: Input, control: Control) => Promise<Output>;

type InputOf<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type OutputOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** One finished worker is kept, so that the next job need not wait for a new one to start. */
let idle: Worker | undefined;

/** A job this long, in milliseconds, leaves much garbage, and only ending its worker frees it all. */
const LONG_JOB = 1000;

function takeWorker(): Worker {
  const worker = idle ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  idle = undefined;
  return worker;
}

function send<Output>(worker: Worker, order: Order, { onProgress }: Control): Promise<Output> {
  return new Promise((resolve, reject) => {
    worker.onerror = () => {
      const message = 'The page could not start its worker. Reload it and try again.';
      reject(new Error(message, { cause: 'worker' }));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) onProgress(data.progress);
      else if ('error' in data) reject(data.error);
      else resolve(data.output as Output);
    };
    worker.postMessage(order);
  });
}

/** Runs a job in a worker of its own, which is given up afterwards unless the job is to `keep` it. */
async function runAlone<Output>(
  worker: Worker,
  order: Order,
  control: Control,
  keep = false,
): Promise<Output> {
  const started = performance.now();
  // A job never yields, so ending its worker is the only way to cancel it.
  const end = (): void => worker.terminate();
  const release = (isSound: boolean): void => {
    if (isSound && idle === undefined && performance.now() - started < LONG_JOB) idle = worker;
    else end();
  };
  control.signal.addEventListener('abort', end);
  try {
    const output = await send<Output>(worker, order, control);
    if (!keep) release(true);
    return output;
  } catch (error) {
    release((error as Error).cause !== 'worker');
    throw error;
  } finally {
    control.signal.removeEventListener('abort', end);
  }
}

/** A job as a function of the page that runs it in a worker. */
export function inWorker<Name extends keyof Jobs>(
  name: Name,
): Runner<InputOf<Name>, OutputOf<Name>> {
  return (input, control) => runAlone(takeWorker(), { name, input }, control);
}

/** A search, and the worker that still holds it and so can answer questions about it quickly. */
export interface KeptSearch extends OutputOf<'search'> {
  request: InputOf<'search'>;
  ask: <Name extends 'consult' | 'explain'>(name: Name) => Runner<InputOf<Name>, OutputOf<Name>>;
  end: () => void;
}

export const searchInWorker: Runner<InputOf<'search'>, KeptSearch> = async (request, control) => {
  const worker = takeWorker();
  const order = { name: 'search', input: request } as const;
  const summary = await runAlone<OutputOf<'search'>>(worker, order, control, true);
  let queue: Promise<unknown> = Promise.resolve();
  const ask: KeptSearch['ask'] = (name) => (input, own) => {
    // One that was cancelled while it waited is never sent, so a dragged slider builds no backlog.
    const reply = queue.then(() => {
      own.signal.throwIfAborted();
      return send<OutputOf<typeof name>>(worker, { name, input }, own);
    });
    queue = reply.catch(() => undefined);
    return reply;
  };
  return { ...summary, request, ask, end: () => worker.terminate() };
};
