/** A share link and a draft as the first release stored them, and the program that both hold. Never regenerate them. */
import { readFileSync } from "node:fs";

const read = (name: string) => readFileSync(`tests/fixtures/playground/${name}`, "utf8");

export const PINNED = {
  project: JSON.parse(read("project.json")),
  output: "Olá, São Paulo: 42\n",
  link: read("link-1.txt").trim(),
  storage: JSON.parse(read("draft-1.json")) as Record<string, string>,
};

/** A link that carries a step, as the first release with a debugger stored it, and what it holds. */
export const PINNED_MOMENT = { link: read("link-1-moment.txt").trim(), content: JSON.parse(read("moment.json")) };
