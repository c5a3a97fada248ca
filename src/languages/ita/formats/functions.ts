/** The library's functions that take a format. */
export interface FormatFunction {
  /** The index of the format among the parameters. */
  readonly position: number;
  /** For one that prints, the step that chooses its destination. It takes the parameters before the format. */
  readonly destination?: string;
}

export const FORMAT_FUNCTIONS: ReadonlyMap<string, FormatFunction> = new Map([
  ["printf", { position: 0, destination: "__print_to_output" }],
  ["fprintf", { position: 1, destination: "__print_to_file" }],
  ["sprintf", { position: 1, destination: "__print_to_string" }],
  ["snprintf", { position: 2, destination: "__print_to_memory" }],
  ["asprintf", { position: 1, destination: "__print_to_heap" }],
  ["scanf", { position: 0 }],
  ["fscanf", { position: 1 }],
  ["sscanf", { position: 1 }],
]);

export function formatPosition(name: string): number | undefined {
  return FORMAT_FUNCTIONS.get(name)?.position;
}
