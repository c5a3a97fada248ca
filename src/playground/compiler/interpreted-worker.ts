/** A page's worker for the interpreter. */
import { serve } from "../../host/threads/serve.ts";
import { interpretedExecutable } from "../../interpreter/index.ts";
import { perform } from "../../page/worker/perform.ts";

serve((code: Parameters<typeof interpretedExecutable>) => interpretedExecutable(...code), perform);
