/** The functions that a whole program imports, with the types that its description gives them. */
import type { ExecuteOptions } from "../../host/execute.ts";
import { type Exports, HOST_MODULE } from "../../languages/exports.ts";
import { type Callable, Marshal } from "./marshal.ts";

/** The function that the caller supplied for an import, if there is one. What every object inherits is none. */
export function suppliedFor(imports: object | undefined, name: string): Callable | undefined {
  const found: unknown = imports && Reflect.get(imports, name);
  return typeof found === "function" && found !== Reflect.get({}, name) ? found.bind(imports) : undefined;
}

/** An error inside a call from an import ends the program, so there is nothing to mend. */
export function typedImports(
  description: Exports,
  supplied: object | undefined,
  takesWords = false,
): ExecuteOptions["imports"] {
  return (exports) => {
    const marshal = new Marshal({ description, exports, failure: (error) => error, takesWords });
    const functions = (description.imports ?? []).flatMap((signature) => {
      const implementation = suppliedFor(supplied, signature.target);
      return implementation ? [[signature.target, marshal.imported(signature, implementation)] as const] : [];
    });
    return { [HOST_MODULE]: Object.fromEntries(functions) };
  };
}
