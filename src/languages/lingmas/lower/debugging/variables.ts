/**
 * Shows the program's variables. Under a debugger nothing moves and every top-level variable is a global. In a plain
 * run, one whose arrays may have moved to another owner is shown only to the code that is sure to find them there.
 */
import { i32 } from "../../../../ir/build/expressions.ts";
import { UNKNOWN, unlessZero } from "../../../../ir/build/views.ts";
import type { DebugInformation, View } from "../../../../ir/debug.ts";
import type { Body } from "../../../../ir/nodes.ts";
import type { DebugRecorder } from "../../../shared/debug-recorder.ts";
import type { Facts } from "../../analysis/facts.ts";
import { expressionsOf, forEachExpression, forEachPart } from "../../analysis/walk.ts";
import {
  type Catch,
  type CaughtError,
  ERROR_KINDS,
  type Expression,
  type Statement,
  type Variable,
} from "../../check/tree.ts";
import { typeName } from "../../check/types.ts";
import { contentsOf, setWord } from "../cells.ts";
import { literal } from "../expressions.ts";
import type { Frame } from "../frame.ts";
import { knownValue } from "../variables.ts";
import { CellViews, named } from "./values.ts";
import { throughThunk, Ways } from "./ways.ts";

function writtenType(variable: Variable): string {
  const { role, type } = variable.captured ?? variable;
  const written = typeName(type);
  if (role === "reference") return written.replace(/(?=\[)|$/, " *");
  return role === "constant" ? `const ${written}` : written;
}

export class VariableViews {
  readonly ways = new Ways();
  readonly #cells: CellViews;

  constructor(
    private readonly debug: DebugRecorder,
    private readonly facts: Facts,
  ) {
    this.#cells = new CellViews(debug, facts.representations);
  }

  /** Shows a variable from here on. Gives the code that must follow its declaration. */
  show(frame: Frame, variable: Variable): Body {
    const { debug } = this;
    if (variable.name === "") return [];
    if (debug.isStepped && variable.isTopLevel) return this.#showGlobal(frame, variable);
    if (debug.isStepped || !this.facts.ownership.mayHaveMoved(variable)) this.#showAsItIs(frame, variable);
    else frame.declare(() => ({ name: variable.name, view: UNKNOWN }));
    return [];
  }

  /** A subprogram's parameters, what it sees of enclosing calls and, in a plain run, the top-level variables that it names. */
  showOnEntry(frame: Frame): void {
    const { routine } = frame;
    const outer = new Set<Variable>();
    forEachExpression(this.debug.isStepped ? [] : routine.body, (node) => {
      if (node.kind === "variable" && node.variable.owner !== routine) outer.add(node.variable);
    });
    const own = routine.parameters.filter(({ captured }) => captured === undefined);
    const enclosing = routine.parameters.filter(({ captured }) => captured && routine.surroundings?.includes(captured));
    for (const variable of [...outer, ...enclosing, ...own]) this.show(frame, variable);
  }

  /** Shows the variables that `show` left out, as far as `part` names them and so needs all that they hold. */
  showIntact(frame: Frame, part: Statement | Expression): void {
    const { ownership } = this.facts;
    const inDoubt = new Set<Variable>();
    for (const expression of this.debug.isStepped ? [] : "type" in part ? [part] : expressionsOf(part)) {
      forEachPart(expression, (node) => {
        if (node.kind === "variable" && ownership.mayHaveMoved(node.variable)) inDoubt.add(node.variable);
      });
    }
    for (const variable of inDoubt)
      if (ownership.isIntactDuring(frame.routine, part, variable)) this.#showAsItIs(frame, variable);
  }

  showCaught(frame: Frame, { error }: Catch, { code, message }: CaughtError): void {
    const kind = frame.homes.get(code);
    const fields = [{ name: "message", view: this.#viewOf(frame, message) }];
    const remark = error === "Error" && kind && "words" in kind ? named(contentsOf(kind)[0], ERROR_KINDS) : undefined;
    frame.declare(() => ({ name: code.name, type: error, view: { kind: "record", title: error, fields, remark } }));
  }

  /** Call it once the definitions are gathered. */
  finish(): DebugInformation {
    this.ways.describe(this.debug);
    return this.debug.finish();
  }

  #showGlobal(frame: Frame, variable: Variable): Body {
    const { name, span } = variable;
    const isDeclared = frame.context.global(frame.context.name("is.declared", variable), "i32");
    const view = unlessZero(isDeclared, this.#viewOf(frame, variable), UNKNOWN);
    this.debug.global({ name, type: writtenType(variable), view, file: span.file.path });
    return [setWord(isDeclared, i32(1))];
  }

  #showAsItIs(frame: Frame, variable: Variable): void {
    const shown = { name: variable.name, type: writtenType(variable) };
    frame.declare((debug) => debug.later(shown, () => this.#viewOf(frame, variable)));
  }

  #viewOf(frame: Frame, variable: Variable): View {
    const { type } = variable;
    const [known, home] = [knownValue(frame, variable), frame.homes.get(variable)];
    if (known !== undefined) return this.#cells.value(type, [literal(frame, frame.representations.of(type), known)]);
    if (home !== undefined && "words" in home) return this.#cells.of(type, home);
    return home && this.debug.isStepped ? throughThunk(home.thunk, this.#cells.inMemory(type)) : UNKNOWN;
  }
}
