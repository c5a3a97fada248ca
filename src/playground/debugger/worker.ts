/** The debugger's worker. The page stays free however long a motion takes, and can always end it. */
import { redirectConsole } from "../../page/worker/console.ts";
import { Driver } from "./driver.ts";

const driver = new Driver((report) => postMessage(report), redirectConsole);

globalThis.onmessage = ({ data }) => driver.take(data);
