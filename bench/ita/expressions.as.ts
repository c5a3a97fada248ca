// Differentiates a formula twice, and evaluates the result at many points through dynamic calls.
abstract class Formula {
  abstract valueAt(x: f64): f64;
  abstract derivative(): Formula;
}

class Constant extends Formula {
  constructor(private value: f64) {
    super();
  }

  valueAt(_x: f64): f64 {
    return this.value;
  }

  derivative(): Formula {
    return new Constant(0);
  }
}

class Variable extends Formula {
  valueAt(x: f64): f64 {
    return x;
  }

  derivative(): Formula {
    return new Constant(1);
  }
}

class Negation extends Formula {
  constructor(private operand: Formula) {
    super();
  }

  valueAt(x: f64): f64 {
    return -this.operand.valueAt(x);
  }

  derivative(): Formula {
    return new Negation(this.operand.derivative());
  }
}

class Sum extends Formula {
  constructor(
    private left: Formula,
    private right: Formula,
  ) {
    super();
  }

  valueAt(x: f64): f64 {
    return this.left.valueAt(x) + this.right.valueAt(x);
  }

  derivative(): Formula {
    return new Sum(this.left.derivative(), this.right.derivative());
  }
}

class Product extends Formula {
  constructor(
    private left: Formula,
    private right: Formula,
  ) {
    super();
  }

  valueAt(x: f64): f64 {
    return this.left.valueAt(x) * this.right.valueAt(x);
  }

  derivative(): Formula {
    return new Sum(new Product(this.left.derivative(), this.right), new Product(this.left, this.right.derivative()));
  }
}

function build(depth: i32, choice: i32): Formula {
  if (depth === 0 && choice % 3 === 0) return new Constant(f64(choice % 7) / 8);
  if (depth === 0) return new Variable();
  if (choice % 5 === 0) return new Negation(build(depth - 1, choice / 5 + 1));
  const left = build(depth - 1, (choice * 7) % 1009);
  const right = build(depth - 1, choice + 13);
  if (choice % 5 < 3) return new Sum(left, right);
  return new Product(left, right);
}

function main(): void {
  let total: f64 = 0;
  for (let choice = 1; choice <= 400; choice++) {
    const curvature = build(8, choice).derivative().derivative();
    for (let point = 0; point < 40; point++) {
      const value = curvature.valueAt(f64(point) / 100);
      total += value / (1 + Math.abs(value));
    }
  }
  console.log(`${i32(total * 1000)}`);
}

main();
