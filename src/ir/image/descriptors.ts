/** Fault and site descriptors, in the format that runtime/faults.wat draws. */
import type { Locale } from "../../diagnostics/text.ts";
import { hole } from "../faults.ts";
import { callLine } from "../metadata.ts";
import type { NamedValue, Site } from "../nodes.ts";
import {
  FORMAT_CHARACTER,
  FORMAT_CHOICE,
  FORMAT_DOUBLE,
  FORMAT_GUARD,
  FORMAT_INTEGER,
  FORMAT_SET,
  FORMAT_SINGLE,
  FORMAT_STRING,
  FORMAT_UNSIGNED,
  INTEGER_HOLE,
  NAMED_VALUES_HOLE,
  PLACE_HOLE,
  ROUTINE_HOLE,
  STRING_HOLE,
} from "../runtime/constants.ts";
import { type FaultWording, omittedCallsLine } from "../runtime/faults.ts";
import { Writer } from "../writer.ts";
import { encodeWords, type StaticMemory } from "./static-memory.ts";

/** These stand for the file and position, and for the routine's name, until the text is encoded. */
const [PLACE, ROUTINE] = ["\u0005", "\u0006"];

const FORMATS: Readonly<Record<NamedValue["format"], number>> = {
  integer: FORMAT_INTEGER,
  unsigned: FORMAT_UNSIGNED,
  guard: FORMAT_GUARD,
  choice: FORMAT_CHOICE,
  character: FORMAT_CHARACTER,
  string: FORMAT_STRING,
  set: FORMAT_SET,
  single: FORMAT_SINGLE,
  double: FORMAT_DOUBLE,
};

/** UTF-8 and a closing zero. A zero inside, which would end the text early, becomes a space. */
function encodeString(text: string): Uint8Array {
  return new TextEncoder().encode(`${text.replaceAll("\0", " ")}\0`);
}

function encodeTemplate(text: string, values: FaultWording["values"]): Uint8Array {
  const firstHole = hole(0).charCodeAt(0);
  return encodeString(text).map((byte) => {
    if (byte === PLACE.charCodeAt(0)) return PLACE_HOLE;
    if (byte === ROUTINE.charCodeAt(0)) return ROUTINE_HOLE;
    const index = byte - firstHole;
    if (index < 0 || index >= values.length) return byte;
    return index + (values[index].format === "integer" ? INTEGER_HOLE : STRING_HOLE);
  });
}

/** Appends descriptors and their texts to static memory, each different one once. */
export class Descriptors {
  /** The bits of all the formats that named values have had so far. */
  namedFormats = 0;
  readonly #addresses = new Map<string, number>();
  readonly #sites = new Map<Site, number>();

  constructor(
    private readonly memory: StaticMemory,
    private readonly mainFile: string,
    private readonly locale: Locale,
  ) {}

  fault({ code, message, note, values, named }: FaultWording, site?: Site): number {
    const headline = `${PLACE}: runtime error: ${message[this.locale].replaceAll("\n", "\\n")} [${code}]\n`;
    const notes = note === undefined ? "" : `${note[this.locale]}\n`;
    if (named === undefined) return this.#descriptor(this.#template(headline + notes, values), site);
    const [before, after] = [headline, notes].map((text) => encodeTemplate(text, values));
    const bytes = [...before.subarray(0, -1), NAMED_VALUES_HOLE, ...after, ...this.#list(named)];
    return this.#descriptor(this.#bytes(bytes), site);
  }

  site(site: Site): number {
    let address = this.#sites.get(site);
    if (address === undefined) {
      const line = callLine({ file: PLACE, routine: site.routine === undefined ? undefined : ROUTINE }, this.locale);
      address = this.#descriptor(this.#template(`${line}\n`, []), site, site.routine);
      this.#sites.set(site, address);
    }
    return address;
  }

  omittedCallsText(): number {
    return this.#template(`${omittedCallsLine(hole(0))[this.locale]}\n`, [{ format: "integer" }]);
  }

  #template(text: string, values: FaultWording["values"]): number {
    const formats = values.map(({ format }) => format);
    return this.#intern(`text ${formats} ${text}`, () => encodeTemplate(text, values));
  }

  #list(named: NonNullable<FaultWording["named"]>): number[] {
    const entries = named.flatMap(({ name, format, cases = [] }) => {
      this.namedFormats |= FORMATS[format];
      const entry = [FORMATS[format], ...encodeString(name)];
      if (format !== "choice") return entry;
      const table = [...cases.map(({ value, word }) => ({ value, text: word[this.locale] })), { value: 0, text: "" }];
      const address = this.#bytes(table.flatMap(({ value, text }) => [...encodeWords([value]), ...encodeString(text)]));
      return [...entry, ...encodeWords([address])];
    });
    return [...entries, 0];
  }

  #bytes(bytes: readonly number[]): number {
    return this.#intern(`bytes ${bytes}`, () => Uint8Array.from(bytes));
  }

  #descriptor(text: number, site: Site | undefined, routine?: string): number {
    const file = this.#string(site?.file ?? this.mainFile);
    const heading = this.#record(routine === undefined ? [text, file] : [text, file, this.#string(routine)], []);
    const caller = site?.caller === undefined ? 0 : this.site(site.caller);
    return this.#record([heading, caller], [site?.line ?? 0, site?.column ?? 0]);
  }

  #string(text: string): number {
    return this.#intern(`string ${text}`, () => encodeString(text));
  }

  #record(links: readonly number[], numbers: readonly number[]): number {
    return this.#intern(`${links} ${numbers}`, () => {
      const [writer, address] = [new Writer(), this.memory.reserve(0, 1)];
      for (const link of links) writer.number(link === 0 ? 0 : address - link);
      for (const number of numbers) writer.number(number);
      return writer.finish();
    });
  }

  #intern(key: string, encode: () => Uint8Array): number {
    const address = this.#addresses.get(key) ?? this.memory.append(encode());
    this.#addresses.set(key, address);
    return address;
  }
}
