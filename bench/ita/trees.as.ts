// Builds and drops many binary trees, while one large tree stays alive.
class Tree {
  constructor(
    private left: Tree | null,
    private right: Tree | null,
  ) {}

  size(): i32 {
    const left = this.left;
    const right = this.right;
    return left && right ? 1 + left.size() + right.size() : 1;
  }
}

function grow(depth: i32): Tree {
  if (depth === 0) return new Tree(null, null);
  return new Tree(grow(depth - 1), grow(depth - 1));
}

function main(): void {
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
