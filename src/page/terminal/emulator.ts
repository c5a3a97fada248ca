/** xterm.js without its display. The playground's build makes a file of this, which is fetched when it is needed. */
export { Terminal } from "@xterm/headless";
