const SINGLE = { precision: 24, lowestExponent: -149 };
const DOUBLE = { precision: 53, lowestExponent: -1074 };
/** This far beyond the digits' own length, an exponent makes any number zero or infinite. */
const WIDEST_EXPONENT = 1200;

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

/**
 * The `float` or `double` nearest to `digits * base ** exponent`, with ties to even.
 * Rounding to a `double` and then to a `float` would be wrong for some literals.
 */
export function exactFloat(digits: bigint, base: bigint, exponent: number, isSingle: boolean): number {
  if (digits === 0n || exponent < -WIDEST_EXPONENT - bitLength(digits)) return 0;
  if (exponent > WIDEST_EXPONENT) return Number.POSITIVE_INFINITY;
  const { precision, lowestExponent } = isSingle ? SINGLE : DOUBLE;
  const power = base ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [digits, power] : [digits * power, 1n];
  const over = (unit: number): [bigint, bigint] =>
    unit < 0 ? [numerator << BigInt(-unit), denominator] : [numerator, denominator << BigInt(unit)];

  // The result is a whole number of 2 ** unit, with `precision` bits unless it is subnormal.
  let unit = Math.max(bitLength(numerator) - bitLength(denominator) - precision, lowestExponent);
  let [top, bottom] = over(unit);
  if (bitLength(top / bottom) > precision) [top, bottom] = over(++unit);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  const value = Number(roundsUp ? whole + 1n : whole) * 2 ** unit;
  return isSingle ? Math.fround(value) : value;
}
