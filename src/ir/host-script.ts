/** JavaScript that a program asked for. It is never stored in a `.wasm` file, nor run by `check` or `build`. */
export interface HostScript {
  /** The paths of the user's JavaScript modules that `source` needs. */
  readonly modules: readonly string[];
  /**
   * A JavaScript expression: `(modules, getExports) => imports`. It takes those modules' namespaces and a function
   * that gives the instance's exports once there is one, and gives WebAssembly imports by module and field.
   */
  readonly source: string;
}
