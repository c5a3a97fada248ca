// Moves money between accounts of two classes, with inherited contracts and invariants.
const ACCOUNTS = 1000;

function check(condition) {
  if (!condition) throw new Error("broken contract");
}

class Account {
  constructor(opening, overdraft) {
    this.balance = opening;
    this.floor = 0 - overdraft;
    this.operations = 0;
  }

  isConsistent() {
    return this.balance >= this.floor;
  }

  available() {
    return this.balance - this.floor;
  }

  deposit(sum) {
    check(sum > 0);
    const before = this.balance;
    this.balance += sum;
    this.operations++;
    check(this.isConsistent() && this.balance === before + sum);
  }

  debit(sum) {
    check(sum > 0 && sum <= this.available());
    const before = this.balance;
    this.balance -= sum;
    this.operations++;
    check(this.balance === before - sum);
  }

  withdraw(sum) {
    this.debit(sum);
    check(this.isConsistent());
  }
}

class Savings extends Account {
  constructor(opening) {
    super(opening, 0);
    this.lowest = opening;
  }

  isConsistent() {
    return super.isConsistent() && this.lowest <= this.balance;
  }

  withdraw(sum) {
    const before = this.lowest;
    this.debit(sum);
    if (this.balance < this.lowest) this.lowest = this.balance;
    check(this.isConsistent() && this.lowest <= before);
  }
}

function transfer(from, to, sum) {
  check(from !== to);
  const before = from.balance + to.balance;
  from.withdraw(sum);
  to.deposit(sum);
  check(from.balance + to.balance === before);
}

let seed = 1;

function randomBelow(limit) {
  seed = (Math.imul(seed, 1103515245) + 12345) | 0;
  return (seed >>> 8) % limit;
}

function main() {
  const accounts = Array.from({ length: ACCOUNTS }, (_, i) =>
    i % 3 === 0 ? new Savings(5000) : new Account(1000, 500),
  );
  for (let step = 0; step < 15000000; step++) {
    const from = accounts[randomBelow(ACCOUNTS)];
    const to = accounts[randomBelow(ACCOUNTS)];
    const sum = 1 + randomBelow(300);
    if (from !== to && sum <= from.available()) transfer(from, to, sum);
  }
  console.log(`${accounts[0].balance} ${accounts[1].operations}`);
}

main();
