/** Prints one of the large programs, to profile the compiler on: `npx tsx bench/shape.ts NAME [SIZE] > FILE`. */
import { SHAPES } from "./harness/shapes.ts";

const [wanted, size] = process.argv.slice(2);
const shape = SHAPES.find(({ name }) => name === wanted);
if (shape === undefined || !/^([1-9]\d*)?$/.test(size ?? "")) {
  console.error("Give one of these names, and a size if you want another:");
  for (const { name, extension, size } of SHAPES) console.error(`  ${name} ${size} (a ${extension} file)`);
  process.exitCode = 1;
} else {
  process.stdout.write(shape.text(Number(size ?? shape.size)));
}
