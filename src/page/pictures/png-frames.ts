/** Takes an animated PNG apart, into a still PNG for each frame. A browser plays one, but will not stop or seek in it. */

export interface PngFrame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly delay: number;
  /** What becomes of its rectangle before the next frame. */
  readonly disposal: "keep" | "clear" | "restore";
  /** Whether it lies over what is there, or replaces it. */
  readonly blends: boolean;
  /** The parts of its own file. */
  file(): Uint8Array[];
}

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

const SIGNATURE_BYTES = 8;
const DISPOSALS = ["keep", "clear", "restore"] as const;
/** The chunks that say what every frame's bytes mean. */
const SHARED = ["PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "iCCP"];

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  for (let at = SIGNATURE_BYTES; at + 12 <= bytes.length; ) {
    const end = at + 8 + viewOf(bytes).getUint32(at);
    yield { type: String.fromCharCode(...bytes.subarray(at + 4, at + 8)), data: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

function encodeChunk({ type, data }: Chunk): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  viewOf(bytes).setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  const crc = bytes.subarray(4, -4).reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
  viewOf(bytes).setInt32(bytes.length - 4, ~crc);
  return bytes;
}

function frameOf(control: Uint8Array, file: () => Uint8Array[]): PngFrame {
  const view = viewOf(control);
  const [width, height, x, y] = [4, 8, 12, 16].map((offset) => view.getUint32(offset));
  const delay = (1000 * view.getUint16(20)) / (view.getUint16(22) || 100);
  return { x, y, width, height, delay, disposal: DISPOSALS[control[24]] ?? "keep", blends: control[25] === 1, file };
}

/** Gives none for a still picture. The first frame always has the size of the whole. */
export function pngFramesOf(bytes: Uint8Array): PngFrame[] {
  const [header, ...chunks] = chunksOf(bytes);
  const shared = chunks.filter(({ type }) => SHARED.includes(type));
  const frames: { control: Uint8Array; pixels: Chunk[] }[] = [];
  for (const { type, data } of chunks) {
    if (type === "fcTL") frames.push({ control: data, pixels: [] });
    else if (type === "IDAT") frames.at(-1)?.pixels.push({ type, data });
    else if (type === "fdAT") frames.at(-1)?.pixels.push({ type: "IDAT", data: data.subarray(4) });
  }
  return frames.map(({ control, pixels }) =>
    frameOf(control, () => {
      const resized = { type: "IHDR", data: Uint8Array.of(...control.subarray(4, 12), ...header.data.subarray(8, 13)) };
      const own = [resized, ...shared, ...pixels, { type: "IEND", data: new Uint8Array() }];
      return [bytes.subarray(0, SIGNATURE_BYTES), ...own.map(encodeChunk)];
    }),
  );
}
