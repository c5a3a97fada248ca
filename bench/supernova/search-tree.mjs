// Fills binary search trees with random keys, searches them, and folds them with functions.
class Random {
  seed = 1;
  below(limit) {
    this.seed = (this.seed * 75 + 74) % 65537;
    return this.seed % limit;
  }
}

class Node {
  constructor(key) {
    this.key = key;
    this.left = null;
    this.right = null;
  }
}

class Tree {
  root = null;
  add(key) {
    this.root = this.insert(this.root, key);
  }
  insert(at, key) {
    if (at === null) return new Node(key);
    if (key < at.key) at.left = this.insert(at.left, key);
    else if (key > at.key) at.right = this.insert(at.right, key);
    return at;
  }
  has(key) {
    let at = this.root;
    while (at !== null && at.key !== key) at = key < at.key ? at.left : at.right;
    return at !== null;
  }
  fold(at, combine, start) {
    if (at === null) return start;
    return this.fold(at.right, combine, combine(this.fold(at.left, combine, start), at.key));
  }
}

function main() {
  const random = new Random();
  const sum = (total, key) => total + key;
  const count = (total) => total + 1;
  let checksum = 0;
  for (let round = 0; round < 400; round++) {
    const tree = new Tree();
    for (let i = 0; i < 4000; i++) tree.add(random.below(10000));
    for (let i = 0; i < 6000; i++) if (tree.has(random.below(10000))) checksum++;
    checksum += Math.trunc(tree.fold(tree.root, sum, 0) / tree.fold(tree.root, count, 0));
  }
  console.log(checksum);
}

main();
