/** A call of a subprogram that does not exist. Its message suggests a heading that fits the call. */
import { nameHelp } from "../messages/names.ts";
import { builtinNames } from "./builtins.ts";
import type { Argument, Call } from "./calls.ts";
import { type Context, invalid, noteUse } from "./context.ts";
import { reportUndeclaredCallee } from "./names.ts";
import { isTyped, ownType } from "./operands.ts";
import type { Expression } from "./tree.ts";
import { declarationText, INT, isUnknown, type Type, typeName, VOID } from "./types.ts";

function isKnown(type: Type | undefined): type is Type {
  return type !== undefined && !isUnknown(type) && type.kind !== "void";
}

function typeOf({ operand }: Argument): Type {
  const type = ownType(operand);
  return isKnown(type) ? type : INT;
}

/** Each is named after its argument, if that is a variable, and otherwise by a letter. */
function parametersFor(given: readonly Argument[]): string[] {
  const written = given.map(
    ({ label, operand }) => label?.text ?? (operand.kind === "variable" ? operand.variable.name : ""),
  );
  const letters = [..."abcdefghijklmnopqrstuvwxyz"].filter(
    (letter) => !written.some((name) => name.toLowerCase() === letter),
  );
  return given.map((argument, index) => {
    const isNamed = written[index] !== "" && written.indexOf(written[index]) === index;
    const name = isNamed ? written[index] : (letters.shift() ?? `x${index}`);
    return declarationText(typeOf(argument), argument.star ? `*${name}` : name);
  });
}

export function rejectUnknownCall(context: Context, { callee, arguments: given, span }: Call): Expression {
  for (const { operand } of given) if (isTyped(operand)) noteUse(context, operand, INT);
  const heading = (result: Type): string => `${typeName(result)} ${callee.text}(${parametersFor(given).join(", ")})`;
  const help = nameHelp.defineSubprogram(heading(VOID));
  reportUndeclaredCallee(context, callee, builtinNames(), help);
  // What is done with the result is found out afterwards. Where any type will do, it is that of a first number or string.
  const first = given.length > 0 ? typeOf(given[0]) : INT;
  let result: Type = first.kind === "float" || first.kind === "string" ? first : INT;
  const value = invalid(span);
  context.program.unknownCalls.set(value, (wanted) => {
    if (isKnown(wanted)) result = wanted;
    Object.assign(help, nameHelp.defineSubprogram(heading(result)));
  });
  return value;
}
