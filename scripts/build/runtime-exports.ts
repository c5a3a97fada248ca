/** Reads the signatures and effects of the runtime's functions off their text, so that no table can go stale. */
import type { ValueType } from "../../src/ir/nodes.ts";
import type { RuntimeFunction, SettingName } from "../../src/ir/runtime/types.ts";

function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, captured]) => captured);
}

/** The text of each function, by name. A field of the module starts at the left margin. */
function functionTexts(source: string): Map<string, string> {
  const fields = source.split(/^(?=\()/m);
  return new Map(fields.flatMap((field) => captures(field, /^\(func \$(\w+)/g).map((name) => [name, field] as const)));
}

/** The text of a function and of all that it may come to call. */
function reachableText(root: string, texts: ReadonlyMap<string, string>): string {
  const reached = new Set([root]);
  for (const name of reached) {
    for (const callee of captures(texts.get(name) ?? "", /\(call \$(\w+)/g)) reached.add(callee);
  }
  return [...reached].map((name) => texts.get(name)).join("");
}

function valueTypes(text: string, pattern: RegExp): ValueType[] {
  return captures(text, pattern).map((type) => type.toLowerCase() as ValueType);
}

/** `source` has no comments, and still has its `REF`s. */
export function describeExports(source: string): RuntimeFunction[] {
  const texts = functionTexts(source);
  const settings = captures(source, /\(import "configuration" "(\w+)" \(global/g) as SettingName[];
  const exported = [...texts].filter(([name, text]) => text.includes(`(export "${name}")`));
  return exported.map(([name, text]): RuntimeFunction => {
    const [header] = text.split(/\((?!func|export|import|param|result)/);
    const [result = "void"] = valueTypes(header, /\(result (\w+)\)/g);
    const reached = reachableText(name, texts);
    return {
      name,
      signature: { parameters: valueTypes(header, /\(param \$\w+ (\w+)\)/g), result },
      mayCollect: reached.includes("(func $heap_collect "),
      mayFail: reached.includes("(global.get $library_site)"),
      writesMemory: /\.store|memory\.(fill|copy|grow)|global\.set|\(import /.test(reached),
      settings: settings.filter((setting) => reached.includes(`(global.get $${setting})`)),
    };
  });
}
