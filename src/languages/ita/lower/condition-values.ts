/**
 * The values that the report of a false condition shows. They are read again once it has failed, so a true one pays
 * nothing. No call is repeated, and memory is read through a pointer or an index only if the condition itself did so.
 */
import type { Text } from "../../../diagnostics/text.ts";
import { annotated } from "../../../ir/annotations.ts";
import { both, conditional, i32, not, notEqual, typeOf, zero } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import { MOST_NAMED_VALUES } from "../../../ir/runtime/constants.ts";
import { definitionOf, type Variable } from "../check/entities.ts";
import { spell } from "../check/tree/spelling.ts";
import { contains, hasEffects, isAction, isPlace, operandsOf, rootOf } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { type IntegerType, isAggregate, isBool, type Type } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { asFormula } from "./debugging/formulas.ts";
import { enumeratorsOf, isCharacter, isShownAsCharacter } from "./debugging/types.ts";
import { lowerCondition, lowerValue } from "./expressions.ts";
import type { Frame } from "./frame.ts";

/** Each may need a guard. */
const MOST_SHOWN = MOST_NAMED_VALUES / 2;
const LONGEST_NAME = 60;

/** What held if a part of the condition was evaluated; undefined if that cannot be told again. */
type Reach = readonly ir.Expression[] | undefined;

/** A `text` is an argument that the callee may take for a string. A pointer that is `followed` is not shown itself. */
type Use = "value" | "text" | "followed";

type Wording = Pick<ir.NamedValue, "format" | "cases">;

function choice(words: Iterable<readonly [number | bigint, string | Text]>): Wording {
  const cases = Array.from(words, ([value, word]) => ({
    value: Number(value),
    word: typeof word === "string" ? { en: word, pt: word } : word,
  }));
  return { format: "choice", cases };
}

function integerWording(type: IntegerType): Wording {
  if (isBool(type)) return choice(["false", "true"].entries());
  const enumerators = enumeratorsOf(type);
  if (enumerators.size > 0) return choice(enumerators);
  return { format: isShownAsCharacter(type) ? "character" : type.signed ? "integer" : "unsigned" };
}

/** Addresses differ from engine to engine, so a report says only whether a pointer is null. */
function wordingOf(type: Type, use: Use): Wording | undefined {
  if (type.kind === "integer") return integerWording(type);
  if (type.kind === "float") return { format: type.size === 4 ? "single" : "double" };
  if (type.kind === "set") return { format: "set" };
  if (use === "followed" || isAggregate(type)) return undefined;
  const isString = type.kind === "pointer" && isCharacter(type.target) && (use === "text" || type.target.isConst);
  return isString ? { format: "string" } : choice(["NULL", faults.nonNull].entries());
}

/** Whether it is in a variable or in `self`, at a place that no value decides. */
function isAlwaysThere(place: Expression): boolean {
  if (place.kind === "field") return isAlwaysThere(place.record);
  if (place.kind === "attribute") return place.object.kind === "self";
  if (place.kind !== "element") return place.kind === "variable";
  const { array, index } = place;
  const length = array.type.kind === "array" ? (array.type.length ?? 0) : 0;
  return index.kind === "integer" && index.value >= 0n && index.value < length && isAlwaysThere(array);
}

class ValueFinder {
  readonly #found = new Map<string, readonly ir.NamedValue[]>();
  /** The variables that the condition assigns, and so no longer has as it found them. */
  readonly #assigned = new Set<Variable>();
  #writesMemory = false;

  constructor(
    private readonly frame: Frame,
    condition: Expression,
  ) {
    contains(condition, (part) => {
      const root = part.kind === "assign" || part.kind === "update" ? rootOf(part.target) : undefined;
      if (root?.kind === "variable") this.#assigned.add(root.variable);
      this.#writesMemory ||= this.#mayWrite(part);
      return false;
    });
    this.#visit(condition, [], "value", false);
  }

  get values(): ir.NamedValue[] {
    return [...this.#found.values()].flat();
  }

  #mayWrite(node: Expression): boolean {
    const { usage } = this.frame.context;
    if (node.kind === "call") return usage.mayWrite(definitionOf(node.routine));
    if (node.kind === "methodCall") return usage.has(node.method, "writes");
    if (node.kind === "state") return usage.has(node.state, "writes");
    return isAction(node) && !["comma", "guard", "equal"].includes(node.kind);
  }

  /** `truth` is what the part must have been, if it was evaluated, for the whole to be false. */
  #visit(node: Expression, reach: Reach, use: Use, truth?: boolean): void {
    if (this.#found.size === MOST_SHOWN) return;
    switch (node.kind) {
      case "logical": {
        const goesOnIf = node.operator === "&&";
        const areBothKnown = truth === goesOnIf;
        this.#visit(node.left, reach, "value", areBothKnown ? truth : undefined);
        this.#visit(node.right, areBothKnown ? reach : this.#past(reach, node.left, goesOnIf), "value", truth);
        break;
      }
      case "conditional":
        this.#visit(node.condition, reach, "value");
        this.#visit(node.whenTrue, this.#past(reach, node.condition, true), use, truth);
        this.#visit(node.whenFalse, this.#past(reach, node.condition, false), use, truth);
        break;
      case "unary":
        this.#visit(node.operand, reach, "value", node.operator === "!" && truth !== undefined ? !truth : undefined);
        break;
      case "convert":
        this.#visit(node.operand, reach, use);
        break;
      case "address":
        if (use === "text" && node.operand.type.kind === "array") this.#show(node, node.operand, reach, use);
        this.#visitWay(node.operand, reach);
        break;
      case "statements":
        break;
      default:
        if (isPlace(node)) {
          this.#show(node, node, reach, use);
          this.#visitWay(node, reach);
        } else {
          for (const operand of operandsOf(node)) this.#visit(operand, reach, this.#useIn(node, operand));
        }
    }
  }

  #useIn(node: Expression, operand: Expression): Use {
    const isArgument = "arguments" in node && node.arguments.includes(operand);
    if (isArgument) return operand.type.kind === "pointer" && isCharacter(operand.type.target) ? "text" : "value";
    if (node.kind === "comparison") return node.operator === "==" || node.operator === "!=" ? "value" : "followed";
    return node.kind === "typeTest" || node.kind === "equal" ? "value" : "followed";
  }

  /** The indices and pointers that lead to a place. */
  #visitWay(place: Expression, reach: Reach): void {
    for (const operand of operandsOf(place)) this.#visit(operand, reach, "followed");
  }

  #past(reach: Reach, test: Expression, outcome: boolean): Reach {
    const holds = reach && this.#isUnchanged(test) ? asFormula(lowerCondition(this.frame, test)) : undefined;
    return reach && holds && [...reach, outcome ? holds : not(holds)];
  }

  /** Whether it would give again what it gave while the condition ran. */
  #isUnchanged(node: Expression): boolean {
    const mayDiffer = (part: Expression): boolean => {
      if (part.kind !== "variable") return this.#writesMemory && isPlace(part);
      const { variable } = part;
      const isExposed = variable.duration === "static" || this.frame.context.usage.escaping.has(variable);
      return this.#assigned.has(variable) || (this.#writesMemory && isExposed);
    };
    return !hasEffects(node) && !contains(node, mayDiffer);
  }

  /** Whether the way to a place still leads where it did. */
  #isSteady(place: Expression): boolean {
    if (place.kind === "variable") return !this.#assigned.has(place.variable);
    if (place.kind === "field") return this.#isSteady(place.record);
    if (place.kind === "element") return this.#isSteady(place.array) && this.#isUnchanged(place.index);
    return operandsOf(place).every((operand) => this.#isUnchanged(operand));
  }

  /** `node` is the place or, for an array of characters, its address. */
  #show(node: Expression, place: Expression, reach: Reach, use: Use): void {
    const { frame } = this;
    const [type, name] = [frame.typeOf(node), spell(place)];
    const [wording, tests] = [wordingOf(type, use), isAlwaysThere(place) ? [] : reach];
    if (name === undefined || name.length > LONGEST_NAME || wording === undefined || tests === undefined) return;
    // A pointer that was first tested for null may turn out to be a string.
    const earlier = this.#found.get(name)?.at(-1);
    if (earlier !== undefined && (earlier.format === "string" || wording.format !== "string")) return;
    const read = this.#isSteady(place) ? asFormula(lowerValue(frame, node)) : undefined;
    if (read === undefined) return;
    const isSet = frame.isChecked && node === place ? [annotated({ kind: "isSet" }, i32(0), read)] : [];
    const isAddress = type.kind !== "integer" && wording.format === "choice";
    const value = isAddress ? notEqual(read, zero(typeOf(read))) : read;
    const guards = [...tests, ...isSet];
    const safe = tests.length === 0 ? value : conditional(tests.reduce(both), value, zero(typeOf(value)));
    const guard: ir.NamedValue[] =
      guards.length === 0 ? [] : [{ name: "", format: "guard", value: guards.reduce(both) }];
    this.#found.set(name, [...guard, { name, ...wording, value: safe }]);
  }
}

/** For a fault that stands where the condition has just been found false. */
export function valuesIn(frame: Frame, condition: Expression): ir.NamedValue[] | undefined {
  // Nothing is raised while a `rescue` block runs, so this code need not allow for one.
  const { values } = frame.within({ runnable: undefined, rescue: undefined }, () => new ValueFinder(frame, condition));
  return values.length === 0 ? undefined : values;
}

/** Whether the expression is `condition ? ... : __builtin_fail(...)`, as the user's `assert` is. */
export function failureOf(
  { context }: Frame,
  { whenFalse }: ExpressionOf<"conditional">,
): ExpressionOf<"builtin"> | undefined {
  const last = whenFalse.kind === "convert" ? whenFalse.operand : whenFalse;
  return context.target === "program" && last.kind === "builtin" && last.name === "fail" ? last : undefined;
}
