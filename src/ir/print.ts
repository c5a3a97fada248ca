/** The IR as text, for people: `--emit ir`, the playground and the tests of passes. */
import type { DataDefinition, FunctionDefinition, LayoutDefinition, Program, Shape } from "./module.ts";
import type { Access, Body, Call, Constant, Expression, Fault, Local, Statement } from "./nodes.ts";

const BYTES_SHOWN = 64;

function indent(text: string): string {
  return `  ${text.replaceAll("\n", "\n  ")}`;
}

function braced(body: Body): string {
  return body.length === 0 ? "{}" : `{\n${indent(printBody(body))}\n}`;
}

function applied(name: string, ...operands: Expression[]): string {
  return `${name}(${operands.map(printExpression).join(", ")})`;
}

function printConstant({ type, value }: Constant): string {
  if (type === "v128") return `0x${value.toString(16)}:v128`;
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return type === "i32" || type === "ref" ? digits : `${digits}:${type}`;
}

function printAccess({ storage, address, offset, region }: Access): string {
  const place = `${printExpression(address)}${offset === 0 ? "" : ` + ${offset}`}`;
  return `${storage}[${place}${region === undefined ? "" : ` in ${region}`}]`;
}

function printCall({ callee, arguments: operands }: Call): string {
  switch (callee.kind) {
    case "direct":
      return applied(`call ${callee.name}`, ...operands);
    case "indirect":
      return applied(`call (${printExpression(callee.target)})`, ...operands);
    case "virtual":
      return applied(`call ${callee.layout}#${callee.slot}`, ...operands);
  }
}

function printFault({ code, site, values, named = [] }: Fault): string {
  const operands = [...values, ...named].map(({ value }) => value);
  const head = operands.length === 0 ? code : applied(code, ...operands);
  return site ? `${head} at ${site.line}:${site.column}` : head;
}

function listed(before: string, items: readonly string[]): string {
  return items.length === 0 ? "" : `${before}(${items.join(", ")})`;
}

function printResults(results: readonly Local[]): string {
  return results.length === 0 ? "" : `${results.map(printExpression).join(", ")} = `;
}

export function printExpression(node: Expression): string {
  switch (node.kind) {
    case "constant":
      return printConstant(node);
    case "local":
      return `%${node.index}`;
    case "global":
      return `@${node.name}`;
    case "address":
    case "functionAddress":
      return `&${node.name}`;
    case "slotAddress":
      return `&slot${node.slot}`;
    case "unary":
      return applied(node.operator, node.operand);
    case "binary":
    case "compare":
      return applied(node.operator, node.left, node.right);
    case "overflows":
      return applied(`overflows.${node.operator}`, node.left, node.right);
    case "checked":
      return `${applied(`checked.${node.operator}`, node.left, node.right)} else ${braced(node.otherwise)}`;
    case "convert":
      return applied(`${node.type}.${node.mode}`, node.operand);
    case "vector":
      return applied(`${node.lane}s.${node.operator}`, ...node.operands) + listed(" at ", node.indices.map(String));
    case "annotated":
      return applied(`annotated.${node.annotation.kind}`, ...node.operands);
    case "load":
      return printAccess(node);
    case "call":
      return printCall(node);
    case "conditional":
      return applied("conditional", node.condition, node.whenTrue, node.whenFalse);
    case "sequence":
      return `do ${braced(node.body)} then ${printExpression(node.value)}`;
    case "nonZero":
      return `${applied("nonZero", node.value)} else ${braced(node.otherwise)}`;
    case "allocate":
      return `allocate ${node.layout}${node.length ? `[${printExpression(node.length)}]` : ""}`;
    case "instanceOf":
      return applied(`instanceOf ${node.layout}`, node.object);
    case "layoutConstant":
      return applied(`constant ${node.layout}#${node.slot}`, node.object);
  }
}

function printStatement(node: Statement): string {
  switch (node.kind) {
    case "setLocal":
      return `%${node.index} = ${printExpression(node.value)}`;
    case "setGlobal":
      return `@${node.name} = ${printExpression(node.value)}`;
    case "store":
      return `${printAccess(node)} = ${printExpression(node.value)}`;
    case "copy":
      return applied("copy", node.target, node.source, node.size);
    case "fill":
      return applied("fill", node.target, node.byte, node.size);
    case "evaluate":
      return printExpression(node.value);
    case "if": {
      const otherwise = node.whenFalse.length === 0 ? "" : ` else ${braced(node.whenFalse)}`;
      return `if ${printExpression(node.condition)} ${braced(node.whenTrue)}${otherwise}`;
    }
    case "block":
      return `${printResults(node.results)}block L${node.label} ${braced(node.body)}`;
    case "loop": {
      const parameters = node.initial.map(
        (value, place) => `%${node.parameters[place]?.index} = ${printExpression(value)}`,
      );
      return `${printResults(node.results)}loop L${node.label}${listed(" ", parameters)} ${braced(node.body)}`;
    }
    case "break":
    case "continue":
      return `${node.kind} L${node.label}${listed(" ", node.values.map(printExpression))}`;
    case "goto":
    case "label":
      return `${node.kind} L${node.label}`;
    case "switch": {
      const arms = node.arms.map(({ values, body }) => `case ${values.join(", ")} ${braced(body)}\n`).join("");
      return `switch ${printExpression(node.value)}\n${arms}otherwise ${braced(node.otherwise)}`;
    }
    case "return":
      return node.value ? `return ${printExpression(node.value)}` : "return";
    case "tailCall":
      return `tail ${printCall(node.call)}`;
    case "fail":
    case "raise":
      return node.fault ? `${node.kind} ${printFault(node.fault)}` : node.kind;
    case "try":
      return `try ${braced(node.body)} handle ${braced(node.handler)}`;
    case "unreachable":
      return "unreachable";
  }
}

export function printBody(body: Body): string {
  return body.map(printStatement).join("\n");
}

export function printFunction({ name, locals, parameterCount, result, slots, body }: FunctionDefinition): string {
  const declared = locals.map((type, index) => `%${index}: ${type}`);
  const lines = slots.map(({ size }, index) => `slot${index}: ${size} bytes`);
  if (locals.length > parameterCount) lines.push(`locals ${declared.slice(parameterCount).join(", ")}`);
  const parameters = declared.slice(0, parameterCount).join(", ");
  return `function ${name}(${parameters}): ${result} {\n${indent([...lines, printBody(body)].join("\n"))}\n}`;
}

function printData({ name, size, use, bytes, relocations }: DataDefinition): string {
  const shown = JSON.stringify(String.fromCharCode(...bytes.subarray(0, BYTES_SHOWN))).replaceAll("\\u00", "\\x");
  const links = relocations.map(
    ({ offset, target, addend }) => `, ${offset}: &${target}${addend ? ` + ${addend}` : ""}`,
  );
  return `data ${name}: ${size} bytes, ${use} = ${shown}${bytes.length > BYTES_SHOWN ? "…" : ""}${links.join("")}`;
}

function printShape({ size, references, pointers }: Shape): string {
  return `${size} bytes, references [${references.join(", ")}], pointers [${pointers.join(", ")}]`;
}

function printLayout(layout: LayoutDefinition): string {
  const { name, parent, element, methods } = layout;
  const parts = [printShape(layout)];
  if (element) parts.push(`elements of ${printShape(element)}`);
  if (methods.length > 0) parts.push(`methods [${methods.map((method) => method ?? "-").join(", ")}]`);
  return `layout ${name}${parent === undefined ? "" : ` extends ${parent}`}: ${parts.join(", ")}`;
}

export function printProgram({ exports, imports, layouts, globals, data, functions }: Program): string {
  const declarations = [
    ...[...exports].map(([name, target]) => `export ${name} = ${target}`),
    ...[...imports.values()].map(({ name, module, field }) => `import ${name} = ${module}.${field}`),
    ...[...layouts.values()].map(printLayout),
    ...[...globals.values()].map(({ name, type, initial }) => `global ${name}: ${type} = ${printConstant(initial)}`),
    ...[...data.values()].map(printData),
  ];
  return `${[declarations.join("\n"), ...[...functions.values()].map(printFunction)].join("\n\n")}\n`;
}
