/** What each large program costs the compiler, beside the same program at a tenth of the size. */
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Pair, Row } from "./rows.ts";
import { SHAPES, type Shape } from "./shapes.ts";
import { elapsed, ourBuild, type Subject } from "./subjects.ts";
import { type Command, CRUZEIRO, runCommand, type Workshop } from "./workshop.ts";

type Preparation = (workshop: Workshop) => Command;

function compiling(shape: Shape, size: number): Preparation {
  return (workshop) => {
    const path = workshop.pathOf(`${shape.name}${shape.extension}`);
    writeFileSync(path, shape.text(size));
    return shape.command === "check"
      ? [...CRUZEIRO, "check", path]
      : ourBuild(path, "-o", workshop.pathOf("built.wasm"));
  };
}

function peakMemory(prepare: Preparation): Subject {
  return (workshop) => {
    const [node, ...operands] = prepare(workshop);
    return { value: Number(runCommand([node, "--import", pathToFileURL(workshop.peakReporter).href, ...operands])) };
  };
}

function pairsBy(measure: (prepare: Preparation) => Subject): Pair[] {
  return SHAPES.map((shape) => ({
    name: shape.name,
    ours: measure(compiling(shape, shape.size)),
    theirs: measure(compiling(shape, shape.size / 10)),
  }));
}

export function scalingRows(): Row[] {
  const shared = { against: "a tenth of the size", once: true, uncharted: true };
  return [
    { ...shared, id: "scale-time", work: "Large programs, time to compile", pairs: pairsBy(elapsed) },
    { ...shared, id: "scale-memory", work: "Large programs, peak memory", unit: "bytes", pairs: pairsBy(peakMemory) },
  ];
}
