// Short-lived trees and lists, built and walked by recursion, beside one tree that stays.
class Node {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }
  count() {
    return this.left === null ? 1 : this.left.count() + this.right.count() + 1;
  }
}

function grow(depth) {
  return depth > 0 ? new Node(grow(depth - 1), grow(depth - 1)) : new Node(null, null);
}

function list(n) {
  return n === 0 ? null : { value: n, next: list(n - 1) };
}

function sum(link) {
  return link === null ? 0 : sum(link.next) + link.value;
}

function main() {
  const kept = grow(17);
  let total = 0;
  for (let round = 0; round < 2000; round++) total += grow(12).count() + sum(list(4000));
  console.log(`${total}\n${kept.count()}`);
}

main();
