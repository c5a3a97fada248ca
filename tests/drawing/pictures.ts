/** Runs programs that draw, and reads their files with code that shares nothing with the library. */
import { inflateSync } from "node:zlib";
import * as assert from "uvu/assert";
import { execute } from "../../src/host/execute.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { executableOf, linkProgram, type Mode, type TestProgram } from "../support/programs.ts";

export const inC = (statements: string) => ({
  "main.c": `#include <draw.h>\n#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\n${statements}\n}`,
});
export const inLingmas = (statements: string) => ({ "main.lgm": `import draw;\n${statements}` });
export const inLL = (commands: string) => ({
  "main.ll": `module Main is from Draw import all; from Geometry import all; from Graphs import all; begin\n${commands}\nendmodule`,
});

export async function draw(
  files: TestProgram["files"],
  mode: Mode = "interpret",
  options: TestProgram["options"] = {},
) {
  const io = new MemoryIo();
  const { program } = await linkProgram({ files, options });
  const status = execute(await executableOf(program, mode, options), io);
  const written = Object.fromEntries(io.folder.files().map(([name, file]) => [name, Buffer.from(file.content())]));
  return { status, stdout: io.stdout.text(), stderr: io.stderr.text(), written };
}

/** The files of a program that must succeed. */
export async function picturesOf(...given: Parameters<typeof draw>): Promise<Record<string, Buffer>> {
  const { status, stderr, written } = await draw(...given);
  assert.equal([status, stderr], [0, ""]);
  return written;
}

export interface Image {
  /** 0xRRGGBB, row after row. */
  readonly pixels: readonly number[];
  readonly delay?: number;
}

function unpack(compressed: Buffer, width: number, height: number): number[] {
  const rows = inflateSync(compressed);
  const stride = 1 + 3 * width;
  assert.is(rows.length, stride * height);
  return Array.from({ length: height }, (_, index) => rows.subarray(index * stride, (index + 1) * stride)).flatMap(
    (row) => {
      assert.ok(row[0] <= 1, "the filter is None or Sub");
      for (let place = 4; row[0] === 1 && place < stride; place++) row[place] += row[place - 3];
      return Array.from({ length: width }, (_, column) => row.readUIntBE(1 + 3 * column, 3));
    },
  );
}

/** The still picture of an opaque PNG, and each of its frames whole. */
export function readPng(file: Buffer) {
  const chunks: { type: string; data: Buffer }[] = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    chunks.push({
      type: file.toString("latin1", at + 4, at + 8),
      data: file.subarray(at + 8, at + 8 + file.readUInt32BE(at)),
    });
  }
  assert.match(chunks.map(({ type }) => type).join(" "), /^IHDR (IDAT|acTL IDAT( fcTL fdAT)+) IEND$/);
  const all = (wanted: string) => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const [width, height] = [0, 4].map((offset) => chunks[0].data.readUInt32BE(offset));
  const canvas: number[] = [];
  const frames = all("fcTL").map((control, index): Image => {
    const data = all("fdAT")[index];
    const [sequence, across, down, left, top] = [0, 4, 8, 12, 16].map((offset) => control.readUInt32BE(offset));
    assert.equal([sequence, data.readUInt32BE(0)], [2 * index, 2 * index + 1]);
    for (const [place, colour] of unpack(data.subarray(4), across, down).entries()) {
      canvas[(top + Math.floor(place / across)) * width + left + (place % across)] = colour;
    }
    return { pixels: [...canvas], delay: (1000 * control.readUInt16BE(20)) / control.readUInt16BE(22) };
  });
  assert.is(all("acTL").at(0)?.readUInt32BE(0) ?? 0, frames.length);
  return { width, height, pixels: unpack(all("IDAT")[0], width, height), frames };
}
