// Counts random keys in an AVL tree, and looks others up.
class Node {
  count: i32 = 1;
  height: i32 = 1;
  left: Node | null = null;
  right: Node | null = null;

  constructor(public key: i32) {}

  countOf(wanted: i32): i32 {
    let node: Node | null = this;
    while (node !== null && node.key !== wanted) node = wanted < node.key ? node.left : node.right;
    return node === null ? 0 : node.count;
  }

  add(added: i32): Node {
    if (added === this.key) {
      this.count++;
      return this;
    }
    if (added < this.key) this.left = this.left === null ? new Node(added) : (this.left as Node).add(added);
    else this.right = this.right === null ? new Node(added) : (this.right as Node).add(added);
    return this.rebalance();
  }

  leftHeight(): i32 {
    return this.left === null ? 0 : (this.left as Node).height;
  }

  rightHeight(): i32 {
    return this.right === null ? 0 : (this.right as Node).height;
  }

  lean(): i32 {
    return this.leftHeight() - this.rightHeight();
  }

  link(low: Node | null, high: Node | null): Node {
    this.left = low;
    this.right = high;
    this.height = 1 + (this.lean() > 0 ? this.leftHeight() : this.rightHeight());
    return this;
  }

  rotateRight(): Node {
    const top = this.left as Node;
    return top.link(top.left, this.link(top.right, this.right));
  }

  rotateLeft(): Node {
    const top = this.right as Node;
    return top.link(this.link(this.left, top.left), top.right);
  }

  rebalance(): Node {
    if (this.lean() > 1) {
      if ((this.left as Node).lean() < 0) this.left = (this.left as Node).rotateLeft();
      return this.rotateRight();
    }
    if (this.lean() < -1) {
      if ((this.right as Node).lean() > 0) this.right = (this.right as Node).rotateRight();
      return this.rotateLeft();
    }
    return this.link(this.left, this.right);
  }
}

let seed = 1;

function nextKey(): i32 {
  seed ^= seed << 13;
  seed ^= seed >> 17;
  seed ^= seed << 5;
  return seed & 32767;
}

function main(): void {
  let found = 0;
  for (let round = 0; round < 30; round++) {
    let root = new Node(0);
    for (let i = 0; i < 50000; i++) root = root.add(nextKey());
    for (let i = 0; i < 50000; i++) found += root.countOf(nextKey());
  }
  console.log(`${found}`);
}

main();
