/** Shows the program's variables. */
import { i32 } from "../../../../ir/build/expressions.ts";
import { evaluate } from "../../../../ir/build/statements.ts";
import { UNKNOWN } from "../../../../ir/build/views.ts";
import type { DebugInformation, Variable as Shown, View } from "../../../../ir/debug.ts";
import type * as ir from "../../../../ir/nodes.ts";
import type { DebugRecorder } from "../../../shared/debug-recorder.ts";
import type { Program, Variable } from "../../check/entities.ts";
import { parametersIn } from "../../check/types/generics.ts";
import { sizeOf } from "../../check/types/sizes.ts";
import { INT, type Type } from "../../check/types.ts";
import type { Context } from "../context.ts";
import type { Frame } from "../frame.ts";
import { peek } from "../locations.ts";
import { constantOf, convertValue } from "../representation.ts";
import { staticLocation } from "../variables.ts";
import { objectView } from "./objects.ts";
import { lengthVariablesOf, TypeViews, writtenType } from "./types.ts";

/** A larger variable that no code uses is not worth its room, and might not fit. */
const LARGEST_UNUSED = 1 << 16;

function isUsers({ name, isDefined, isStandard, linked }: Variable): boolean {
  return name !== "" && isDefined && !isStandard && linked === undefined;
}

export class VariableViews {
  readonly #types: TypeViews;

  constructor(
    private readonly context: Context,
    private readonly debug: DebugRecorder,
    private readonly program: Program,
  ) {
    this.#types = new TypeViews(debug, program.records);
  }

  /** Shows a local variable, automatic or static, to the sites that follow. */
  show(frame: Frame, variable: Variable, name = variable.name): void {
    if (name === "") return;
    const type = frame.typeOf(variable);
    const view = (): View =>
      variable.duration === "static" ? this.#static(variable, type) : this.#automatic(frame, variable);
    frame.declare((debug) => debug.later({ name, type: writtenType(variable, type) }, view));
  }

  /** Shows a scalar that has no variable. */
  showValue(frame: Frame, shown: Omit<Shown, "view">, value: ir.Expression, type: Type): void {
    frame.declare(() => ({ ...shown, view: this.#types.of(value, type) }));
  }

  /** For a debugger, code that names the static variables, so that the linker keeps those that are never used. */
  keepStatics(): ir.Body {
    const isKept = (variable: Variable): boolean =>
      isUsers(variable) && parametersIn(variable.type).size === 0 && sizeOf(variable.type) <= LARGEST_UNUSED;
    return (this.debug.isStepped ? this.program.variables.filter(isKept) : []).map((variable) => {
      const location = staticLocation(this.context, variable);
      return evaluate(location.kind === "memory" ? location.address : peek(location, variable.type));
    });
  }

  /** Call it once the definitions are made. What it asks of the context is then never made. */
  finish(): DebugInformation {
    const { context, debug } = this;
    for (const variable of this.program.variables) {
      const { name, type, unit, linkage } = variable;
      const isThere = context.usage.firstUses.has(variable) || (debug.isStepped && sizeOf(type) <= LARGEST_UNUSED);
      if (linkage === "none" || !isUsers(variable) || !isThere) continue;
      debug.global({
        name,
        type: writtenType(variable, type),
        view: this.#static(variable, type),
        file: unit.file.path,
      });
    }
    for (const instance of context.instances.all())
      debug.layout(instance.layout, () => objectView(context, this.#types, instance));
    return debug.finish();
  }

  #static(variable: Variable, type: Type): View {
    const { initializer } = variable;
    const isNumber = initializer?.kind === "integer" || initializer?.kind === "float";
    // The code holds such a number, and so the variable may be nowhere.
    if (isNumber && type.isConst && !this.context.usage.escaping.has(variable))
      return this.#types.of(constantOf(initializer, type), type);
    return this.#types.at(staticLocation(this.context, variable, type), type);
  }

  /** One that no code ever sets or reads has no place. */
  #automatic(frame: Frame, variable: Variable): View {
    const [location, type] = [frame.variables.get(variable), frame.typeOf(variable)];
    const lengths = lengthVariablesOf(type).map((length) => {
      const kept = frame.variables.get(length);
      return kept === undefined ? i32(0) : convertValue(peek(kept, length.type), length.type, INT);
    });
    return location === undefined ? UNKNOWN : this.#types.at(location, type, lengths);
  }
}
