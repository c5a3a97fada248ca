// Differentiates a formula twice, and evaluates the result at many points through dynamic calls.
class Constant {
  constructor(value) {
    this.value = value;
  }

  valueAt(_x) {
    return this.value;
  }

  derivative() {
    return new Constant(0);
  }
}

class Variable {
  valueAt(x) {
    return x;
  }

  derivative() {
    return new Constant(1);
  }
}

class Negation {
  constructor(operand) {
    this.operand = operand;
  }

  valueAt(x) {
    return -this.operand.valueAt(x);
  }

  derivative() {
    return new Negation(this.operand.derivative());
  }
}

class Sum {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  valueAt(x) {
    return this.left.valueAt(x) + this.right.valueAt(x);
  }

  derivative() {
    return new Sum(this.left.derivative(), this.right.derivative());
  }
}

class Product {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  valueAt(x) {
    return this.left.valueAt(x) * this.right.valueAt(x);
  }

  derivative() {
    return new Sum(new Product(this.left.derivative(), this.right), new Product(this.left, this.right.derivative()));
  }
}

function build(depth, choice) {
  if (depth === 0 && choice % 3 === 0) return new Constant((choice % 7) / 8);
  if (depth === 0) return new Variable();
  if (choice % 5 === 0) return new Negation(build(depth - 1, choice / 5 + 1));
  const left = build(depth - 1, (choice * 7) % 1009);
  const right = build(depth - 1, choice + 13);
  if (choice % 5 < 3) return new Sum(left, right);
  return new Product(left, right);
}

function main() {
  let total = 0;
  for (let choice = 1; choice <= 400; choice++) {
    const curvature = build(8, choice).derivative().derivative();
    for (let point = 0; point < 40; point++) {
      const value = curvature.valueAt(point / 100);
      total += value / (1 + Math.abs(value));
    }
  }
  console.log(`${Math.trunc(total * 1000)}`);
}

main();
