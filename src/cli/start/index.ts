/** Where both of the command's threads start. It is bundled as CommonJS, which spares each a module loader. */
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { Chunks } from "./chunks.ts";

const chunks = new Chunks(__filename);
// The build sets this for a few trial runs.
if (process.env.CRUZEIRO_SAVE_CACHES) process.on("exit", () => chunks.saveCaches());
void chunks.load(join(__dirname, "cli", isMainThread ? "main.js" : "worker.js"));
