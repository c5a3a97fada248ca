/** Follows blocks, brackets and statements along the tokens, and says where lines start and how deep. */
import type { Rule } from "../../syntax/layout.ts";

/** Indentations and columns are in blanks. */
interface Block {
  /** The indentation of the statement that it belongs to, and that of its own statements. */
  readonly outer: number;
  inner: number;
  readonly isShort: boolean;
  /** The indentation of the statement at hand; undefined between statements. */
  statement?: number;
  hasClauseLine?: boolean;
  /** Those of the statement at hand, or of the one just ended, outermost first. */
  heads: { readonly type: string; readonly indentation: number }[];
  readonly brackets: Bracket[];
}

interface Bracket {
  readonly outer: number;
  inner: number;
}

/** What follows a bracket on its line sets the column of later lines, unless it is further right than this. */
const FURTHEST_ALIGNMENT = 40;

export type LineStart = "required" | "forbidden" | "as written";

export class Structure {
  readonly #blocks: Block[];
  #previous: Rule | undefined;
  #wasShort = false;

  constructor(private readonly step: number) {
    this.#blocks = [{ outer: -step, inner: 0, isShort: false, heads: [], brackets: [] }];
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  /** That of a comment before a closer. */
  get innerIndentation(): number {
    return this.#block.brackets.at(-1)?.inner ?? this.#block.inner;
  }

  /** Whether the next token starts a line. */
  lineStart(rule: Rule): LineStart {
    const [block, previous] = [this.#block, this.#previous];
    if (previous === undefined || block.brackets.length > 0) return "as written";
    if (block.isShort) return "forbidden";
    if (rule.closes || rule.label) return "required";
    const followsBlock = previous.closes && previous.opens === undefined;
    if (rule.tail !== undefined || (rule.continues && followsBlock)) {
      return followsBlock && !this.#wasShort ? "forbidden" : "as written";
    }
    if (rule.joins && rule.opens !== undefined && block.hasClauseLine) return "required";
    const isAttached = block.statement !== undefined || previous.endsLabel || (followsBlock && rule.ends);
    if (rule.joins && isAttached) return "forbidden";
    if (previous.endsLabel) return this.#wasShort ? "as written" : "required";
    return previous.ends || previous.opens !== undefined ? "required" : "as written";
  }

  /** The indentation of the next token, if it starts a line. */
  indentation(rule: Rule): number {
    const { brackets, outer, inner, statement, heads } = this.#block;
    const bracket = brackets.at(-1);
    if (rule.closes) return Math.max(0, outer);
    if (bracket !== undefined) return rule.spacing === "close" ? bracket.outer : bracket.inner;
    if (rule.label) return Math.max(0, outer + rule.label.depth * this.step);
    const head = heads.findLast(({ type }) => type === rule.tail);
    if (head !== undefined) return head.indentation;
    if (statement === undefined) return inner;
    return this.#goesOn(rule) && rule.opens === undefined ? statement + this.step : statement;
  }

  /** Moves past a token, which stands at `column` of a line with this indentation. */
  pass(rule: Rule, isShort: boolean, indentation: number, column: number): void {
    const startsLine = column === indentation;
    this.#align(startsLine, column);
    const closed = rule.closes && this.#blocks.length > 1 ? this.#blocks.pop() : undefined;
    const block = this.#block;
    if (rule.spacing === "close") block.brackets.pop();
    if (block.brackets.length === 0) this.#followStatement(rule, indentation, startsLine && closed === undefined);
    if (rule.spacing === "open") block.brackets.push({ outer: indentation, inner: indentation + this.step });
    if (rule.opens !== undefined) {
      const outer = block.brackets.length > 0 ? indentation : (block.statement ?? indentation);
      this.#blocks.push({ outer, inner: outer + rule.opens * this.step, isShort, heads: [], brackets: [] });
      block.hasClauseLine = false;
    }
    [this.#previous, this.#wasShort] = [rule, isShort];
  }

  /** Whether the token is plainly in the middle of a statement. Some statements end with no mark. */
  #goesOn(rule: Rule): boolean {
    const previous = this.#previous;
    if (previous === undefined || previous.endsHead) return true;
    return ["infix", "separator", "tight", "open"].some((kind) => previous.spacing === kind || rule.spacing === kind);
  }

  #align(startsLine: boolean, column: number): void {
    const bracket = this.#previous?.spacing === "open" ? this.#block.brackets.at(-1) : undefined;
    if (bracket === undefined || startsLine) return;
    bracket.inner = column <= bracket.outer + FURTHEST_ALIGNMENT ? column : bracket.outer + 2 * this.step;
  }

  #followStatement(rule: Rule, indentation: number, startsLine: boolean): void {
    const block = this.#block;
    if (rule.tail !== undefined)
      block.heads.length = Math.max(
        0,
        block.heads.findLastIndex(({ type }) => type === rule.tail),
      );
    else if (block.statement === undefined) block.heads = [];
    const isBody = startsLine && this.#previous?.endsHead && rule.opens === undefined;
    if (block.statement === undefined || isBody || rule.label) block.statement = indentation;
    if (rule.head !== undefined) block.heads.push({ type: rule.head, indentation });
    if (rule.isClause && startsLine) block.hasClauseLine = true;
    if (rule.label?.bodyDepth !== undefined) block.inner = Math.max(0, block.outer + rule.label.bodyDepth * this.step);
    if (rule.ends || rule.endsLabel) [block.statement, block.hasClauseLine] = [undefined, false];
  }
}
