/** Labels, cases and the jumps to them, with what a jump may not enter. */
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import { features, messages as syntaxMessages } from "../messages/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, type Code, type JumpEnd, type OpenSwitch } from "./checker.ts";
import { checkInteger, checkValue } from "./conversions.ts";
import { converted, integerConstant } from "./folding.ts";
import type { Case, Expression, Label, Statement } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { VOID_POINTER } from "./types.ts";
import { warnAboutLabel } from "./warnings/syntactic.ts";

export function jumpEnd({ part, enclosures }: Code, span: Span): JumpEnd {
  return { span, isInRescue: part === "rescue", enclosures };
}

/** An expression may hold statements, but one in a contract has nowhere to jump to. */
function hasLabels({ part, routine }: Code): boolean {
  return part === "rescue" || (part === "body" && routine !== undefined);
}

export function mayJump(checker: Checker, code: Code, span: Span): boolean {
  if (!hasLabels(code)) checker.error(span, syntaxMessages.unsupportedFeature(features.jumpInAssertion));
  return hasLabels(code);
}

export function declareLocalLabels(checker: Checker, { names }: ast.LocalLabels): void {
  for (const name of names) {
    const label = { name: name.text, held: [] };
    checker.enclose({ kind: "localLabel", label });
    checker.symbols?.declareLabel(label, name, true);
  }
}

function labelNamed({ enclosures, labels }: Code, name: string): Label {
  const local = enclosures.findLast((enclosure) => enclosure.kind === "localLabel" && enclosure.label.name === name);
  if (local?.kind === "localLabel") return local.label;
  const label = labels.get(name) ?? { name, held: [] };
  labels.set(name, label);
  return label;
}

export function checkLabel(checker: Checker, code: Code, name: ast.Name): Statement | undefined {
  const { text, span } = name;
  if (!mayJump(checker, code, span)) return undefined;
  warnAboutLabel(checker, code, name);
  const label = labelNamed(code, text);
  checker.symbols?.declareLabel(label, name);
  const earlier = code.landings.get(label);
  if (earlier === undefined) code.landings.set(label, jumpEnd(code, span));
  else checker.error(span, messages.redeclaredName(text), notes.earlierDeclaration(earlier.span));
  label.held = code.enclosures.flatMap((enclosure) => (enclosure.kind === "held" ? [enclosure.variable] : []));
  return { kind: "label", label, span };
}

export function checkGoto(code: Code, name: ast.Name, span: Span): Statement {
  const label = labelNamed(code, name.text);
  code.gotos.push({ label, start: jumpEnd(code, name.span), jumps: true });
  return { kind: "goto", label, span };
}

export function checkComputedGoto(checker: Checker, code: Code, node: ast.StatementOf<"computedGoto">): Statement {
  let target = checkValue(checker, node.target);
  if (target.type.kind !== "pointer" && !anyInvalid(target)) {
    target = checker.error(target.span, messages.notAPointer(describe(target.type)));
  }
  code.computedGotos.push(jumpEnd(code, node.span));
  return { kind: "computedGoto", target, labels: code.addressedLabels, span: node.span };
}

export function checkLabelAddress(checker: Checker, name: ast.Name, span: Span): Expression {
  const { code } = checker;
  if (code === undefined || !hasLabels(code)) return checker.error(name.span, messages.missingLeftOperand(name.text));
  const label = labelNamed(code, name.text);
  code.gotos.push({ label, start: jumpEnd(code, name.span), jumps: false });
  const number = code.addressedLabels.indexOf(label) + 1 || code.addressedLabels.push(label);
  return integerConstant(BigInt(number), VOID_POINTER, span);
}

/** Call once all the code's labels are known. */
export function checkGotos(checker: Checker, { gotos, computedGotos, landings, skipped }: Code): void {
  for (const { label, start, jumps } of gotos) {
    checker.symbols?.use(start.span, label);
    const landing = landings.get(label);
    if (landing === undefined) {
      const message = jumps ? messages.unknownLabel(label.name) : messages.missingLeftOperand(label.name);
      const known = [...landings.keys()].map(({ name }) => name);
      if (!skipped?.mayDeclare(label.name) && !skipped?.isCut)
        checker.error(start.span, withSuggestion(message, label.name, known));
    } else if (landing.isInRescue !== start.isInRescue) {
      checker.error(start.span, messages.gotoAcrossRescue(), notes.declaredHere(label.name, landing.span));
    } else if (jumps) {
      refuseEntry(checker, start, landing, start.span);
    } else {
      const inside = { ...landing, enclosures: landing.enclosures.filter(({ kind }) => kind === "expression") };
      for (const computed of computedGotos) refuseEntry(checker, computed, inside, computed.span);
    }
  }
}

function refuseEntry(checker: Checker, start: JumpEnd, landing: JumpEnd, span: Span): void {
  for (const enclosure of landing.enclosures) {
    if ((enclosure.kind !== "length" && enclosure.kind !== "expression") || start.enclosures.includes(enclosure))
      continue;
    checker.error(span, messages.jumpIntoScope(enclosure.kind), notes.jumpedOver(enclosure.span));
    return;
  }
}

export function checkCase(
  checker: Checker,
  code: Code,
  node: ast.StatementOf<"case" | "default">,
): Statement | undefined {
  const open = code.switches.at(-1);
  const span = node.kind === "case" ? node.value.span : node.span;
  if (open === undefined) {
    if (code.skipped === undefined) checker.error(node.span, messages.caseOutsideSwitch(node.kind));
    return undefined;
  }
  refuseEntry(checker, open.start, jumpEnd(code, span), span);
  const written = node.kind === "case" ? [node.value, ...(node.upTo === undefined ? [] : [node.upTo])] : [];
  const bounds = written.map((bound) => caseValue(checker, open, bound));
  if (bounds.includes(undefined)) return undefined;
  const [value, last] = bounds;
  if (value !== undefined && last !== undefined && last < value) {
    checker.warning(span, messages.emptyCaseRange());
    return undefined;
  }
  const marked: Case = { value, last, span };
  const earlier =
    open.cases.get(value) ??
    (last === undefined ? open.ranges : [...open.cases.values()]).find((other) => overlap(marked, other));
  if (earlier !== undefined)
    checker.error(
      span,
      messages.duplicateCase(earlier.last === undefined ? earlier.value : value),
      notes.firstUse(earlier.span),
    );
  else open.cases.set(value, marked);
  if (last !== undefined) open.ranges.push(marked);
  return { kind: "case", case: marked, span };
}

function caseValue(checker: Checker, { type }: OpenSwitch, node: ast.Expression): bigint | undefined {
  const value = converted(checkInteger(checker, node), type);
  if (value.kind === "integer") return value.value;
  if (!anyInvalid(value)) checker.error(node.span, messages.constantExpected());
  return undefined;
}

function overlap(a: Case, b: Case): boolean {
  if (a.value === undefined || b.value === undefined) return false;
  return a.value <= (b.last ?? b.value) && b.value <= (a.last ?? a.value);
}
