/** Writes the custom section that src/ir/metadata.ts draws. */
import type { Locale } from "../diagnostics/text.ts";
import { METADATA_VERSION } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import { Numbering } from "../ir/numbering.ts";
import { Writer } from "../ir/writer.ts";

export interface PlacedCall {
  readonly offset: number;
  readonly site: Site;
}

interface Link {
  readonly routine: number;
  readonly line: number;
  readonly column: number;
}

function sharedLength(first: readonly Link[], second: readonly Link[]): number {
  const differing = first.findIndex(({ routine, line, column }, depth) => {
    const other = second.at(depth);
    return other?.routine !== routine || other.line !== line || other.column !== column;
  });
  return differing < 0 ? first.length : differing;
}

/** `calls` must be in the order of their offsets. */
export function encodeMetadata(file: string, locale: Locale, calls: readonly PlacedCall[]): Uint8Array {
  const files = new Numbering<string>();
  const routines = new Numbering<readonly [file: number, name: string]>();
  const chainOf = (site: Site | undefined): Link[] => {
    if (site === undefined) return [];
    const [path, name] = [files.of(site.file, site.file), site.routine ?? ""];
    const link = { routine: routines.of(`${path} ${name}`, [path, name]), line: site.line, column: site.column };
    return [...chainOf(site.caller), link];
  };
  files.of(file, file);
  const entries = calls.map(({ offset, site }) => ({ offset, chain: chainOf(site) }));

  const writer = new Writer().number(METADATA_VERSION).text(locale);
  writer.list(files.items, (path) => writer.text(path));
  writer.list(routines.items, ([path, name]) => writer.number(path).text(name));
  const lastLines = routines.items.map(() => 0);
  const writePosition = ({ routine, line, column }: Link): void => {
    writer.difference(line - lastLines[routine]).number(column);
    lastLines[routine] = line;
  };
  let previous: (typeof entries)[number] = { offset: 0, chain: [] };
  writer.list(entries, ({ offset, chain }) => {
    const [kept, last] = [sharedLength(chain, previous.chain), chain.length - 1];
    const isSibling =
      kept >= last && previous.chain.length === chain.length && previous.chain[last].routine === chain[last].routine;
    writer.number(2 * (offset - previous.offset) + Number(isSibling));
    if (isSibling) writePosition(chain[last]);
    else {
      writer.number(kept).list(chain.slice(kept), (link) => {
        writer.number(link.routine);
        writePosition(link);
      });
    }
    previous = { offset, chain };
  });
  return writer.finish();
}
