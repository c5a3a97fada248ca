/** The classes whose objects a test can hold. A generic class stands here once for each of its instances. */
import type { SourceFile } from "../../../source/file.ts";
import type { ClassDefinition, Program } from "../check/entities.ts";
import { ancestorsOf, Substitution, selfTypeOf } from "../check/types/generics.ts";
import { isSubtype, sameType } from "../check/types/relations.ts";
import { type ClassType, INT, type Type, type TypeParameter } from "../check/types.ts";
import type { Survey } from "./survey.ts";

export class Classes {
  readonly types: ClassType[] = [];
  /** Those that the main file can name. */
  readonly definitions: readonly ClassDefinition[];

  constructor(program: Program, main: SourceFile, survey: Survey) {
    this.definitions = program.classes.filter(
      ({ isDefined, isPublic, unit }) => isDefined && !unit.isStandard && (isPublic || unit.file === main),
    );
    for (const definition of this.definitions) {
      for (const type of [...this.#usualInstance(definition), ...survey.instancesOf(definition)]) this.#add(type);
    }
    this.#addStandard(survey);
  }

  indexOf(type: Type): number | undefined {
    const index = this.types.findIndex((known) => sameType(known, type));
    return index < 0 ? undefined : index;
  }

  /** The classes whose objects may stand where the type is wanted. */
  fitting(type: ClassType): number[] {
    return [...this.types.keys()].filter((index) => isSubtype(this.types[index], type));
  }

  /** The top of the type's hierarchy. */
  rootOf(type: ClassType): number | undefined {
    return this.indexOf([...ancestorsOf(type)].at(-1) ?? type);
  }

  #add(type: ClassType): void {
    for (const ancestor of ancestorsOf(type)) {
      if (this.indexOf(ancestor) === undefined) this.types.push({ ...ancestor, isConst: false, alias: undefined });
    }
  }

  /** The standard classes that the program's routines take, and those that go into these. */
  #addStandard({ routines }: Survey): void {
    const taken = routines.flatMap(({ type, member }) => {
      const owners = this.types.filter(({ definition }) => definition === member?.owner);
      return member === undefined
        ? type.parameters
        : owners.flatMap((owner) => new Substitution(owner).ofFunction(type).parameters);
    });
    for (const type of taken) {
      if (type.kind !== "class" || !type.definition.unit.isStandard) continue;
      this.#add(type);
      taken.push(...type.arguments);
    }
  }

  #usualInstance(definition: ClassDefinition): ClassType[] {
    const chosen = definition.parameters.flatMap((parameter) => this.#usualArgument(parameter) ?? []);
    return chosen.length === definition.parameters.length ? [{ kind: "class", definition, arguments: chosen }] : [];
  }

  /** `int`, or the first class that fits the bound and can have objects. */
  #usualArgument({ bound }: TypeParameter): Type | undefined {
    if (bound === undefined) return INT;
    const plain = this.definitions.filter(({ isAbstract, parameters }) => !isAbstract && parameters.length === 0);
    return plain.map(selfTypeOf).find((type) => isSubtype(type, bound));
  }
}
