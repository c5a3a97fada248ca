/** The worker that interprets programs. The build turns it into a string, so that it survives any bundler. */
import { serve } from "../host/threads/serve.ts";
import { interpretedExecutable } from "./index.ts";

serve((code: Parameters<typeof interpretedExecutable>) => interpretedExecutable(...code));
