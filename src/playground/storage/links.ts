/**
 * A share link ends in `#program=VERSION.DATA`. In version 1, DATA is a project's JSON, compressed as zlib does, in the
 * base 64 of URLs. Every later release must open it. A browser never sends this part of an address to the server.
 * The JSON may also have a `moment`, which a release without a debugger passes over.
 */
import { fromBase64, toBase64 } from "../../page/base64.ts";
import { type Moment, parseMoment } from "../moment.ts";
import { type Project, parseProject } from "../project.ts";

const VERSION = 1;
export const LINK_PREFIX = "#program=";

/** A short link can unpack to far more than a page should be asked to hold. */
const MOST_BYTES = 2 ** 23;

export type LinkContent = (Project & { readonly moment?: Moment }) | "damaged" | "newer";

export function fitsInLink(project: Project, moment?: Moment): boolean {
  return new Blob([JSON.stringify({ ...project, moment })]).size <= MOST_BYTES;
}

export async function encodeLink(project: Project, moment?: Moment): Promise<string> {
  const packed = new Blob([JSON.stringify({ ...project, moment })])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const data = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return `${LINK_PREFIX}${VERSION}.${data.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function unpack(data: string): Promise<unknown> {
  const packed = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, controller): void {
      size += piece.length;
      if (size > MOST_BYTES) throw new RangeError("the link holds too much");
      controller.enqueue(piece);
    },
  });
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(unpacked.pipeThrough(limit)).json();
}

/** `hash` starts with `LINK_PREFIX`. */
export async function decodeLink(hash: string): Promise<LinkContent> {
  // The punctuation of a sentence may have been copied with it.
  const [, version, data = ""] = /^(\d+)\.([\w-]*)/.exec(hash.slice(LINK_PREFIX.length)) ?? [];
  if (Number(version) > VERSION) return "newer";
  try {
    const stored = await unpack(data);
    const [project, moment] = [parseProject(stored), parseMoment(Object(stored).moment)];
    if (project === undefined) return "damaged";
    return moment === undefined ? project : { ...project, moment };
  } catch {
    return "damaged";
  }
}
