import { counted, report } from '../io/report.js';
import { VERSION } from '../options/version.js';

/** Notices when Redis stops answering or has no worker, so that the command never waits in silence. */
export interface Watchdog {
  sawServer(): void;
  sawWorker(): void;
  stop(): void;
}

/** Counted in ticks rather than by the clock, so that a suspended command does not give up on waking. */
const TICK_MILLISECONDS = 1000;
const TICKS_BEFORE_WARNING = 3;

export function startWatchdog(
  address: string,
  waitSeconds: number,
  giveUp: (error: Error) => void,
): Watchdog {
  const server = { ticks: 0, problem: `Redis at ${address} does not answer.` };
  const worker = {
    ticks: 0,
    problem: `No worker of version ${VERSION} is connected to ${address}. Start one with "stringent worker --queue URL".`,
  };
  const timer = setInterval(() => {
    // Without the server, nothing is known about the workers.
    const watched = ++server.ticks > 1 ? server : worker;
    if (watched === worker) worker.ticks++;
    if (watched.ticks > waitSeconds) {
      giveUp(
        new Error(`${watched.problem} Running this command again goes on from where it stopped.`),
      );
    } else if (watched.ticks === TICKS_BEFORE_WARNING) {
      report('warning', `${watched.problem} Waiting up to ${counted(waitSeconds, 'second')}.`);
    }
  }, TICK_MILLISECONDS);
  return {
    sawServer: () => void (server.ticks = 0),
    sawWorker: () => void (worker.ticks = 0),
    stop: () => clearInterval(timer),
  };
}
