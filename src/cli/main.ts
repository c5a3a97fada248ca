/** The command's main thread. The work is done in a worker: the compiler recurses on its input, and so do programs. */
import { supervise } from "../host/node/supervisor.ts";

supervise(new URL("../cli.cjs", import.meta.url))
  .catch(async (error) => (await import("./failure.ts")).reportFailure(error, process.argv.slice(2)))
  .then((status) => process.exit(status));
