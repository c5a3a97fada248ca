/** Runs a script in a terminal, and keeps that open afterwards: `launcher.cjs LOCALE SCRIPT ARGUMENT...`. */
import { spawn } from "node:child_process";
import { ended } from "./words.ts";

const [locale, ...words] = process.argv.slice(2);
// Ctrl+C is for the program, which gets it too.
process.on("SIGINT", () => {});
spawn(process.execPath, words, { stdio: "inherit" }).on("exit", (status) => {
  process.stdout.write(`\n${ended(status)[locale === "pt" ? "pt" : "en"]}`);
  process.stdin.once("data", () => process.exit(0));
});
