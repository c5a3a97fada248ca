import { COMMON_RULES, each, type Layout, type Rule } from "../../../syntax/layout.ts";
import type { Lexeme } from "../../../syntax/notation.ts";

const OPENER: Rule = { spacing: "keyword", opens: 1 };
const JOINED_OPENER: Rule = { ...OPENER, joins: true };

/** By the word whose block they are in. */
const RULES_WITHIN: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  module: { is: { ...JOINED_OPENER, opens: 0 } },
  const: { is: { spacing: "infix" } },
  type: { "|": { spacing: "keyword", label: { depth: 1, bodyDepth: 3 } } },
  case: {
    "|": { spacing: "keyword", label: { depth: 0, bodyDepth: 2 } },
    else: { spacing: "keyword", label: { depth: 0, bodyDepth: 2 }, endsLabel: true },
  },
};

function refine(tokens: readonly Lexeme[], rules: Rule[]): void {
  const open: string[] = [];
  let pseudofunctions = false;
  for (const [index, { type }] of tokens.entries()) {
    if (/^(module|const|type|case|if|procedure|function)$/.test(type)) open.push(type);
    const within = RULES_WITHIN[open.at(-1) ?? ""];
    if (within !== undefined && Object.hasOwn(within, type)) rules[index] = within[type];
    if (/^end(type|case|if|procedure|function)$/.test(type) || (type === "is" && open.at(-1) === "const")) open.pop();
    if (type.endsWith("Pseudofunctions")) pseudofunctions = !pseudofunctions;
    // A pseudofunction needs no `;`.
    if (pseudofunctions && tokens[index - 1].type === "==" && tokens[index + 1]?.type !== ";") {
      rules[index] = { spacing: "operand", ends: true };
    }
  }
}

export const LAYOUT: Layout = {
  indentation: 2,
  rules: {
    ...COMMON_RULES,
    ...each("{ <<", { spacing: "open" }),
    ...each("} >>", { spacing: "close" }),
    ...each("$ ..", { spacing: "tight" }),
    ...each("and or div mod", { spacing: "infix" }),
    ...each("is then do of", JOINED_OPENER),
    ...each("loop repeat beginPseudofunctions", OPENER),
    ...each("endif endcase endloop endwhile endforall endtype endprocedure endfunction endmodule endPseudofunctions", {
      spacing: "keyword",
      closes: true,
      ends: true,
    }),
    ...each("constructors procedures functions operators", { spacing: "keyword", label: { depth: 1 } }),
    ...each("import export", { spacing: "infix" }),
    begin: { spacing: "keyword", label: { depth: 0, bodyDepth: 1 }, ends: true },
    else: { ...OPENER, closes: true, continues: true },
    elsif: { spacing: "keyword", closes: true, continues: true },
    until: { spacing: "keyword", closes: true },
    "=>": { spacing: "infix", endsLabel: true },
    ":": { spacing: "separator" },
    "#": { spacing: "prefix" },
    "!": { spacing: "postfix" },
    recast: { spacing: "callable" },
  },
  refine,
};
