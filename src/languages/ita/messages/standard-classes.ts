/** Advice that leads to the standard classes, and about their use. */
import type { Help } from "../../../diagnostics/catalogue.ts";

/** With `mayBeOwn`, the program may instead have lost a file of its own. */
export function includeStandardClass(name: string, mayBeOwn = false): Help {
  const line = `#include <${name}.ih>`;
  return mayBeOwn
    ? {
        en: `put it beside this file; or, for the library's class \`${name}\`, write \`${line}\``,
        pt: `coloque-o ao lado deste arquivo; ou, para a classe \`${name}\` da biblioteca, escreva \`${line}\``,
      }
    : {
        en: `for the library's class \`${name}\`, write \`${line}\``,
        pt: `para a classe \`${name}\` da biblioteca, escreva \`${line}\``,
      };
}
