/** Constants in the code whose values wait for the image to be finished, which waits for all the code. */
import type binaryen from "#binaryen";
import type { SettingName } from "../ir/runtime/types.ts";
import { type Code, Const } from "./instructions.ts";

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
