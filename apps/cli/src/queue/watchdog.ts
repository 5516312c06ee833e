import { counted, report } from '../io/report.js';

/** Notices when a job stops moving, so that the command never waits in silence. */
export interface Watchdog {
  sawProgress(): void;
  stop(): void;
}

/** Counted in ticks rather than by the clock, so that a suspended command does not give up on waking. */
const TICK_MILLISECONDS = 1000;
const TICKS_BEFORE_WARNING = 3;

export function startWatchdog(
  waitSeconds: number,
  findCause: () => string,
  giveUp: (error: Error) => void,
): Watchdog {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks > waitSeconds) {
      clearInterval(timer);
      giveUp(new Error(`${findCause()} Running this command again goes on from where it stopped.`));
    } else if (ticks === TICKS_BEFORE_WARNING) {
      report('warning', `${findCause()} Waiting up to ${counted(waitSeconds, 'second')}.`);
    }
  }, TICK_MILLISECONDS);
  return { sawProgress: () => void (ticks = 0), stop: () => clearInterval(timer) };
}
