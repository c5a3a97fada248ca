/** A set of integers below a fixed limit, as JavaScript programs write one when `Set` is too slow. */
export class BitSet {
  constructor(limit) {
    this.words = new Int32Array((limit + 31) >>> 5);
  }

  has(member) {
    return (this.words[member >>> 5] & (1 << member)) !== 0;
  }

  add(member) {
    this.words[member >>> 5] |= 1 << member;
  }

  delete(member) {
    this.words[member >>> 5] &= ~(1 << member);
  }

  addRange(first, last) {
    let member = first;
    for (; member <= last && member % 32 !== 0; member++) this.add(member);
    for (; member + 31 <= last; member += 32) this.words[member >>> 5] = -1;
    for (; member <= last; member++) this.add(member);
  }

  assign({ words }) {
    this.words.set(words);
  }

  unite({ words }) {
    const own = this.words;
    for (let i = 0; i < own.length; i++) own[i] |= words[i];
  }

  subtract({ words }) {
    const own = this.words;
    for (let i = 0; i < own.length; i++) own[i] &= ~words[i];
  }

  equals({ words }) {
    const own = this.words;
    for (let i = 0; i < own.length; i++) if (own[i] !== words[i]) return false;
    return true;
  }
}
