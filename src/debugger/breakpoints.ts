/** Breakpoints: the lines that they come to rest on, and whether one stops the run where it stands. */
import type { StepPoint } from "../interpreter/stepper.ts";
import { STEP } from "../ir/intrinsics.ts";
import type { Program } from "../ir/module.ts";
import type { Site } from "../ir/nodes.ts";
import { walkExpressions } from "../ir/walk.ts";
import { type Expression, parseExpression } from "./expressions/parse.ts";
import type { Run } from "./history/run.ts";
import { messages, Refused } from "./messages.ts";
import type { Breakpoint, BreakpointRequest, Place, Stop } from "./state.ts";

interface Armed extends Breakpoint {
  readonly test?: Expression;
}

/** The sites of each function's steps, in order. */
function stepsOf({ functions }: Program): Site[][] {
  return [...functions.values()].map(({ body }) => {
    const sites: Site[] = [];
    walkExpressions(body, (node) => {
      if (node.kind === "call" && node.callee.kind === "direct" && node.callee.name === STEP && node.site)
        sites.push(node.site);
    });
    return sites;
  });
}

export class Breakpoints {
  readonly #steps: Site[][];
  #armed: Armed[] = [];
  #lastId = 0;

  constructor(
    program: Program,
    private readonly run: Run,
    private readonly isTrue: (test: Expression) => boolean,
  ) {
    this.#steps = stepsOf(program);
    this.#arm();
  }

  /** One that has a problem is not kept. */
  add(file: string, { line: asked, condition }: BreakpointRequest): Breakpoint {
    const lines = this.#steps.flat().flatMap((site) => (site.file === file && site.line >= asked ? site.line : []));
    const line = lines.reduce((nearest, each) => Math.min(nearest, each), lines.at(0) ?? asked);
    const breakpoint = { id: ++this.#lastId, file, line, condition };
    if (lines.length === 0) return { ...breakpoint, problem: messages.noCode };
    const { dialect } = this.run.inspector.reader.debug;
    try {
      this.#armed.push({ ...breakpoint, test: condition?.trim() ? parseExpression(condition, dialect) : undefined });
    } catch (error) {
      if (error instanceof Refused) return { ...breakpoint, problem: error.text };
      throw error;
    }
    this.#arm();
    return breakpoint;
  }

  remove(isUnwanted: (breakpoint: Breakpoint) => boolean): void {
    this.#armed = this.#armed.filter((breakpoint) => !isUnwanted(breakpoint));
    this.#arm();
  }

  /** The first statement of each routine of that name, with or without its class. */
  entriesOf(name: string): Place[] {
    const isNamed = ({ routine = "" }: Site): boolean => routine === name || routine.split(/\W+/).at(-1) === name;
    const places = this.#steps.flatMap((sites) => sites.find(isNamed) ?? []);
    return [...new Map(places.map(({ file, line, column }) => [`${file}:${line}`, { file, line, column }])).values()];
  }

  /** A line with several statements stops once each time that it is entered, or begun again. */
  hit(): Stop | undefined {
    const { point, stepper, loader } = this.run;
    const here = point === undefined ? [] : this.#at(point);
    if (here.length === 0) return undefined;
    const [site, previous] = [point?.site as Site, stepper.point(stepper.lastPoint)?.site];
    const isSameLine =
      stepper.lastFrame === loader.machine.frame && previous?.line === site.line && previous.file === site.file;
    if (isSameLine && previous.column < site.column) return undefined;
    for (const { id, test } of here) {
      try {
        if (test === undefined || this.isTrue(test)) return { kind: "breakpoint", id };
      } catch (error) {
        if (error instanceof Refused) return { kind: "breakpoint", id, problem: error.text };
        throw error;
      }
    }
    return undefined;
  }

  #at({ kind, site }: StepPoint): readonly Armed[] {
    return kind === "statement"
      ? this.#armed.filter(({ file, line }) => line === site?.line && file === site.file)
      : [];
  }

  /** The run must see every exception, to know where one began that nothing handles. */
  #arm(): void {
    this.run.stepper.arm((point) => point.kind === "raise" || this.#at(point).length > 0);
  }
}
