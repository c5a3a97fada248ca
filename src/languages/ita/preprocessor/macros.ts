import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/preprocessor.ts";
import { type PreprocessingToken, spell } from "../syntax/lexer.ts";

export interface Macro {
  readonly name: string;
  /** Of the name in the definition. */
  readonly span: Span;
  /** Absent unless the macro is called like a function. A variadic macro's last parameter takes the rest. */
  readonly parameters?: readonly string[];
  readonly isVariadic: boolean;
  readonly body: readonly PreprocessingToken[];
  /** Made anew for each use, as `__LINE__` is. Its span is that use. */
  readonly isDynamic?: boolean;
}

interface Head {
  readonly parameters?: readonly string[];
  readonly isVariadic: boolean;
  readonly bodyStart: number;
}

interface Fault {
  readonly span: Span;
  readonly message: Message;
}

/** Reads the parameter list, if there is one, from the tokens that follow `#define`. */
function readHead(line: readonly PreprocessingToken[]): Head | Fault {
  const opening = line.at(1);
  if (opening?.text !== "(" || opening.followsSpace) return { isVariadic: false, bodyStart: 1 };
  const parameters: string[] = [];
  if (line.at(2)?.text === ")") return { parameters, isVariadic: false, bodyStart: 3 };
  for (let index = 2; index < line.length; index++) {
    const { kind, text, span } = line[index];
    if ((kind !== "word" && text !== "...") || parameters.includes(text)) {
      return { span, message: messages.badMacroParameters() };
    }
    parameters.push(text === "..." ? "__VA_ARGS__" : text);
    if (kind === "word" && line.at(index + 1)?.text === "...") index++;
    const isVariadic = line[index].text === "...";
    const separator = line.at(++index);
    if (separator?.text === ")") return { parameters, isVariadic, bodyStart: index + 1 };
    if (separator?.text !== "," || isVariadic) break;
  }
  return { span: opening.span, message: messages.badMacroParameters() };
}

/** The index of the `)` that ends a `__VA_OPT__(` at `index` of a macro's body, if one starts there. */
export function endOfOptional(macro: Macro, body: Macro["body"], index: number): number | undefined {
  if (!macro.isVariadic || body.at(index)?.text !== "__VA_OPT__" || body.at(index + 1)?.text !== "(") return undefined;
  for (let [end, depth] = [index + 1, 0]; end < body.length; end++) {
    depth += Number(body[end].text === "(") - Number(body[end].text === ")");
    if (depth === 0) return end;
  }
  return undefined;
}

function misplacedOperator(macro: Macro): Fault | undefined {
  const { body, parameters } = macro;
  if (!body.some(({ text }) => text.startsWith("#"))) return undefined;
  const edges = body.flatMap((_, index) => {
    const end = endOfOptional(macro, body, index);
    return end === undefined ? [] : [body[index + 2], body[end - 1]];
  });
  const paste = [body.at(0), body.at(-1), ...edges].find((token) => token?.text === "##");
  if (paste) return { span: paste.span, message: messages.misplacedMacroOperator("##") };
  if (!parameters) return undefined;
  const isOperand = (index: number): boolean =>
    parameters.includes(body.at(index)?.text ?? "") || endOfOptional(macro, body, index) !== undefined;
  const hash = body.find(({ text }, index) => text === "#" && !isOperand(index + 1));
  return hash && { span: hash.span, message: messages.misplacedMacroOperator("#") };
}

/** `line` is what follows `#define`, starting at the name. */
export function readMacro(line: readonly PreprocessingToken[], diagnostics: Diagnostics): Macro | undefined {
  const head = readHead(line);
  if ("message" in head) {
    diagnostics.error(head.span, head.message);
    return undefined;
  }
  const { parameters, isVariadic, bodyStart } = head;
  const macro = { name: line[0].text, span: line[0].span, parameters, isVariadic, body: line.slice(bodyStart) };
  const fault = misplacedOperator(macro);
  if (fault) diagnostics.error(fault.span, fault.message);
  return fault ? undefined : macro;
}

/** The macro as a `#define` line. Two definitions are the same when these are. */
export function definitionOf({ name, parameters, isVariadic, body }: Macro): string {
  const list = parameters?.join(", ").replace("__VA_ARGS__", "");
  const head = list === undefined ? name : `${name}(${list}${isVariadic ? "..." : ""})`;
  return `#define ${head} ${spell(body)}`.trimEnd();
}
