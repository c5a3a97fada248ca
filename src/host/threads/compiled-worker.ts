/** The worker that runs built modules. The build turns it into a string, so that it survives any bundler. */
import { executableOfCode } from "../compiled.ts";
import { serve } from "./serve.ts";

serve(executableOfCode);
