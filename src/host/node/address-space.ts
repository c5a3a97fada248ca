/**
 * Shared servers often limit a process's addresses, with `ulimit -v`, to less than V8 reserves for one WebAssembly
 * memory. Node can do without that reserve, but only if it is told so as it starts. So we start it again.
 */
import { readFileSync } from "node:fs";
import type { Wording } from "../../diagnostics/catalogue.ts";
import { isOutOfMemory } from "../faults.ts";

const MEGABYTE = 2 ** 20;
/** Room for a few memories with their guard regions. */
const AMPLE_BYTES = 2 ** 36;
/** What Node takes with our two threads, before any work. */
const OWN_BYTES = 1500 * MEGABYTE;
/** Binaryen's memory, the program's, and JavaScript's heap. */
const SHARES = 3;
const LEAST_SHARE = 128 * MEGABYTE;
const RESTARTED = "CRUZEIRO_RESTARTED";

/** In bytes, if there is one that gets in the way. Only Linux tells of it. */
export function addressLimit(): number | undefined {
  try {
    const limit = Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1]);
    return limit < AMPLE_BYTES ? limit : undefined;
  } catch {
    return undefined;
  }
}

/** Words that name the limit, if there is one and `error` is a lack of memory. */
export function blameAddressLimit(error: unknown): Wording | undefined {
  const limit = isOutOfMemory(error) ? addressLimit() : undefined;
  if (limit === undefined) return undefined;
  const megabytes = Math.round(limit / MEGABYTE);
  return {
    en: `out of memory: this process may use only ${megabytes} MB of addresses (\`ulimit -v\`)`,
    pt: `faltou memória: este processo só pode usar ${megabytes} MB de endereços (\`ulimit -v\`)`,
    help: {
      en: "have that limit raised; 4 GB is enough for most programs, with Node 20.15 or later",
      pt: "peça que esse limite seja aumentado; 4 GB bastam para a maioria dos programas, com o Node 20.15 ou mais novo",
    },
  };
}

/** However the first process ends, the second must not be left running. */
function endWithParent(): void {
  const end = (): void => void process.kill(process.pid, "SIGKILL");
  if (process.connected === false) end();
  process.on("disconnect", end).channel?.unref();
}

/** How V8 ends a process when it cannot get memory of its own. */
const ABORTS: readonly unknown[] = ["SIGABRT", "SIGTRAP", "SIGILL", "SIGSEGV"];

/**
 * Runs this same command line in a Node that fits within `limit`, and gives its exit status. Gives undefined if the
 * work is to be done here: this is that Node, or no other would do better. Rejects if even that one ran out of memory.
 */
export async function restartWithin(limit: number): Promise<number | undefined> {
  if (process.env[RESTARTED] !== undefined) {
    delete process.env[RESTARTED];
    return void endWithParent();
  }
  // Every command loads this file as it starts, and few need `node:v8` so soon.
  const { thriftyOptions } = await import("./engine.ts");
  const options = thriftyOptions(Math.max((limit - OWN_BYTES) / SHARES, LEAST_SHARE));
  if (options.length === 0) return undefined;
  const { spawn } = await import("node:child_process");
  const child = spawn(process.execPath, [...options, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    // Each of glibc's arenas reserves 64 MB.
    env: { MALLOC_ARENA_MAX: "1", ...process.env, [RESTARTED]: "1" },
  });
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => {
      if (status !== null) resolve(status);
      else if (ABORTS.includes(signal)) reject(new RangeError("out of memory"));
      else process.kill(process.pid, signal ?? undefined);
    });
  });
}
