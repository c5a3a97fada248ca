/** A page that is not cross-origin isolated has no `SharedArrayBuffer`, but may still make a shared memory. */
function sharedBuffer(): ArrayBufferLike {
  if (typeof SharedArrayBuffer !== "undefined") return new SharedArrayBuffer(4);
  return new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer;
}

/** Blocks this thread. A time limit can interrupt it, and so can the end of its worker. */
export function pause(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(sharedBuffer()), 0, 0, milliseconds);
  } catch {
    // A page's own thread may not wait.
    while (performance.now() < end);
  }
}
