// Finds the live variables of random flow graphs, as a compiler does: whole sets, until nothing changes.
import { BitSet } from "./bit-set.mjs";

const BLOCKS = 2000;
const VARIABLES = 2048;
let seed = 1;

function randomBelow(limit) {
  seed = (Math.imul(seed, 1103515245) + 12345) | 0;
  return (seed >>> 8) % limit;
}

function makeGraph() {
  return Array.from({ length: BLOCKS }, (_, block) => {
    const [used, assigned] = [new BitSet(VARIABLES), new BitSet(VARIABLES)];
    for (let i = 0; i < 4; i++) used.add(randomBelow(VARIABLES));
    for (let i = 0; i < 40; i++) assigned.add(randomBelow(VARIABLES));
    return { used, assigned, live: new BitSet(VARIABLES), branch: (block + BLOCKS - randomBelow(30)) % BLOCKS };
  });
}

function solve(graph) {
  const entering = new BitSet(VARIABLES);
  let changed = true;
  while (changed) {
    changed = false;
    for (let block = BLOCKS - 1; block >= 0; block--) {
      const { used, assigned, live, branch } = graph[block];
      entering.assign(graph[(block + 1) % BLOCKS].live);
      entering.unite(graph[branch].live);
      entering.subtract(assigned);
      entering.unite(used);
      if (!entering.equals(live)) {
        live.assign(entering);
        changed = true;
      }
    }
  }
}

function main() {
  let total = 0;
  for (let round = 0; round < 4; round++) {
    const graph = makeGraph();
    solve(graph);
    for (let variable = 0; variable < VARIABLES; variable++) if (graph[0].live.has(variable)) total++;
  }
  console.log(`${total}`);
}

main();
