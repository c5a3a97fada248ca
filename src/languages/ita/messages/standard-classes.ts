/** Advice that leads to the standard classes, and about their use. */

import type { Help } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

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

/** For a type that nothing declares. `written` may be another language's name for the class. */
export function useStandardClass(name: string, written: string): Text {
  const [line, type] = [`#include <${name}.ih>`, { String: "String", Map: "Map<K, V>" }[name] ?? `${name}<T>`];
  return written === name
    ? {
        en: `add \`${line}\` for the library's \`${type}\`, or define the type before this use`,
        pt: `acrescente \`${line}\` para ter o \`${type}\` da biblioteca, ou defina o tipo antes deste uso`,
      }
    : {
        en: `use the library's class \`${type}\`, after \`${line}\``,
        pt: `use a classe \`${type}\` da biblioteca, depois de \`${line}\``,
      };
}

export const classHints = {
  newArray: (element: string, length: string): Text => {
    const code = `Array<${element}> items = new Array<${element}>(${length});`;
    return {
      en: `\`new\` makes one object; for many values, add \`#include <Array.ih>\` and write \`${code}\``,
      pt: `\`new\` cria um só objeto; para vários valores, acrescente \`#include <Array.ih>\` e escreva \`${code}\``,
    };
  },
  newNumber: (type: string): Text => ({
    en: `\`new\` makes only objects: declare a plain \`${type}\`, or use \`malloc(sizeof(${type}))\``,
    pt: `\`new\` só cria objetos: declare um \`${type}\` simples, ou use \`malloc(sizeof(${type}))\``,
  }),
  typeArguments: {
    en: "write the type arguments again, as in `new Array<int>`",
    pt: "repita os argumentos de tipo, como em `new Array<int>`",
  },
  makeString: {
    en: "make a `String` of it, with `new String(...)`",
    pt: "crie uma `String` com ele, com `new String(...)`",
  },
  takeText: {
    en: "`.text()` gives the characters of a `String`",
    pt: "`.text()` dá os caracteres de uma `String`",
  },
  append: {
    en: "join texts with `s.append(...)`, `s.append_char(...)` or `s.append_int(...)`",
    pt: "junte textos com `s.append(...)`, `s.append_char(...)` ou `s.append_int(...)`",
  },
  compare: {
    en: "compare texts with `s.equals(...)` or `s.compare(...)`",
    pt: "compare textos com `s.equals(...)` ou `s.compare(...)`",
  },
  index: (object: string, index: string): Text => ({
    en: `read with \`${object}.get(${index})\`, and write with \`${object}.put(${index}, ...)\``,
    pt: `leia com \`${object}.get(${index})\`, e escreva com \`${object}.put(${index}, ...)\``,
  }),
  members: (names: readonly string[]): Text => {
    const list = names.map((name) => `\`${name}\``).join(", ");
    return { en: `it has ${list}`, pt: `ele tem ${list}` };
  },
} as const;
