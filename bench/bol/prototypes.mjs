// Builds short-lived expression trees, and evaluates them through an inherited method.
const shared = { visits: 0 };

class Term {
  measure(x) {
    shared.visits++;
    return this.value(x);
  }
}

class Constant extends Term {
  constructor(number) {
    super();
    this.number = number;
  }
  value() {
    return this.number;
  }
}

class Unknown extends Term {
  value(x) {
    return x;
  }
}

class Sum extends Term {
  constructor(left, right) {
    super();
    this.left = left;
    this.right = right;
  }
  value(x) {
    return this.left.measure(x) + this.right.measure(x);
  }
}

class Larger extends Term {
  constructor(left, right) {
    super();
    this.left = left;
    this.right = right;
  }
  value(x) {
    return Math.max(this.left.measure(x), this.right.measure(x));
  }
}

class Workshop {
  seed = 1;
  random(limit) {
    this.seed = (this.seed * 75 + 74) % 65537;
    return this.seed % limit;
  }
  build(depth) {
    if (depth === 0) {
      const n = this.random(100);
      return n < 30 ? new Unknown() : new Constant(n);
    }
    if (this.random(4) === 0) return new Larger(this.build(depth - 1), this.build(depth - 1));
    return new Sum(this.build(depth - 1), this.build(depth - 1));
  }
  run(rounds) {
    let total = 0;
    for (let round = 0; round < rounds; round++) {
      const tree = this.build(10);
      for (let x = 6; x > 0; x--) total += tree.measure(x);
    }
    return total;
  }
}

console.log(`${new Workshop().run(2500)}\n${shared.visits}`);
