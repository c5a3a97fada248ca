/** LL's declarations as an editor sees them. */
import { type Span, textOf } from "../../../source/span.ts";
import type { Description, ProgramSymbol, Shape } from "../../symbols.ts";
import { librarySummary } from "../messages/library.ts";
import { REFERENCE_MAKERS } from "../replacement/pseudofunctions.ts";
import type * as ast from "../syntax/ast.ts";
import { isOperatorHeader, symbolOf } from "../syntax/operators.ts";
import {
  type Entity,
  findMethod,
  fullName,
  type ModuleEntity,
  type Routine,
  type Selector,
  type TypeEntity,
  type Variable,
} from "./entities.ts";
import { bindingText, headerText, operatorText, restrictionText } from "./interface.ts";
import type { Methods } from "./methods.ts";
import { resultOf, type StaticType, type StaticTypes } from "./static-types.ts";

const LONGEST_VALUE_SHOWN = 40;

function typeText(type: StaticType): string {
  return type === undefined ? "" : `${type.isExact ? ":" : " <:"} ${type.type.title}`;
}

function routineDescription({ syntax, owner }: Routine): Description {
  const parameters = syntax.parameters.map(bindingText);
  if (isOperatorHeader(syntax))
    return { signature: `operator ${owner?.name.text}.${operatorText(syntax)}`, parameters };
  const role = syntax.isConstructor ? "constructor" : syntax.role;
  return { signature: `${role} ${owner ? `${owner.name.text}.` : ""}${headerText(syntax)}`, parameters };
}

/** A type's constructors, and its methods with those that it inherits. */
function membersOf(type: TypeEntity): Routine[] {
  const members = [...type.constructors.values()];
  for (let owner: TypeEntity | undefined = type; owner !== undefined; owner = owner.parent) {
    members.push(...[...owner.methods.values()].filter((method) => findMethod(type, method.selector) === method));
  }
  return members;
}

function isFieldLike({ name, role, arity }: Selector): boolean {
  return role === "function" && arity === 1 && symbolOf(name) === undefined;
}

export function pseudofunctionSymbol(syntax: ast.Pseudofunction): ProgramSymbol {
  const { text: name, span } = syntax.name;
  const describe = (): Description => ({
    signature: headerText(syntax),
    parameters: syntax.parameters.map(bindingText),
  });
  return { name, kind: "function", span, describe };
}

/** A standard module, as it is offered before it has been imported. */
export function importableSymbol(name: string): ProgramSymbol {
  return { name, kind: "module", describe: () => ({ signature: `module ${name}` }) };
}

export function parameterSymbol(binding: ast.Binding): ProgramSymbol {
  const { text: name, span } = binding.name;
  return { name, kind: "parameter", span, describe: () => ({ signature: bindingText(binding) }) };
}

export class Symbols {
  constructor(
    private readonly modules: readonly ModuleEntity[],
    private readonly methods: Methods,
    private readonly types: StaticTypes,
  ) {}

  /** An operator is named by its sign. */
  of(entity: Entity): ProgramSymbol {
    const { text: name, span } = entity.name;
    const summary = (key = name): Description["summary"] =>
      entity.module.isStandard ? librarySummary(key) : undefined;
    switch (entity.kind) {
      case "type": {
        const parent = entity.parent?.isRoot === false ? ` subtypeof ${entity.parent.title}` : "";
        const describe = (): Description => ({ signature: `type ${name}${parent}`, summary: summary() });
        return {
          name,
          kind: "class",
          span,
          extent: entity.syntax.extent,
          describe,
          shape: () => this.#qualifierShape(entity),
        };
      }
      case "constant": {
        const { value, extent } = entity.syntax;
        const describe = (): Description => {
          const written = textOf(value.span);
          const shown = written.length > LONGEST_VALUE_SHOWN || written.includes("\n") ? "..." : written;
          return { signature: `const ${name}${typeText(this.types.ofHolder(entity))} is ${shown}`, summary: summary() };
        };
        return {
          name,
          kind: "constant",
          span,
          extent,
          describe,
          shape: () => this.valueShape(this.types.ofHolder(entity)),
        };
      }
      case "routine": {
        const { owner, syntax } = entity;
        const describe = (): Description => ({
          ...routineDescription(entity),
          summary: summary(fullName(entity)) ?? summary(),
        });
        const result = (): Shape => this.valueShape(resultOf(entity));
        const kind = syntax.isConstructor ? "constructor" : owner ? "method" : "function";
        // After `x$f` the name stands for its result, with no parentheses.
        return {
          name: textOf(span),
          kind,
          span,
          extent: syntax.extent,
          describe,
          shape: () => ({ ...result(), result }),
        };
      }
      case "pseudofunction": {
        const role = REFERENCE_MAKERS.get(name);
        const parameters = role ? [role, "arity"] : entity.syntax.parameters.map(bindingText);
        const signature = `${name}(${parameters.join(", ")})${restrictionText(entity.syntax.result)}`;
        return { name, kind: "function", span, describe: () => ({ signature, parameters, summary: summary() }) };
      }
    }
  }

  variable(variable: Variable, span: Span, kind: "variable" | "parameter"): ProgramSymbol {
    const { name } = variable;
    const type = (): StaticType => this.types.ofHolder(variable);
    const describe = (): Description => ({
      signature: `${kind === "variable" ? "var " : ""}${name}${typeText(type())}`,
    });
    return { name, kind, span, describe, shape: () => this.valueShape(type()) };
  }

  /** `namesake` is a type with the module's name, whose members follow the same qualifier. */
  module(module: ModuleEntity, name = module.name, namesake?: TypeEntity): ProgramSymbol {
    const { syntax } = module;
    const members = (operator: string, { file }: Span): ProgramSymbol[] => {
      const table = file === module.file ? module.declared : module.exported;
      return operator === "." ? this.#offered([...table.all(), ...(namesake ? membersOf(namesake) : [])]) : [];
    };
    return {
      name,
      kind: "module",
      span: syntax.name.span,
      extent: syntax.extent,
      describe: () => ({ signature: `${syntax.isLinking ? "linking " : ""}module ${module.name}` }),
      shape: () => ({ members }),
    };
  }

  /** What a module may write unqualified, apart from variables. Any type's method can be called anywhere. */
  inScopeOf(module: ModuleEntity): ProgramSymbol[] {
    const qualifiers = [...module.imports, [module.name, module] as const].map(([alias, imported]) =>
      this.module(
        imported,
        alias,
        module.visible.values(alias).find((value) => value.kind === "type"),
      ),
    );
    return [...qualifiers, ...this.#offered([...module.visible.all(), ...this.methods.all()])];
  }

  /** `x$f` is `f(x)`, so a function of one parameter may follow `$`, as may such a method. */
  valueShape(type: StaticType | (() => StaticType)): Shape {
    const members = (operator: string, { file }: Span): ProgramSymbol[] => {
      if (operator !== "$") return [];
      const receiver = typeof type === "function" ? type() : type;
      const selectors = [...this.methods.names()].flatMap((name) => this.methods.named(name)).filter(isFieldLike);
      const methods = selectors.flatMap((selector) => this.types.applicable(selector, receiver));
      const visible = this.modules.find((module) => module.file === file)?.visible.all() ?? [];
      return this.#offered([
        ...methods,
        ...visible.filter((entity) => entity.kind === "routine" && isFieldLike(entity.selector)),
      ]);
    };
    return { members, element: () => this.valueShape(undefined) };
  }

  #qualifierShape(type: TypeEntity): Shape {
    return { members: (operator) => (operator === "." ? this.#offered(membersOf(type)) : []) };
  }

  /** The program's own come first. */
  #offered(entities: readonly Entity[]): ProgramSymbol[] {
    const sorted = entities.toSorted((a, b) => Number(a.module.isStandard) - Number(b.module.isStandard));
    return sorted.map((entity) => this.of(entity));
  }
}
