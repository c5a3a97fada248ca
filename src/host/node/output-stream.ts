import { Writable } from "node:stream";

/** A stream that passes each chunk on at once, without waiting for the event loop. */
export function outputStream(write: (bytes: Uint8Array) => void): Writable {
  return new Writable({
    write(bytes: Uint8Array, _encoding, done): void {
      write(bytes);
      done();
    },
  });
}
