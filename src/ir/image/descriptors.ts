/** Fault and site descriptors, in the format that runtime/faults.wat draws. */
import type { Locale } from "../../diagnostics/text.ts";
import { hole } from "../faults.ts";
import { callLine } from "../metadata.ts";
import type { Site } from "../nodes.ts";
import { DESCRIPTOR_POSITION, INTEGER_HOLE, PLACE_HOLE, STRING_HOLE } from "../runtime/constants.ts";
import { type FaultWording, omittedCallsLine } from "../runtime/faults.ts";
import { encodeWords, type StaticMemory } from "./static-memory.ts";

/** Stands for the file and position until the text is encoded. */
const PLACE = "\u0005";

function positionOf(site: Site | undefined): string {
  return site === undefined ? "" : `:${site.line}:${site.column}`;
}

/** UTF-8 and a closing zero. A zero inside, which would end the text early, becomes a space. */
function encodeString(text: string): Uint8Array {
  return new TextEncoder().encode(`${text.replaceAll("\0", " ")}\0`);
}

function encodeTemplate(text: string, values: FaultWording["values"]): Uint8Array {
  const firstHole = hole(0).charCodeAt(0);
  return encodeString(text).map((byte) => {
    if (byte === PLACE.charCodeAt(0)) return PLACE_HOLE;
    const index = byte - firstHole;
    if (index < 0 || index >= values.length) return byte;
    return index + (values[index].format === "integer" ? INTEGER_HOLE : STRING_HOLE);
  });
}

/** Appends descriptors and their texts to static memory, each different one once. */
export class Descriptors {
  readonly #addresses = new Map<string, number>();

  constructor(
    private readonly memory: StaticMemory,
    private readonly mainFile: string,
    private readonly locale: Locale,
  ) {}

  fault({ code, message, note, values }: FaultWording, site?: Site): number {
    const headline = `${PLACE}: runtime error: ${message[this.locale].replaceAll("\n", "\\n")} [${code}]\n`;
    const text = note === undefined ? headline : `${headline}${note[this.locale]}\n`;
    return this.#descriptor(this.#template(text, values), site);
  }

  site(site: Site): number {
    const line = callLine(site, this.locale).replace(site.file + positionOf(site), PLACE);
    return this.#descriptor(this.#template(`${line}\n`, []), site);
  }

  omittedCallsText(): number {
    return this.#template(`${omittedCallsLine(hole(0))[this.locale]}\n`, [{ format: "integer" }]);
  }

  #template(text: string, values: FaultWording["values"]): number {
    const formats = values.map(({ format }) => format);
    return this.#intern(`text ${formats} ${text}`, () => encodeTemplate(text, values));
  }

  #descriptor(text: number, site: Site | undefined): number {
    const path = site?.file ?? this.mainFile;
    const file = this.#intern(`file ${path}`, () => encodeString(path));
    const caller = site?.caller === undefined ? 0 : this.site(site.caller);
    const position = positionOf(site);
    return this.#intern(`descriptor ${text} ${file} ${caller} ${position}`, () => {
      const bytes = new Uint8Array(DESCRIPTOR_POSITION + position.length + 1);
      bytes.set(encodeWords([text, file, caller]));
      bytes.set(encodeString(position), DESCRIPTOR_POSITION);
      return bytes;
    });
  }

  #intern(key: string, encode: () => Uint8Array): number {
    const address = this.#addresses.get(key) ?? this.memory.append(encode());
    this.#addresses.set(key, address);
    return address;
  }
}
