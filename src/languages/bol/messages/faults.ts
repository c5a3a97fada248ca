/** BOL's run-time errors. */

import { fail } from "../../../ir/build/statements.ts";
import { fault, hole } from "../../../ir/faults.ts";
import type { Expression, Site, Statement } from "../../../ir/nodes.ts";
import { argumentCount } from "../../shared/advice.ts";
import { DIVISION_BY_ZERO } from "../../shared/arithmetic.ts";
import { className } from "../lower/objects.ts";

export function divisionByZero(site: Site): Statement {
  return fail(fault("DIVISION_BY_ZERO", DIVISION_BY_ZERO, site));
}

/** `operand` is the source text that gave the value. */
export function notAnObject(site: Site | undefined, operand: string, number: Expression): Statement {
  const message = {
    en: `\`${operand}\` is the integer ${hole(0)}, not an object`,
    pt: `\`${operand}\` é o inteiro ${hole(0)}, não um objeto`,
  };
  return fail(fault("NOT_AN_OBJECT", message, site, [number]));
}

export function notAnInteger(site: Site, operand: string, object: Expression): Statement {
  const message = {
    en: `\`${operand}\` is an object of class ${hole(0)}, not an integer`,
    pt: `\`${operand}\` é um objeto da classe ${hole(0)}, não um inteiro`,
  };
  return fail(fault("NOT_AN_INTEGER", message, site, [className(object)]));
}

export function noSuchAttribute(site: Site | undefined, name: string, object: Expression): Statement {
  const message = {
    en: `neither this object of class ${hole(0)} nor its prototypes have an attribute \`${name}\``,
    pt: `nem este objeto da classe ${hole(0)} nem seus protótipos têm o atributo \`${name}\``,
  };
  return fail(fault("NO_SUCH_ATTRIBUTE", message, site, [className(object)]));
}

export function noSuchMethod(site: Site | undefined, name: string, object: Expression): Statement {
  const message = {
    en: `neither this object of class ${hole(0)} nor its prototypes have a method \`${name}\``,
    pt: `nem este objeto da classe ${hole(0)} nem seus protótipos têm o método \`${name}\``,
  };
  return fail(fault("NO_SUCH_METHOD", message, site, [className(object)]));
}

export function wrongArity(site: Site, name: string, expected: number, given: number): Statement {
  const message = {
    en: `\`${name}\` takes ${argumentCount(expected).en}, but was given ${given}`,
    pt: `\`${name}\` recebe ${argumentCount(expected).pt}, mas foi chamado com ${given}`,
  };
  return fail(fault("WRONG_ARITY", message, site));
}

export function prototypeCycle(site: Site): Statement {
  const message = {
    en: "this would make an object one of its own prototypes",
    pt: "isto faria de um objeto um de seus próprios protótipos",
  };
  return fail(fault("PROTOTYPE_CYCLE", message, site));
}

export function lineOutOfRange(
  site: Site | undefined,
  method: string,
  position: bigint,
  length: Expression,
): Statement {
  const message = {
    en: `line ${position} is out of range: the length of \`${method}\` is ${hole(0)}`,
    pt: `a linha ${position} está fora do intervalo: o tamanho de \`${method}\` é ${hole(0)}`,
  };
  return fail(fault("LINE_OUT_OF_RANGE", message, site, [length]));
}

export function invalidLine(site: Site, method: string): Statement {
  const message = {
    en: `\`${method}\` reached this inserted text, which is not a valid line`,
    pt: `\`${method}\` chegou a este texto inserido, que não é uma linha válida`,
  };
  return fail(fault("BAD_LINE", message, site));
}

export function unpairedLines(site: Site, method: string): Statement {
  const message = {
    en: `after its edits, the \`if\`, \`else\` and \`end-if\` lines of \`${method}\` do not pair up`,
    pt: `depois das edições, as linhas \`if\`, \`else\` e \`end-if\` de \`${method}\` não formam pares`,
  };
  return fail(fault("BAD_LINE", message, site));
}
