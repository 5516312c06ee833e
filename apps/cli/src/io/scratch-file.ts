import { openSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

export function temporaryPath(folder: string): string {
  return join(folder, `.stringent-${crypto.randomUUID()}.tmp`);
}

/** The descriptor of a file that has no name, so that nothing is left of it however the process ends. */
export function openScratchFile(folder: string): number {
  const path = temporaryPath(folder);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
