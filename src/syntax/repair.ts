/** Chooses how a parse goes on past a failure. Each candidate is tried on the tokens that follow. */
import { spanAfter } from "../source/span.ts";
import type { Blocks } from "./blocks.ts";
import { lineStart, nextLine, startsLine } from "./brackets.ts";
import { BROKEN_HEAD, ERROR, errorToken, INVALID, isErrorToken, suppliedToken } from "./error-tokens.ts";
import type { ParseState } from "./parse-state.ts";
import {
  type Damage,
  type SynchronizingPoint,
  separatesStatements,
  startOfBody,
  synchronizingPoints,
} from "./resynchronization.ts";
import type { Token } from "./token.ts";

const MOST_CHECKPOINTS_TRIED = 12;
const MOST_POINTS_TRIED = 30;
/** In tokens. */
const LONGEST_TRIAL = 100;

/** What is known of a failure. */
export interface Symptoms {
  /** The type of a token that seems to be all that is missing. */
  readonly missing?: string;
  readonly lacksName: boolean;
}

/** The first candidate that `attempt` makes something of. */
function firstOf<Candidate>(
  candidates: Iterable<Candidate>,
  attempt: (candidate: Candidate) => ParseState | undefined,
): ParseState | undefined {
  for (const candidate of candidates) {
    const repaired = attempt(candidate);
    if (repaired !== undefined) return repaired;
  }
  return undefined;
}

/** The first points near the failure and past it, and then the end of the block. */
function* pointsWorthTrying(damage: Damage): Generator<SynchronizingPoint> {
  let count = 0;
  for (const point of synchronizingPoints(damage)) {
    if (point.index < damage.failure - LONGEST_TRIAL) continue;
    yield point;
    if (++count < MOST_POINTS_TRIED) continue;
    const index = damage.blocks.endOfBlock(damage.tokens, damage.start);
    if (index >= damage.failure) yield { index, isCertain: true };
    return;
  }
}

export class Repairer {
  /** `nextItem` gives the start of the item that follows a complete one. Supplied closers may move in `tokens`. */
  constructor(
    private readonly tokens: Token[],
    private readonly blocks: Blocks,
    private readonly nextItem: (index: number) => ParseState,
  ) {}

  /** Takes tokens for as long as they fit, and none past `limit`. */
  advance(start: ParseState, limit = this.tokens.length): ParseState {
    let state = start;
    while (state.index < limit) {
      const next = this.#step(state, this.tokens[state.index]);
      if (next === undefined) break;
      state = next;
    }
    return state;
  }

  /** A state that is past the failure at `stop`, or can take the token there. */
  repair(stop: ParseState, symptoms: Symptoms): ParseState | undefined {
    const checkpoints = this.#checkpointsToTry(stop);
    return (
      this.#supply(stop, symptoms) ??
      firstOf(checkpoints, (checkpoint) => this.#closeBlock(checkpoint, stop.index)) ??
      firstOf(checkpoints, (checkpoint) => {
        const damage = { tokens: this.tokens, blocks: this.blocks, start: checkpoint.index, failure: stop.index };
        return this.#skipHead(checkpoint, damage, symptoms) ?? this.#skip(checkpoint, damage, symptoms);
      })
    );
  }

  /** A supplied token is only a guess, so the parse does without it, or adds to it, as the grammar needs. */
  #step(state: ParseState, token: Token): ParseState | undefined {
    const next = state.after(token);
    if (!token.isSupplied) return next;
    if (isErrorToken(token)) {
      const ended = next && this.#ended(next);
      return ended !== undefined && this.#fits(ended) ? ended : state.skip();
    }
    if (next === undefined || this.blocks.depthChange(token) >= 0) return next;
    // Some statements go on after their block, as `do` does with its condition.
    const isWhole = next.prefix.accepts(";") || next.prefix.accepts(token.type);
    return isWhole ? next : (next.after(errorToken([], token.span), next.index) ?? next);
  }

  #fits({ prefix, index }: ParseState): boolean {
    return index < this.tokens.length && prefix.accepts(this.tokens[index].type);
  }

  /** With a `;` supplied after an error token, unless the parse goes on only without one. */
  #ended(state: ParseState): ParseState {
    const { prefix, index } = state;
    if (prefix.last === undefined || prefix.results().length > 0) return state;
    const ended = state.after(suppliedToken(";", prefix.last), index);
    return ended !== undefined && (this.#fits(ended) || !this.#fits(state)) ? ended : state;
  }

  /** Whether the tokens from the state up to `limit` parse, as the rest of this item and as further ones. */
  #reaches(start: ParseState, limit: number): boolean {
    const end = Math.min(limit, this.tokens.length);
    for (let state = start; ; ) {
      const stop = this.advance(state, end);
      if (stop.index >= limit) return true;
      const isStuck = stop.prefix.last === undefined || stop.prefix.results().length === 0;
      if (isStuck || stop.index === this.tokens.length) return !isStuck;
      state = this.nextItem(stop.index);
    }
  }

  /** Whether the parse gets through the line of the token at `index`. */
  #passesLine(state: ParseState, index: number): boolean {
    return this.#reaches(state, nextLine(this.tokens, index, Math.min(index + LONGEST_TRIAL, this.tokens.length)));
  }

  /** A statement that only seemed to end, on the line of the failure, is part of the mistake. */
  #checkpointsToTry(stop: ParseState): ParseState[] {
    const { tokens } = this;
    const checkpoints: ParseState[] = [];
    for (const checkpoint of stop.checkpoints()) if (checkpoints.push(checkpoint) === MOST_CHECKPOINTS_TRIED) break;
    const { index } = stop;
    if (index === tokens.length || startsLine(tokens, index) || checkpoints.length < 2) return checkpoints;
    const isFirst = checkpoints[0].index === index && tokens[index - 1].type === ";" && tokens[index].type !== INVALID;
    return isFirst && checkpoints[1].index >= lineStart(tokens, index)
      ? [checkpoints[1], checkpoints[0], ...checkpoints.slice(2)]
      : checkpoints;
  }

  /** Goes on as if a forgotten `;` or `then` were there. */
  #supply(stop: ParseState, { missing }: Symptoms): ParseState | undefined {
    const { tokens, blocks } = this;
    const { prefix, index } = stop;
    const [last, found] = [prefix.last, tokens.at(index)];
    if (last === undefined) return undefined;
    const token = suppliedToken(missing ?? ";", last);
    const isWanted = missing !== undefined || (last.isSupplied === true && blocks.depthChange(last) < 0);
    const isSafe = token.type === ";" || (blocks.startsBody(token) && blocks.depthChange(token) === 0);
    const next = isWanted && isSafe ? stop.after(token, index) : undefined;
    if (next === undefined || (token.type === ";" && !last.isSupplied && !separatesStatements(tokens, index, blocks))) {
      return undefined;
    }
    const isAtBreak = found === undefined || startsLine(tokens, index) || blocks.depthChange(found) < 0;
    return (isAtBreak ? this.#reaches(next, index + 1) : this.#passesLine(next, index)) ? next : undefined;
  }

  /** Where indentation could not tell, a supplied closer stands too late. The failure shows where it belongs. */
  #closeBlock(checkpoint: ParseState, failure: number): ParseState | undefined {
    const { tokens, blocks } = this;
    const closer = blocks.endOfBlock(tokens, checkpoint.index);
    const isMovable = closer > failure + 1 && tokens[closer]?.isSupplied && isErrorToken(tokens[closer - 1]);
    if (!isMovable || checkpoint.index === 0 || !startsLine(tokens, checkpoint.index)) return undefined;
    const span = spanAfter(tokens[checkpoint.index - 1].span);
    const original = tokens.splice(closer - 1, 2);
    const moved = original.map((token) => ({ ...token, span, isCut: false }));
    tokens.splice(checkpoint.index, 0, ...moved);
    if (this.#passesLine(checkpoint, failure + moved.length)) return checkpoint;
    tokens.splice(checkpoint.index, moved.length);
    tokens.splice(closer - 1, 0, ...original);
    return undefined;
  }

  /** A head that starts with no known word may be anything's, so its body is kept only if it all parses. */
  #skipHead(checkpoint: ParseState, damage: Damage, symptoms: Symptoms): ParseState | undefined {
    const body = checkpoint.prefix.accepts(BROKEN_HEAD) ? startOfBody(damage) : undefined;
    const next = body === undefined ? undefined : this.#afterError(checkpoint, body, BROKEN_HEAD, symptoms);
    if (next === undefined) return undefined;
    const end = checkpoint.prefix.accepts(ERROR) ? this.blocks.endOfBlock(this.tokens, next.index + 1) : next.index;
    return this.#reaches(next, end + 1) ? next : undefined;
  }

  #skip(checkpoint: ParseState, damage: Damage, symptoms: Symptoms): ParseState | undefined {
    if (!checkpoint.prefix.accepts(ERROR) || this.tokens.length === 0) return undefined;
    return firstOf(pointsWorthTrying(damage), ({ index, isCertain }) => {
      const trial = this.#afterError(checkpoint, index, ERROR, symptoms);
      const next = trial && this.#ended(trial);
      if (next === undefined || (index === checkpoint.index && checkpoint.prefix.last === undefined)) return undefined;
      const goesOn = isCertain
        ? this.#reaches(next, index + 1)
        : this.#passesLine(next, Math.max(index, damage.failure));
      return goesOn ? next : undefined;
    });
  }

  #afterError(checkpoint: ParseState, end: number, type: string, { lacksName }: Symptoms): ParseState | undefined {
    const { tokens } = this;
    const skipped = tokens.slice(checkpoint.index, end);
    const isCut = skipped.some((token) => isErrorToken(token) && token.isCut);
    const gap = spanAfter(tokens[Math.max(end - 1, 0)].span);
    const written = skipped.filter(({ isSupplied }) => !isSupplied);
    return checkpoint.after(errorToken(written, gap, { type, lacksName, isCut }), end);
  }
}
