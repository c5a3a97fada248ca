/** The macros by which gcc describes its target, with our sizes. There are hundreds, so each is read only if named. */

import { SourceFile } from "../../../source/file.ts";
import { tokenize } from "../syntax/lexer.ts";
import type { Macro } from "./macros.ts";
import { BUILT_IN } from "./predefined.ts";

interface IntegerShape {
  readonly type: string;
  readonly bits: number;
  readonly suffix: string;
}

type Definition = readonly [name: string, body: string];

const SIGNED: Readonly<Record<number, string>> = { 8: "signed char", 16: "short int", 32: "int", 64: "long int" };

function signed(bits: number): IntegerShape {
  return { type: SIGNED[bits], bits, suffix: bits === 64 ? "L" : "" };
}

function unsigned(bits: number): IntegerShape {
  const type = bits === 8 ? "unsigned char" : SIGNED[bits].replace("int", "unsigned int");
  return { type, bits, suffix: (bits >= 32 ? "U" : "") + signed(bits).suffix };
}

function limitsOf(name: string, { type, bits, suffix }: IntegerShape): Definition[] {
  const greatest = `0x${type.includes("unsigned") ? "f" : "7"}${"f".repeat(bits / 4 - 1)}${suffix}`;
  return [
    [`__${name}_MAX__`, greatest],
    [`__${name}_WIDTH__`, `${bits}`],
  ];
}

function typeAndLimitsOf(name: string, shape: IntegerShape): Definition[] {
  return [[`__${name}_TYPE__`, shape.type], ...limitsOf(name, shape)];
}

/** A signed type of `stdint.h`, and its unsigned twin. */
function pairOf(name: string, bits: number): Definition[] {
  return [...typeAndLimitsOf(name, signed(bits)), ...typeAndLimitsOf(`U${name}`, unsigned(bits))];
}

/** The macros that give a constant the type of such a pair. */
function constantsOf(name: string, bits: number): Definition[] {
  const body = ({ suffix }: IntegerShape): string => (suffix === "" ? "c" : `c ## ${suffix}`);
  return [
    [`__${name}_C`, body(signed(bits))],
    [`__U${name}_C`, body(unsigned(bits))],
  ];
}

/** What each floating macro is for `float`, and for `double`. */
const FLOATING: Readonly<Record<string, readonly [string, string]>> = {
  MANT_DIG: ["24", "53"],
  DIG: ["6", "15"],
  DECIMAL_DIG: ["9", "17"],
  MIN_EXP: ["(-125)", "(-1021)"],
  MAX_EXP: ["128", "1024"],
  MIN_10_EXP: ["(-37)", "(-307)"],
  MAX_10_EXP: ["38", "308"],
  MIN: ["0x1p-126F", "0x1p-1022"],
  MAX: ["0x1.fffffep127F", "0x1.fffffffffffffp1023"],
  NORM_MAX: ["__FLT_MAX__", "__DBL_MAX__"],
  EPSILON: ["0x1p-23F", "0x1p-52"],
  DENORM_MIN: ["0x1p-149F", "0x1p-1074"],
  HAS_DENORM: ["1", "1"],
  HAS_INFINITY: ["1", "1"],
  HAS_QUIET_NAN: ["1", "1"],
};

const SIZES = {
  ...{ SHORT: 2, INT: 4, LONG: 8, LONG_LONG: 8, FLOAT: 4, DOUBLE: 8, LONG_DOUBLE: 8 },
  ...{ POINTER: 4, SIZE_T: 4, PTRDIFF_T: 4, WCHAR_T: 4, WINT_T: 4 },
};

const OTHERS = {
  __CHAR_BIT__: "8",
  __BIGGEST_ALIGNMENT__: "8",
  __ORDER_LITTLE_ENDIAN__: "1234",
  __ORDER_BIG_ENDIAN__: "4321",
  __ORDER_PDP_ENDIAN__: "3412",
  __BYTE_ORDER__: "__ORDER_LITTLE_ENDIAN__",
  __FLOAT_WORD_ORDER__: "__ORDER_LITTLE_ENDIAN__",
  __FLT_RADIX__: "2",
  __FLT_EVAL_METHOD__: "0",
  __DECIMAL_DIG__: "17",
  __FINITE_MATH_ONLY__: "0",
  __CHAR16_TYPE__: unsigned(16).type,
  __CHAR32_TYPE__: unsigned(32).type,
  __WCHAR_MIN__: "(-__WCHAR_MAX__ - 1)",
  __WINT_MIN__: "0U",
  __SIG_ATOMIC_MIN__: "(-__SIG_ATOMIC_MAX__ - 1)",
  __STDC_NO_THREADS__: "1",
  __STDC_NO_ATOMICS__: "1",
  __STDC_UTF_16__: "1",
  __STDC_UTF_32__: "1",
  __USER_LABEL_PREFIX__: "",
  __PRETTY_FUNCTION__: "__func__",
  __TIMESTAMP__: '"Thu Jan  1 00:00:00 1970"',
  __VERSION__: '"Cruzeiro"',
};

const BODIES: ReadonlyMap<string, string> = new Map([
  ...[8, 16, 32, 64].flatMap((bits) => [
    ...pairOf(`INT${bits}`, bits),
    ...pairOf(`INT_LEAST${bits}`, bits),
    ...pairOf(`INT_FAST${bits}`, bits === 8 ? 8 : 64),
    ...constantsOf(`INT${bits}`, bits),
  ]),
  ...pairOf("INTMAX", 64),
  ...constantsOf("INTMAX", 64),
  ...pairOf("INTPTR", 32),
  ...["PTRDIFF", "WCHAR", "SIG_ATOMIC"].flatMap((name) => typeAndLimitsOf(name, signed(32))),
  ...["SIZE", "WINT"].flatMap((name) => typeAndLimitsOf(name, unsigned(32))),
  ...Object.entries({ SCHAR: 8, SHRT: 16, INT: 32, LONG: 64 }).flatMap(([name, bits]) => limitsOf(name, signed(bits))),
  ...limitsOf("LONG_LONG", { ...signed(64), suffix: "LL" }),
  ...Object.entries(SIZES).map(([name, size]): Definition => [`__SIZEOF_${name}__`, `${size}`]),
  ...Object.entries(FLOATING).flatMap(([name, [single, double]]): Definition[] => [
    [`__FLT_${name}__`, single],
    [`__DBL_${name}__`, double],
    [`__LDBL_${name}__`, double],
  ]),
  ...Object.entries(OTHERS),
]);

export function targetMacro(name: string): Macro | undefined {
  const text = BODIES.get(name);
  if (text === undefined) return undefined;
  const [{ span }, ...body] = tokenize(new SourceFile(BUILT_IN, `${name} ${text}`));
  return { name, span, parameters: name.endsWith("_C") ? ["c"] : undefined, isVariadic: false, body };
}
