/** Supernova's run-time errors. */

import { fail } from "../../../ir/build/statements.ts";
import { fault, hole } from "../../../ir/faults.ts";
import type { Expression, Site, Statement } from "../../../ir/nodes.ts";
import { DIVISION_BY_ZERO } from "../../shared/arithmetic.ts";

export function undefinedValue(site: Site, attribute: string): Statement {
  const message = {
    en: `the attribute \`${attribute}\` is read before it has been assigned`,
    pt: `o atributo \`${attribute}\` foi lido antes de receber um valor`,
  };
  return fail(fault("UNDEFINED_VALUE", message, site));
}

/** A method value has no `name`. */
export function missingResult(site: Site, name?: string): Statement {
  const message = {
    en: `the value of this call is used, but ${name ? `the \`${name}\`` : "the method"} that ran has no \`return\``,
    pt: `o valor desta chamada é usado, mas o ${name ? `\`${name}\`` : "método"} executado não tem \`return\``,
  };
  return fail(fault("UNDEFINED_VALUE", message, site));
}

export function inputEnded(site: Site): Statement {
  const message = {
    en: "`readInt` found the end of the input; test `endOfInput()` first",
    pt: "`readInt` encontrou o fim da entrada; teste antes `endOfInput()`",
  };
  return fail(fault("BAD_INPUT", message, site));
}

/** `found` is the address of the quoted word. */
export function malformedInput(site: Site, found: Expression): Statement {
  const message = {
    en: `\`readInt\` expected an integer, and found ${hole(0)}`,
    pt: `\`readInt\` esperava um inteiro, mas encontrou ${hole(0)}`,
  };
  return fail(fault("BAD_INPUT", message, site, [found]));
}

export function nullReference(site: Site, member: string): Statement {
  const message = {
    en: `cannot reach \`${member}\` through null`,
    pt: `não é possível acessar \`${member}\` por meio de null`,
  };
  return fail(fault("NULL_REFERENCE", message, site));
}

export function failedCast(site: Site, member: string): Statement {
  const message = {
    en: `cannot reach \`${member}\` through erro, the result of a cast that did not hold`,
    pt: `não é possível acessar \`${member}\` por meio de erro, o resultado de uma conversão que falhou`,
  };
  return fail(fault("FAILED_CAST", message, site));
}

export function divisionByZero(site: Site): Statement {
  return fail(fault("DIVISION_BY_ZERO", DIVISION_BY_ZERO, site));
}

export function integerOverflow(site: Site): Statement {
  const message = { en: "the result does not fit in 64 bits", pt: "o resultado não cabe em 64 bits" };
  return fail(fault("INTEGER_OVERFLOW", message, site));
}
