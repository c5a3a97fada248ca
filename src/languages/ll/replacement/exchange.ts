/**
 * Where a replacement of System meets the standard one, which the library keeps. A value of either is exchanged for its
 * like in the other wherever that is asked for, by small routines that are written here as checked code.
 */
import type { Span } from "../../../source/span.ts";
import { entry } from "../../shared/maps.ts";
import { kindsOf, type Type } from "../analysis/types.ts";
import {
  type Constant,
  isOpaque,
  type ModuleEntity,
  madeRoutine,
  type Routine,
  standardEntity,
  type TypeEntity,
  type Variable,
} from "../check/entities.ts";
import type { Program } from "../check/program.ts";
import {
  type Arm,
  asResultOf,
  type Body,
  type Call,
  type Expression,
  madeBody,
  read,
  restricted,
  routineCall,
  type Statement,
} from "../check/tree.ts";
import type { Primitive } from "../primitives/primitive.ts";
import { symbolOf } from "../syntax/operators.ts";
import { applyPseudofunction, findPseudofunction } from "./pseudofunctions.ts";
import type { Replacement } from "./replacement.ts";

const SCALARS = ["boolean", "integer", "real", "string"] as const;

/** The routine that converts an argument, and the types of the objects that it changes. */
interface Converter {
  readonly routine: Routine;
  readonly sources: readonly TypeEntity[];
}

function returning(value: Expression): Statement[] {
  return [{ kind: "return", value }];
}

function performing(call: Call): Statement[] {
  return [{ kind: "perform", call }, { kind: "return" }];
}

export class Exchange {
  /** By the name of the standard types that each takes. */
  readonly #adopters = new Map<string, Converter>();
  readonly #adapters = new Map<Routine, Routine>();
  /** What is written here has converted its values already. */
  readonly #bodies = new Set<Body>();
  #standardiser?: Converter;

  constructor(
    private readonly program: Program,
    readonly replacement: Replacement,
  ) {}

  /** Whether the replacement is the module's System. */
  isServing(module: ModuleEntity): boolean {
    return module === this.replacement.module || module.system === this.replacement.module;
  }

  /** A standard boolean that says whether `value` is true. Undefined if conditions need no more than the standard test. */
  condition(value: Expression, span: Span): Expression | undefined {
    const constant = this.replacement.constant("true");
    return constant && routineCall(this.#standard("Holds"), [value, { kind: "constant", constant }], span);
  }

  /** `value`, on its way to a place that takes the replacement's `type`. */
  adopted(value: Expression, type: TypeEntity | undefined, span: Span): Expression {
    const adopter = this.#adopterOf(type);
    return adopter === undefined ? value : routineCall(adopter.routine, [value], span);
  }

  /** What a standard typetag is to the code of `user`. */
  typetag(value: Expression, user: ModuleEntity, span: Span): Expression {
    const { typetags, module } = this.replacement;
    if (typetags === undefined || !this.isServing(user) || !findPseudofunction(module, "TypeTag", user)) return value;
    return routineCall(this.#typetagAdopter(typetags.constant).routine, [value], span);
  }

  /** The replacement's `UndefinedValue` for the standard one. */
  defined(value: Expression, span: Span): Expression {
    const constant = this.replacement.constant("UndefinedValue");
    if (constant === undefined) return value;
    return routineCall(
      this.#adopter("undefined", () => returning({ kind: "constant", constant })).routine,
      [value],
      span,
    );
  }

  /** What `caller` must call in the place of `routine`, because some argument may belong to the other System. */
  adapterFor(routine: Routine, operands: readonly Type[], caller: Body): Routine | undefined {
    if (this.#bodies.has(caller)) return undefined;
    const { hierarchy } = this.program;
    const converters = routine.parameters.map((_, index) => this.#converterFor(routine, index));
    const isNeeded = converters.some((converter, index) =>
      converter?.sources.some((source) =>
        kindsOf(operands[index]).some(({ type }) => hierarchy.isSubclass(type, source)),
      ),
    );
    if (!isNeeded) return undefined;
    return entry(this.#adapters, routine, () =>
      this.#define(routine.name.text, routine.parameters, routine.selector.role, (parameters) => {
        const given = parameters.map((parameter, index) =>
          converters[index] ? this.#call(converters[index].routine, read(parameter)) : read(parameter),
        );
        const call = routineCall(routine, given, this.#span);
        return routine.selector.role === "function" ? returning(call) : performing(call);
      }),
    );
  }

  /** A primitive takes and gives standard objects, even in a routine whose restrictions name the replacement's. */
  overPrimitive(routine: Routine, primitive: Primitive): Body | Primitive {
    const { module, result, parameters, name, selector } = routine;
    const takesOwn =
      primitive.takesPlainValues && parameters.some(({ restriction }) => restriction && isOpaque(restriction.type));
    if (!takesOwn && this.#adopterOf(result?.type) === undefined) return primitive;
    const bare = madeRoutine(
      module,
      name,
      parameters.map((parameter) => parameter.name),
      selector,
    );
    this.program.implement(bare, primitive);
    const call = routineCall(bare, parameters.map(read), this.#span);
    const value = asResultOf(routine, this.adopted(call, result?.type, this.#span), this.#span);
    return madeBody(routine, parameters, selector.role === "function" ? returning(value) : performing(call));
  }

  get #span(): Span {
    return this.replacement.module.syntax.name.span;
  }

  #converterFor(routine: Routine, index: number): Converter | undefined {
    const { restriction } = routine.parameters[index];
    if (restriction !== undefined && !restriction.type.isRoot) {
      const isScalar = SCALARS.some((name) => this.#standardType(name) === restriction.type);
      return isScalar ? this.#toStandard() : this.#adopterOf(restriction.type);
    }
    if (routine.syntax.body.kind === "block" && routine.module.isStandard) return undefined;
    const implementation = this.program.implementationOf(routine);
    if (implementation.kind === "primitive" && implementation.takesPlainValues) return this.#toStandard();
    const isOperand =
      index > 0 && routine.module === this.replacement.module && symbolOf(routine.name.text) !== undefined;
    return isOperand ? this.#toOwn() : undefined;
  }

  /** For the other operand of one of the replacement's operators, so that `3 = #list` compares like with like. */
  #toOwn(): Converter {
    return entry(this.#adopters, SCALARS.join(), () => {
      const adopters = SCALARS.flatMap((name) => this.#adopterOf(this.replacement.type(name)) ?? []);
      return this.#converter(
        adopters.flatMap(({ sources }) => sources),
        (value) =>
          adopters.map(({ routine, sources: [source] }) => ({
            condition: this.#is(value, source),
            statements: returning(this.#call(routine, value)),
          })),
      );
    });
  }

  #adopterOf(type: TypeEntity | undefined): Converter | undefined {
    const { replacement } = this;
    if (type === undefined || replacement.type(type.name.text) !== type) return undefined;
    const name = type.name.text;
    if (name === "boolean") {
      const [yes, no] = [replacement.constant("true"), replacement.constant("false")];
      if (yes === undefined || no === undefined) return undefined;
      return this.#adopter(name, (condition) => [
        {
          kind: "if",
          arms: [{ condition, statements: returning({ kind: "constant", constant: yes }) }],
          otherwise: [],
        },
        ...returning({ kind: "constant", constant: no }),
      ]);
    }
    const maker = replacement.makerOf(name);
    if (maker === undefined) return undefined;
    if (name === "typetag") return replacement.typetags && this.#typetagAdopter(replacement.typetags.constant);
    // Code in LL that makes the type works on standard objects, and must not be sent back to itself.
    if (maker.isInLanguage) return undefined;
    const isText = ["integer", "real"].includes(name);
    if (maker.routine !== undefined && !isText && name !== "string" && name !== "array") return undefined;
    return this.#adopter(name, (value) => {
      const operand = maker.routine && isText ? this.#call(this.#standard("Text"), value) : value;
      return returning(applyPseudofunction(maker, [operand], this.#span));
    });
  }

  #typetagAdopter(constant: Constant): Converter {
    return this.#adopter("typetag", (value) =>
      returning(
        this.#call(this.#standard("At"), { kind: "constant", constant }, this.#call(this.#standard("Code"), value)),
      ),
    );
  }

  #adopter(name: string, convert: (standard: Expression) => Statement[]): Converter {
    const source = this.#standardType(name);
    return entry(this.#adopters, name, () =>
      this.#converter([source], (value) => [
        { condition: this.#is(value, source), statements: convert(this.#as(value, source)) },
      ]),
    );
  }

  /** One of the replacement's numbers, strings or booleans is the standard one that it holds, if it holds one. */
  #toStandard(): Converter {
    const sources = SCALARS.flatMap((name) => this.replacement.type(name) ?? []);
    this.#standardiser ??= this.#converter(sources, (value) =>
      sources.map((source) => ({
        condition: this.#is(value, source),
        statements: this.#opening(this.#as(value, source), this.#standardType(source.name.text)),
      })),
    );
    return this.#standardiser;
  }

  #opening(own: Expression, wanted: TypeEntity): Statement[] {
    if (wanted.name.text === "boolean") return returning(this.condition(own, this.#span) ?? own);
    const { host } = this.program;
    const unheld = host && standardEntity(host, "routine", wanted.name.text === "real" ? "UnheldReal" : "Unheld");
    return [this.#standard("Inside"), ...(unheld ? [unheld] : [])].flatMap((open): Statement[] => {
      const variable: Variable = { name: "contents" };
      const arm = {
        condition: this.#is(read(variable), wanted),
        statements: returning(this.#as(read(variable), wanted)),
      };
      return [
        { kind: "assign", variable, value: this.#call(open, own) },
        { kind: "if", arms: [arm], otherwise: [] },
      ];
    });
  }

  /** What no arm returns for is left as it is. */
  #converter(sources: readonly TypeEntity[], arms: (value: Expression) => Arm[]): Converter {
    const routine = this.#define("System", [{ name: "value" }], "function", ([parameter]) => [
      { kind: "if", arms: arms(read(parameter)), otherwise: [] },
      ...returning(read(parameter)),
    ]);
    return { routine, sources };
  }

  #define(
    text: string,
    like: readonly Variable[],
    role: Routine["selector"]["role"],
    write: (parameters: readonly Variable[]) => Statement[],
  ): Routine {
    const routine = madeRoutine(
      this.program.system,
      { text, span: this.#span },
      like.map(({ name }) => name),
      { role },
    );
    const body = madeBody(routine, routine.parameters, write(routine.parameters));
    this.#bodies.add(body);
    this.program.implement(routine, body);
    return routine;
  }

  #is(value: Expression, type: TypeEntity): Expression {
    return this.#call(this.#standard("IsSubtype"), this.#call(this.#standard("StandardTypeOf"), value), {
      kind: "typetag",
      type,
    });
  }

  /** For a value that `#is` has accepted. It tells inference so. */
  #as(value: Expression, type: TypeEntity): Expression {
    return restricted(value, { type, isExact: false }, { role: "variable", name: "value" }, this.#span);
  }

  #call(routine: Routine, ...operands: Expression[]): Expression {
    return routineCall(routine, operands, this.#span);
  }

  #standard(name: string): Routine {
    return standardEntity(this.program.system, "routine", name);
  }

  #standardType(name: string): TypeEntity {
    return standardEntity(this.program.system, "type", name);
  }
}
