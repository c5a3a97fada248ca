/** The fenced blocks of a page. pages.test.ts says what their tags mean. */

export interface Block {
  readonly line: number;
  readonly tag: string;
  readonly name?: string;
  readonly flags: string[];
  readonly text: string;
  readonly streams: { input?: string; output?: string; stderr?: string };
}

/** What is typed at the debugger, and what it writes. Its input is a pipe here, so nothing typed is echoed. */
function streamsOfDialogue(text: string): Block["streams"] {
  const typed = /(?<=^\(cruzeiro\) ).*/gm;
  return { input: `${text.match(typed)?.join("\n")}\n`, stderr: text.trimEnd().replace(typed, "") };
}

export function blocksOf(page: string): Block[] {
  const blocks: Block[] = [];
  for (const match of page.matchAll(/^( *)```(.*)\n([\s\S]*?)^\1```$/gm)) {
    const [tag, ...flags] = match[2].trim().split(/\s+/);
    const text = match[3].replace(new RegExp(`^${match[1]}`, "gm"), "");
    const line = page.slice(0, match.index).split("\n").length;
    const name = /^\w\S*\.\w+$/.test(flags[0] ?? "") ? flags.shift() : undefined;
    if (tag === "input" || tag === "output" || tag === "stderr") blocks[blocks.length - 1].streams[tag] = text;
    else if (tag === "dialogue") Object.assign(blocks[blocks.length - 1].streams, streamsOfDialogue(text));
    else blocks.push({ line, tag, name, flags, text, streams: {} });
  }
  return blocks;
}
