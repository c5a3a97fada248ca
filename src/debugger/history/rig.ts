/** A program set up on the interpreter for debugging: its machine, joined to the host through the journal. */
import type { Executable, Instance, Scene } from "../../host/executable.ts";
import { Execution } from "../../host/execute.ts";
import { faultOf } from "../../host/faults.ts";
import { headingOf } from "../../host/report-lines.ts";
import { shownLocalsOf } from "../../interpreter/inspect/shown-locals.ts";
import { InterpretedInstance } from "../../interpreter/instance.ts";
import { Loader } from "../../interpreter/loader.ts";
import { type Placement, place } from "../../interpreter/placement.ts";
import { compileMarkingRuntime, withMarks } from "../../interpreter/rewind/marks.ts";
import { hostImportsOf } from "../../interpreter/runtime.ts";
import type { Step } from "../../interpreter/step.ts";
import { Stepper } from "../../interpreter/stepper.ts";
import type { FinishedImage, ImageOptions } from "../../ir/image/image.ts";
import type { Program } from "../../ir/module.ts";
import type { Site } from "../../ir/nodes.ts";
import type { Failure } from "../state.ts";
import { type Machinery, type Surroundings, World } from "./world.ts";

export interface Setup extends Surroundings {
  /** Translated with the inspection `debugger`. */
  readonly program: Program;
  readonly image: ImageOptions;
}

export class Rig {
  readonly stepper: Stepper;
  readonly world: World;
  readonly settings: FinishedImage["settings"];
  readonly #execution: Execution;
  #made?: Machinery & { readonly instance: InterpretedInstance };
  /** What the report of a failure is made from. */
  #evidence: { readonly sites: Site[]; readonly scene?: Scene } = { sites: [] };

  /** Throws a `HostFault` if the program cannot start. */
  constructor(private readonly setup: Setup) {
    const { program, image, sources } = setup;
    const { placement, marks } = withMarks(place(program, image));
    this.settings = placement.finished.settings;
    this.stepper = new Stepper(marks, shownLocalsOf(program));
    this.world = new World(setup, this.stepper, () => this.#machinery);
    const { io, imports, journal } = this.world;
    this.#execution = new Execution(this.#executable(placement), io, { imports, sources });
    this.#execution.onAccess = (address, length) => journal.lend(address, length);
    this.#execution.prepare();
    for (const { address, bytes } of placement.finished.segments) this.world.writable(address, bytes.length);
  }

  get loader(): Loader {
    return this.#machinery.loader;
  }

  /** Calls the program, and gives its first step. */
  enter(): Step {
    return this.#machinery.instance.enter(this.setup.program.exports.get("_start") ?? "");
  }

  /** Ends the program that has thrown `error`, reports any failure, and gives the status. That runs code over its frames. */
  conclude(error: unknown, scene: Scene | undefined): number {
    const { world, loader } = this;
    this.#evidence = { sites: loader.machine.sites(), scene };
    Object.assign(loader.machine, { frame: 0, stackPointer: this.settings.stack_top });
    const status = world.muted(() => this.#execution.conclude(error));
    this.close();
    return status;
  }

  /** The last run-time error on standard error. It decodes all the output that is kept. */
  lastReport(): Failure | undefined {
    const written = this.world.transcript
      .upTo(Infinity, new Uint8Array())
      .findLast(({ stream }) => stream === "stderr");
    const headings = written?.text.split("\n").map(headingOf);
    const [, message, code] =
      /^(.*) \[(\w+)\]$/.exec(headings?.findLast((each) => each?.tone === "error")?.words ?? "") ?? [];
    return code === undefined ? undefined : { code, message };
  }

  close(): void {
    this.#execution.close();
  }

  get #machinery(): Machinery & { readonly instance: InterpretedInstance } {
    if (this.#made === undefined) throw new Error("the program has no machine yet");
    return this.#made;
  }

  #executable(placement: Placement): Executable {
    const { program, image } = this.setup;
    const runtime = compileMarkingRuntime();
    const instantiate: Executable["instantiate"] = (imports): Instance => {
      const loader = new Loader(program, placement, runtime, this.world.recorded(imports), this.stepper);
      const instance = new InterpretedInstance(program, loader);
      const { exports } = instance;
      this.#made = { loader, instance, exports };
      const callsAt = (): Site[][] => this.#evidence.sites.map((site) => [site]);
      return { exports, faultOf, callsAt, sceneAt: () => this.#evidence.scene };
    };
    return { file: program.file, locale: image.locale, imports: hostImportsOf(program, runtime), instantiate };
  }
}
