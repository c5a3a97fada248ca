/** A share link and a draft as the first release stored them, and the program that both hold. Never regenerate them. */
import { readFileSync } from "node:fs";

const read = (name: string) => readFileSync(`tests/fixtures/playground/${name}`, "utf8");

export const PINNED = {
  project: JSON.parse(read("project.json")),
  output: "Olá, São Paulo: 42\n",
  link: read("link-1.txt").trim(),
  storage: JSON.parse(read("draft-1.json")) as Record<string, string>,
};

/** A project with every optional field that 0.2.0 stores, and its link, its draft and its zip. */
export const PINNED_FULL = {
  project: JSON.parse(read("full-project.json")),
  link: read("full-link-1.txt").trim(),
  storage: JSON.parse(read("full-draft-1.json")) as Record<string, string>,
  zip: readFileSync("tests/fixtures/playground/full-project-1.zip"),
};

/** A link that carries a step, as the first release with a debugger stored it, and what it holds. */
export const PINNED_MOMENT = { link: read("link-1-moment.txt").trim(), content: JSON.parse(read("moment.json")) };
