/** The loads and stores of a batch: whole vectors where neighbouring rounds touch neighbouring bytes, else lane by lane. */

import { combine } from "../../../analysis/loops/induction.ts";
import { add, i32, load, sizeOfStorage, vector } from "../../../build/expressions.ts";
import { store } from "../../../build/statements.ts";
import { integerOf } from "../../../fold.ts";
import type { Access, Expression } from "../../../nodes.ts";
import { isFloat } from "../../../operators.ts";
import { countOf, type Parts, VECTOR_SIZE, type VectorEmitter } from "./emitter.ts";
import { laneOf } from "./widths.ts";

/** As in the four channels of a pixel. */
const WIDEST_SPREAD = 4;

export function isContiguous(access: Access, step: Expression): boolean {
  return Math.abs(Number(integerOf(step))) === sizeOfStorage(access.storage);
}

export class VectorMemory {
  /** With `descends`, the first round of a batch has the last lane, as suits a loop that goes down through memory. */
  constructor(
    private readonly emitter: VectorEmitter,
    readonly descends: boolean,
  ) {}

  /** The round of the batch that a lane stands for, and likewise the other way. */
  roundAt(place: number): number {
    return this.descends ? this.emitter.rounds - 1 - place : place;
  }

  /** `step` is what each round adds to the access's address. */
  load(access: Access, step: Expression): Parts {
    const { emitter } = this;
    const { storage, region } = access;
    const lane = laneOf(storage);
    if (isContiguous(access, step)) {
      const [address, offset] = this.#lowest(access, step);
      const parts = emitter.partsFor(lane, (part) =>
        emitter.hold(load("v128", address, offset + VECTOR_SIZE * part, region)),
      );
      return this.#goesAlong(step) ? parts : emitter.reversed(lane, parts);
    }
    const spread = Number(integerOf(step)) / sizeOfStorage(storage);
    if (
      !this.descends &&
      Number.isInteger(spread) &&
      spread > 1 &&
      spread <= Math.min(WIDEST_SPREAD, countOf(lane) / 2)
    )
      return emitter.partsFor(lane, (part) => this.#interleaved(access, spread, part));
    // An integer goes through a general register on its way to a lane.
    return emitter.partsFor(lane, (part) => {
      const scalar = (place: number): Expression =>
        load(storage, ...this.#inRound(access, step, this.roundAt(part * countOf(lane) + place)), region);
      let gathered = emitter.one("splat", lane, [scalar(0)]);
      for (let place = 1; place < countOf(lane); place++)
        gathered = emitter.hold(
          vector("replaceLane", lane, [gathered, scalar(place)], [place]),
          isFloat(lane) ? 1.5 : 3,
        );
      return gathered;
    });
  }

  store(access: Access, step: Expression, parts: Parts): void {
    const { emitter } = this;
    const { storage, region } = access;
    const lane = laneOf(storage);
    if (isContiguous(access, step)) {
      const [address, offset] = this.#lowest(access, step);
      for (const [part, value] of (this.#goesAlong(step) ? parts : emitter.reversed(lane, parts)).entries())
        emitter.output.push(store("v128", address, offset + VECTOR_SIZE * part, value, region));
      emitter.cost += emitter.weight * parts.length;
      return;
    }
    for (let round = 0; round < emitter.rounds; round++) {
      const place = this.roundAt(round);
      const value = vector("extractLane", lane, [parts[Math.floor(place / countOf(lane))]], [place % countOf(lane)]);
      emitter.output.push(
        store(storage, ...this.#inRound(access, step, round), emitter.hold(value, isFloat(lane) ? 2 : 3), region),
      );
    }
  }

  /** One part of an access that takes every `spread`th element: whole vectors are loaded, and the others dropped. */
  #interleaved({ storage, address, offset, region }: Access, spread: number, part: number): Expression {
    const { emitter } = this;
    const size = sizeOfStorage(storage);
    const sourceOf = (byte: number): number => spread * (byte - (byte % size)) + (byte % size);
    // The last vector ends with the last element, since what lies beyond that may not exist.
    const startOf = (piece: number): number =>
      Math.min(VECTOR_SIZE * piece, sourceOf(VECTOR_SIZE - 1) + 1 - VECTOR_SIZE);
    const loaded = (piece: number): Expression =>
      emitter.hold(load("v128", address, offset + VECTOR_SIZE * spread * part + startOf(piece), region), 2);
    let gathered = loaded(0);
    for (let piece = 1; piece < spread; piece++) {
      gathered = emitter.shuffle(gathered, loaded(piece), (byte) => {
        const source = sourceOf(byte);
        if (Math.floor(source / VECTOR_SIZE) === piece) return VECTOR_SIZE + source - startOf(piece);
        return piece === 1 ? source % VECTOR_SIZE : byte;
      });
    }
    return gathered;
  }

  #goesAlong(step: Expression): boolean {
    return Number(integerOf(step)) < 0 === this.descends;
  }

  #lowest(access: Access, step: Expression): [Expression, number] {
    return this.#inRound(access, step, Number(integerOf(step)) < 0 ? this.emitter.rounds - 1 : 0);
  }

  /** The address and offset of an access in a later round of the batch. */
  #inRound({ address, offset }: Access, step: Expression, round: number): [Expression, number] {
    const distance = combine("multiply", step, i32(round));
    const known = Number(integerOf(distance));
    if (known >= 0 && known < 2 ** 30) return [address, offset + known];
    // The offset is added first, so that the lower address cannot wrap round.
    return [this.emitter.hold(add(address, combine("add", distance, i32(offset))), known < 0 ? 0 : 1), 0];
  }
}
