// Run `npm install robust-predicates` in this folder, or in one above it.
import { incircle, orient2d } from "robust-predicates";

/** The package's y axis points down, so its sign is the opposite of the usual one. */
export function turn(a, b, c) {
  return -orient2d(...a, ...b, ...c);
}

export function inCircle(a, b, c, d) {
  return Math.sign(incircle(...a, ...b, ...c, ...d)) * Math.sign(turn(a, b, c)) > 0;
}
