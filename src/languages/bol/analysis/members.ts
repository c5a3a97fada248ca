/** Says which classes' members a name after `.` may stand for. */
import { entry } from "../../shared/maps.ts";
import { type Class, type Program, possibleLines } from "../check/tree.ts";
import type { Line, Routine, Value, Variable } from "../syntax/ast.ts";
import type { Reach } from "./reach.ts";

export const MEMBER_KINDS = ["attributes", "methods"] as const;
export type MemberKind = (typeof MEMBER_KINDS)[number];

/** A routine, and the class of its `self` if it has one. */
export interface MethodOrMain {
  readonly routine: Routine;
  readonly owner?: Class;
}

function assignedValues(lines: readonly Line[]): Map<string, Value[]> {
  const values = new Map<string, Value[]>();
  for (const line of lines) {
    if (line.kind !== "assign" || line.target.kind !== "variable") continue;
    entry(values, line.target.name, () => []).push(line.value);
  }
  return values;
}

export class MemberSearch {
  /** By name, the classes that have such a member. */
  readonly owners = { attributes: new Map<string, Class[]>(), methods: new Map<string, Class[]>() };
  readonly #assigned = new Map<Routine, Map<string, Value[]>>();

  /** A library's host may call any method with any objects. */
  constructor(
    private readonly program: Program,
    private readonly classes: readonly Class[],
    private readonly reach: Reach,
    private readonly isLibrary: boolean,
  ) {
    for (const kind of MEMBER_KINDS) {
      for (const owner of classes)
        for (const name of owner[kind].keys()) entry(this.owners[kind], name, () => []).push(owner);
    }
  }

  /** Where inference finds no member, the code cannot run or must fail, and the text alone says what was meant. */
  find(receiver: Variable, kind: MemberKind, name: string, within: MethodOrMain): readonly Class[] {
    const has = (candidate: Class): boolean => candidate[kind].has(name);
    const starts = this.isLibrary
      ? []
      : [this.reach.at(receiver)?.classes, this.#evidentClasses(receiver.name, within)];
    for (const classes of starts) {
      const found = this.reach.chain(classes ?? [], has).filter(has);
      if (found.length > 0) return found;
    }
    return this.owners[kind].get(name) ?? [];
  }

  /** The classes of the objects in a variable of which inference knows nothing. */
  guess(variable: string, within: MethodOrMain): readonly Class[] {
    return this.#evidentClasses(variable, within) ?? this.classes;
  }

  /** The class of `self`, or those of a variable that is only ever given new objects. */
  #evidentClasses(variable: string, { routine, owner }: MethodOrMain): Class[] | undefined {
    if (variable === "self") return owner && [owner];
    const { program } = this;
    const assigned = entry(this.#assigned, routine, () => assignedValues(possibleLines(program, routine)));
    const values = assigned.get(variable) ?? [];
    const classes = values.flatMap((value) => (value.kind === "new" && program.classes.get(value.name.text)) || []);
    const isParameter = routine.parameters.some(({ text }) => text === variable);
    return classes.length === 0 || classes.length < values.length || isParameter ? undefined : classes;
  }
}
