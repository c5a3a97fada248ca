/**
 * Predication: turns branches into straight-line code that runs both arms and chooses. A load or a store in an arm is
 * then done in every round, which is safe only if the same bytes are touched whichever way the round goes.
 */
import { locate } from "../../../analysis/aliasing.ts";
import { binary, conditional, i32, load, not, notEqual } from "../../../build/expressions.ts";
import { setLocal } from "../../../build/statements.ts";
import { accessOf } from "../../../flat.ts";
import type { Access, Block, Body, Expression, Label, Local, Statement, StatementOf } from "../../../nodes.ts";
import { canSpeculate } from "../../../operators.ts";
import { mapBodies } from "../../../rewrite.ts";
import { hasBodies } from "../../../walk.ts";
import type { Workplace } from "../rewriting.ts";

/** A way through the branches: when it is taken (always, without a condition), and what it has touched. */
interface Path {
  readonly condition?: Expression;
  readonly touched: ReadonlySet<string>;
  readonly values?: readonly Expression[];
}

/** Adds an operation to `output`, and to what is known of the locals. */
export function define(value: Expression, output: Statement[], { builder, sums }: Workplace, into?: Local): Local {
  const target = into ?? builder.local(value.type === "void" ? "i32" : value.type);
  sums.definitions[target.index] = value;
  output.push(setLocal(target, value));
  return target;
}

function keyOf(access: Access, { sums }: Workplace): string {
  const { terms, offset, size } = locate(access, sums);
  return `${terms} ${offset} ${size}`;
}

class Predicator {
  readonly output: Statement[] = [];
  readonly speculated: string[] = [];
  isPossible = true;
  readonly #breaks = new Map<Label, Path[]>();
  /** The ways that have jumped to a block which has not yet ended. */
  #waiting = 0;

  constructor(private readonly workplace: Workplace) {}

  /** Gives the way that reaches the end, if one does. */
  body(body: Body, start: Path): Path | undefined {
    return body.reduce<Path | undefined>((path, node) => path && this.#statement(node, path), start);
  }

  #define(value: Expression, into?: Local): Local {
    return define(value, this.output, this.workplace, into);
  }

  #statement(node: Statement, path: Path): Path | undefined {
    const access = accessOf(node);
    if (access) {
      const key = keyOf(access, this.workplace);
      if (path.condition) this.speculated.push(key);
      this.output.push(node.kind === "store" && path.condition ? this.#blended(node, path.condition) : node);
      return { condition: path.condition, touched: new Set(path.touched).add(key) };
    }
    if (node.kind === "if" || node.kind === "block") {
      const waiting = this.#waiting;
      const end = node.kind === "if" ? this.#if(node, path) : this.#block(node, path);
      return end && this.#waiting === waiting ? { condition: path.condition, touched: end.touched } : end;
    }
    if (node.kind === "setLocal" && canSpeculate(node.value)) {
      this.output.push(node);
      return path;
    }
    const ways = node.kind === "break" ? this.#breaks.get(node.label) : undefined;
    if (node.kind === "break" && ways) ways.push({ ...path, values: node.values });
    else this.isPossible = false;
    this.#waiting++;
    return undefined;
  }

  #block({ label, body, results }: Block, path: Path): Path | undefined {
    const ways: Path[] = [];
    this.#breaks.set(label, ways);
    const end = this.body(body, path);
    this.#waiting -= ways.length;
    return this.#join(end ? [...ways, end] : ways, results);
  }

  /** Writes back what was there, in the rounds that would not have stored. */
  #blended(node: StatementOf<"store">, condition: Expression): Statement {
    const old = this.#define(load(node.storage, node.address, node.offset, node.region));
    return { ...node, value: this.#define(conditional(condition, node.value, old)) };
  }

  #if({ condition, whenTrue, whenFalse }: StatementOf<"if">, path: Path): Path | undefined {
    const arm = (body: Body, test: Expression): Path | undefined => {
      const own = this.#define(test);
      return this.body(body, {
        ...path,
        condition: path.condition ? this.#define(binary("and", path.condition, own)) : own,
      });
    };
    return this.#join(
      [arm(whenTrue, notEqual(condition, i32(0))) ?? [], arm(whenFalse, not(condition)) ?? []].flat(),
      [],
    );
  }

  #join(ways: readonly Path[], results: readonly Local[]): Path | undefined {
    if (ways.length === 0) return undefined;
    const conditions = ways.map(({ condition = i32(1) }) => condition);
    for (const [place, result] of results.entries()) {
      const values = ways.map(({ values = [] }) => values[place]);
      let chosen = values[values.length - 1];
      for (let way = ways.length - 2; way > 0; way--)
        chosen = this.#define(conditional(conditions[way], values[way], chosen));
      this.#define(conditional(conditions[0], values[0], chosen), result);
    }
    const touched = new Set([...ways[0].touched].filter((key) => ways.every((way) => way.touched.has(key))));
    return { condition: conditions.reduce((all, next) => this.#define(binary("or", all, next))), touched };
  }
}

/** Straightens each statement that it can. Those that hold a loop, or that something leaves, keep their branches. */
export function predicate(body: Body, workplace: Workplace): Body {
  // What a stretch of statements with no way out touches, it touches whichever way they go.
  let touched = new Set<string>();
  const attempts = body.map((node) => {
    const predicator = new Predicator(workplace);
    const end = hasBodies(node) || accessOf(node) ? predicator.body([node], { touched: new Set() }) : undefined;
    if (hasBodies(node) && !(end && predicator.isPossible)) {
      touched = new Set();
      return undefined;
    }
    for (const key of end?.touched ?? []) touched.add(key);
    return end && { predicator, touched };
  });
  return body.flatMap((node, place) => {
    const attempt = attempts[place];
    const isSafe = attempt?.predicator.speculated.every((key) => attempt.touched.has(key));
    return attempt && isSafe ? attempt.predicator.output : mapBodies(node, (inner) => predicate(inner, workplace));
  });
}
