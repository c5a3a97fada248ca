// Builds and drops many binary trees, while one large tree stays alive.
class Tree {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  size() {
    return this.left === null ? 1 : 1 + this.left.size() + this.right.size();
  }
}

function grow(depth) {
  if (depth === 0) return new Tree(null, null);
  return new Tree(grow(depth - 1), grow(depth - 1));
}

function main() {
  const deepest = 16;
  const lasting = grow(deepest);
  for (let depth = 4; depth <= deepest; depth += 2) {
    let nodes = 0;
    for (let count = 1 << (deepest + 5 - depth); count > 0; count--) nodes += grow(depth).size();
    console.log(`${depth} ${nodes}`);
  }
  console.log(`${lasting.size()}`);
}

main();
