/** The errors that a call into a library can end with. */

export interface ErrorDetails {
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** What follows the first line of the report: a note, and the calls that led there. */
  readonly rest?: string;
}

/** A run-time error. The library can be called again, and its data is as the failed call left it. */
export class RuntimeError extends Error {
  /** Minifying renames the class. */
  static override readonly name: string = "RuntimeError";
  override readonly name: string = "RuntimeError";
  readonly code: string;
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** All that the command line would have printed. */
  readonly report: string;

  constructor({ code, message, file, line, column, rest = "" }: ErrorDetails, options?: ErrorOptions) {
    const place = line === undefined ? file : `${file}:${line}:${column}`;
    super(`${place}: ${message} [${code}]`, options);
    [this.code, this.file, this.line, this.column] = [code, file, line, column];
    this.report = `${place}: runtime error: ${message} [${code}]\n${rest}`;
  }
}

/** A violation that no `rescue` block mended. */
export class ContractError extends RuntimeError {
  static override readonly name: string = "ContractError";
  override readonly name: string = "ContractError";
}
