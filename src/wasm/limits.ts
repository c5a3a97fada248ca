/** What engines refuse to load: the limits of the WebAssembly JavaScript interface, as Node 20 enforces them. */
export interface EngineLimits {
  readonly parameters: number;
  /** Of one function, with its parameters. */
  readonly locals: number;
  readonly bodyBytes: number;
  /** Engines allow 1 GB, but Binaryen needs up to six copies of a module in its 4 GB to write it. */
  readonly moduleBytes: number;
  readonly types: number;
  /** Not counting the imported ones. */
  readonly functions: number;
  readonly imports: number;
  readonly exports: number;
  readonly globals: number;
  readonly dataSegments: number;
  /** Of an import or an export. This one is Binaryen's, which copies a name to its stack of 4 MB. */
  readonly nameBytes: number;
}

export const ENGINE_LIMITS: EngineLimits = {
  parameters: 1000,
  locals: 50_000,
  bodyBytes: 7_654_321,
  moduleBytes: 640 * 2 ** 20,
  types: 1_000_000,
  functions: 1_000_000,
  imports: 100_000,
  exports: 100_000,
  globals: 1_000_000,
  dataSegments: 100_000,
  nameBytes: 2 ** 21,
};
