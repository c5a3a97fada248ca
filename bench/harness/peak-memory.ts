import { existsSync, readFileSync } from "node:fs";

/** The most memory that this process has held. On Linux `maxRSS` starts at the size of the parent process. */
export function peakBytes(): number {
  const status = "/proc/self/status";
  const highWaterMark = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8")) : null;
  return 1024 * (highWaterMark === null ? process.resourceUsage().maxRSS : Number(highWaterMark[1]));
}
