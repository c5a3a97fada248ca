/** Constants in the code whose values wait for the image to be finished, which waits for all the code. */
import binaryen from "#binaryen";
import type { SettingName } from "../ir/runtime/types.ts";
import type { Code } from "./instructions.ts";

/** Binaryen's typings leave out the accessors of expressions. */
const { Const } = binaryen as unknown as { Const: { setValueI32(constant: Code, value: number): void } };

export class Settings {
  readonly #waiting: { readonly code: Code; readonly name: SettingName; readonly addend: number }[] = [];

  constructor(private readonly module: binaryen.Module) {}

  constant(name: SettingName, addend: number): Code {
    const code = this.module.i32.const(0);
    this.#waiting.push({ code, name, addend });
    return code;
  }

  fill(values: Readonly<Record<SettingName, number>>): void {
    for (const { code, name, addend } of this.#waiting) Const.setValueI32(code, (values[name] + addend) | 0);
  }
}
