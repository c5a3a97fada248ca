// Counts random keys in an AVL tree, and looks others up.
class Node {
  constructor(key) {
    this.key = key;
    this.count = 1;
    this.height = 1;
    this.left = null;
    this.right = null;
  }

  countOf(wanted) {
    let node = this;
    while (node !== null && node.key !== wanted) node = wanted < node.key ? node.left : node.right;
    return node === null ? 0 : node.count;
  }

  add(added) {
    if (added === this.key) {
      this.count++;
      return this;
    }
    if (added < this.key) this.left = this.left === null ? new Node(added) : this.left.add(added);
    else this.right = this.right === null ? new Node(added) : this.right.add(added);
    return this.rebalance();
  }

  leftHeight() {
    return this.left === null ? 0 : this.left.height;
  }

  rightHeight() {
    return this.right === null ? 0 : this.right.height;
  }

  lean() {
    return this.leftHeight() - this.rightHeight();
  }

  link(low, high) {
    this.left = low;
    this.right = high;
    this.height = 1 + (this.lean() > 0 ? this.leftHeight() : this.rightHeight());
    return this;
  }

  rotateRight() {
    const top = this.left;
    return top.link(top.left, this.link(top.right, this.right));
  }

  rotateLeft() {
    const top = this.right;
    return top.link(this.link(this.left, top.left), top.right);
  }

  rebalance() {
    if (this.lean() > 1) {
      if (this.left.lean() < 0) this.left = this.left.rotateLeft();
      return this.rotateRight();
    }
    if (this.lean() < -1) {
      if (this.right.lean() > 0) this.right = this.right.rotateRight();
      return this.rotateLeft();
    }
    return this.link(this.left, this.right);
  }
}

let seed = 1;

function nextKey() {
  seed ^= seed << 13;
  seed ^= seed >> 17;
  seed ^= seed << 5;
  return seed & 32767;
}

function main() {
  let found = 0;
  for (let round = 0; round < 30; round++) {
    let root = new Node(0);
    for (let i = 0; i < 50000; i++) root = root.add(nextKey());
    for (let i = 0; i < 50000; i++) found += root.countOf(nextKey());
  }
  console.log(`${found}`);
}

main();
