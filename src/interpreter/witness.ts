/** Tells the host where a program with debug information stands, and what the variables there hold. */
import type { Observer, Scene } from "../host/executable.ts";
import type { Position } from "./frames.ts";
import type { Activation, Inspector } from "./inspect/inspector.ts";
import { sceneAt } from "./inspect/line-variables.ts";
import type { Loader } from "./loader.ts";

/** A handler may end in the same exception, and by then have changed the variables. Past so many, that is not awaited. */
const MOST_GUARDED_RAISES = 50;

export class Witness {
  #raiseCount = 0;
  /** Of the last exception. */
  #raised?: Scene;

  constructor(
    private readonly inspector: Inspector,
    private readonly loader: Loader,
    private readonly observer: Observer,
  ) {
    const { onProgress, mayInterrupt } = observer;
    loader.onRaise = (position, isGuarded) => this.#noteRaise(position, isGuarded);
    const progress = { site: () => this.#innermost()?.site, depth: () => loader.machine.depth() };
    if (onProgress || mayInterrupt) loader.machine.onProgress = () => onProgress?.(progress);
  }

  /** Of the error that has just left the machine, or stopped it where it stands. */
  scene(isInterrupted: boolean): Scene | undefined {
    const standing = isInterrupted ? this.#innermost() : this.inspector.innermost();
    if (standing !== undefined) return sceneAt(standing, this.inspector, this.observer);
    return isInterrupted ? undefined : this.#raised;
  }

  #innermost(): Activation | undefined {
    const { machine, positions } = this.loader;
    const position = machine.chain && machine.chainFrame === machine.frame ? positions?.get(machine.chain) : undefined;
    return this.inspector.innermost(position && { ...position, frame: machine.frame });
  }

  #noteRaise(position: Position | undefined, isGuarded: boolean): void {
    this.#raised = undefined;
    if (++this.#raiseCount > MOST_GUARDED_RAISES && (isGuarded || this.#hasHandler())) return;
    const standing = this.inspector.innermost(position && { ...position, frame: this.loader.machine.frame });
    this.#raised = standing && sceneAt(standing, this.inspector, this.observer);
  }

  /** The linker's own handler, which only reports, is in the outermost call. */
  #hasHandler(): boolean {
    let found = false;
    this.loader.machine.eachCall(({ isGuarded = false, position }) => {
      found = isGuarded && position !== undefined;
      return !found;
    });
    return found;
  }
}
