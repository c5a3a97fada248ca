// Extends one string in two ways: the paths of a binary tree, and a growing log that is also read with an ending.
function matches(path, depth, wanted) {
  if (depth > 0) return matches(`${path}/left`, depth - 1, wanted) + matches(`${path}/right`, depth - 1, wanted);
  return path === wanted ? 1 : 0;
}

function main() {
  let wanted = "root";
  let found = 0;
  for (let depth = 1; depth <= 21; depth++) {
    wanted += depth % 2 === 0 ? "/left" : "/right";
    found += matches("root", depth, wanted);
  }
  console.log(`${found}`);

  let previous = "";
  let repeats = 0;
  for (let round = 0; round < 300; round++) {
    let log = "";
    let closed = "";
    for (let line = 0; line < 3000 + Math.trunc(round / 2); line++) {
      closed = `${log}end`;
      log += "entry; ";
    }
    if (closed === previous) repeats++;
    previous = closed;
  }
  console.log(`${repeats}`);
}

main();
