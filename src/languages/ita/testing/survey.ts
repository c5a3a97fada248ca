/** What a program's own text says about the values that it expects. */
import type { Subject } from "../../subject.ts";
import {
  attributesOf,
  type ClassDefinition,
  contractsOf,
  type Program,
  type Routine,
  type Variable,
} from "../check/entities.ts";
import { expressionsOf, forEachStatement, operandsOf, valuesOf } from "../check/tree/walk.ts";
import type { Expression, Statement } from "../check/tree.ts";
import { describe } from "../check/types/describe.ts";
import { parametersIn } from "../check/types/generics.ts";
import { type ClassType, type Type, withoutConst } from "../check/types.ts";
import { isLibraryFile } from "../preprocessor/files.ts";

const LONGEST_TEXT = 64;
/** A text with one of these is for printing, and no example of an argument. */
const PRINTED = new Set(new TextEncoder().encode("%\n"));

function statementsOf({ body }: Routine): Statement[] {
  const found: Statement[] = [];
  forEachStatement([...(body?.statements ?? []), ...(body?.rescue ?? [])], (statement) => found.push(statement));
  return found;
}

function clausesOf(routine: Routine): Expression[] {
  return contractsOf(routine).flatMap(({ pre, pos }) => [pre, pos].flatMap((clause) => clause?.condition ?? []));
}

/** The expressions, and all those inside them. */
function nodesOf(roots: readonly Expression[]): Expression[] {
  const nodes = [...roots];
  for (const node of nodes) for (const operand of operandsOf(node)) nodes.push(operand);
  return nodes;
}

function nodesOfRoutine(routine: Routine): Expression[] {
  return nodesOf([...clausesOf(routine), ...statementsOf(routine).flatMap(expressionsOf)]);
}

function nodesOfClass({ invariant, members }: ClassDefinition): Expression[] {
  const states = [...members.values()].flat().filter((member) => member.kind === "state");
  return nodesOf([invariant, ...states].flatMap((clause) => clause?.condition ?? []));
}

function unconverted(node: Expression): Expression {
  return node.kind === "convert" ? unconverted(node.operand) : node;
}

function isZero(node: Expression): boolean {
  const plain = unconverted(node);
  return plain.kind === "integer" && plain.value === 0n;
}

/** Those of its operands whose being zero or null decides what the node gives. */
function testedBy(node: Expression): readonly Expression[] {
  if (node.kind === "logical" || (node.kind === "unary" && node.operator === "!")) return operandsOf(node);
  if (node.kind === "conditional") return [node.condition];
  return node.kind === "comparison" && operandsOf(node).some(isZero) ? operandsOf(node) : [];
}

/** The positions of the routine's parameters that are among the expressions. */
function parametersAmong(routine: Routine, nodes: readonly Expression[]): Set<number> {
  const named = new Set<Variable>(
    nodes.map(unconverted).flatMap((node) => (node.kind === "variable" ? node.variable : [])),
  );
  const lists = [routine.body, ...contractsOf(routine)].map((list) => list?.parameters ?? []);
  return new Set(lists.flatMap((list) => list.flatMap((variable, index) => (named.has(variable) ? index : []))));
}

export function mentionsParameter(routine: Routine, condition: Expression): boolean {
  return parametersAmong(routine, nodesOf([condition])).size > 0;
}

/** Whether an `if` or a `?:` of the routine looks at one of its parameters. */
export function examinesParameters(routine: Routine): boolean {
  return [...statementsOf(routine), ...nodesOfRoutine(routine)].some(
    (node) => (node.kind === "if" || node.kind === "conditional") && mentionsParameter(routine, node.condition),
  );
}

/** The positions of the parameters that it compares with zero or null. */
export function testedParameters(routine: Routine): Set<number> {
  const conditions = statementsOf(routine).flatMap((statement) => {
    if (statement.kind === "check") return statement.assertion.condition;
    return statement.kind === "if" || statement.kind === "loop" ? (statement.condition ?? []) : [];
  });
  return parametersAmong(routine, [...conditions, ...clausesOf(routine), ...nodesOfRoutine(routine).flatMap(testedBy)]);
}

export function nameOfType(type: Type): string {
  return describe(withoutConst(type));
}

export class Survey {
  /** Those that the user wrote. */
  readonly routines: readonly Routine[];
  readonly #classes: readonly ClassDefinition[];
  readonly #nodes: readonly Expression[];
  readonly #testedTypes: ReadonlySet<string>;

  constructor(private readonly program: Program) {
    this.routines = program.routines.filter(({ isStandard, span }) => !isStandard && !isLibraryFile(span.file));
    this.#classes = program.classes.filter(({ unit }) => !unit.isStandard);
    this.#nodes = [
      ...this.routines.flatMap(nodesOfRoutine),
      ...this.#classes.flatMap(nodesOfClass),
      ...nodesOf(program.variables.flatMap(({ initializer }) => valuesOf(initializer))),
    ];
    this.#testedTypes = new Set(
      this.routines.flatMap((routine) =>
        [...testedParameters(routine)].map((index) => nameOfType(routine.type.parameters[index])),
      ),
    );
  }

  /** Whether some routine tests a parameter of this type for null. */
  expectsNull(type: Type): boolean {
    return this.#testedTypes.has(nameOfType(type));
  }

  get hasContracts(): boolean {
    const asserts = (routine: Routine): boolean =>
      routine.contract !== undefined || statementsOf(routine).some(({ kind }) => kind === "check");
    return this.routines.some(asserts) || this.#classes.some(({ invariant }) => invariant !== undefined);
  }

  /** The instances of a generic class that the program names. */
  instancesOf(definition: ClassDefinition): ClassType[] {
    return [...this.#nodes.map(({ type }) => type), ...this.program.publicInstances.values()].filter(
      (type): type is ClassType =>
        type.kind === "class" && type.definition === definition && parametersIn(type).size === 0,
    );
  }

  get constants(): Subject["constants"] {
    const [integers, reals, texts] = [new Set<bigint>(), new Set<number>(), new Map<string, number[]>()];
    for (const { type } of [...this.program.classes.flatMap(attributesOf), ...this.program.variables]) {
      if (type.kind === "array" && type.length !== undefined) integers.add(BigInt(type.length));
    }
    for (const routine of this.routines) {
      for (const statement of statementsOf(routine)) {
        if (statement.kind === "case" && statement.case.value !== undefined) integers.add(statement.case.value);
      }
    }
    for (const node of this.#nodes) {
      if (node.kind === "integer") integers.add(node.value);
      if (node.kind === "float" && Number.isFinite(node.value)) reals.add(node.value);
      if (node.kind !== "string") continue;
      const text = [...node.bytes.subarray(0, node.bytes.indexOf(0))];
      if (text.length <= LONGEST_TEXT && !text.some((byte) => PRINTED.has(byte))) texts.set(text.join(), text);
    }
    return { integers: [...integers], reals: [...reals], texts: [...texts.values()] };
  }
}
