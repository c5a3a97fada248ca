/** What a running program says when it fails. */
import type { Text } from "../../../diagnostics/text.ts";

/** A broken contract, and whose fault that is. */
interface Blame {
  readonly message: Text;
  readonly note: Text;
}

export const faults = {
  nullPointer: { en: "this pointer is null", pt: "este ponteiro é nulo" },
  divisionByZero: { en: "division by zero", pt: "divisão por zero" },
  deadJump: {
    en: "`longjmp` to a function that is not running",
    pt: "`longjmp` para uma função que não está em execução",
  },
  noRoomOnStack: (request: string): Text => ({
    en: `the stack has no room for \`${request}\`: check the size, or use \`malloc\``,
    pt: `a pilha não tem espaço para \`${request}\`: confira o tamanho, ou use \`malloc\``,
  }),
  strayGoto: {
    en: "this `goto` is given something that is not the address of a label",
    pt: "este `goto` recebeu algo que não é o endereço de um rótulo",
  },
  deleted: { en: "deleted", pt: "destruído" },
  nonNull: { en: "non-null", pt: "não nulo" },
  deletedTwice: { en: "this object was already deleted", pt: "este objeto já foi destruído" },
  voidCall: (member: string, mayBeDead: boolean): Text => ({
    en: `\`${member}\` is used on a null reference${mayBeDead ? " or a deleted object" : ""}`,
    pt: `\`${member}\` é usado em uma referência nula${mayBeDead ? " ou em um objeto destruído" : ""}`,
  }),
  voidOperand: (operation: string): Text => ({
    en: `\`${operation}\` is given an object that does not exist`,
    pt: `\`${operation}\` recebeu um objeto que não existe`,
  }),
  failedGuard: (type: string): Text => ({
    en: `this reference is not to an object of class \`${type}\``,
    pt: `esta referência não é para um objeto da classe \`${type}\``,
  }),
  narrowedAttribute: (name: string): Text => ({
    en: `this object's class redefines \`${name}\` to a type that the value does not have`,
    pt: `a classe deste objeto redefine \`${name}\` para um tipo que o valor não tem`,
  }),
  noVariant: (name: string): Text => ({
    en: `the object is in no state for which \`${name}\` has a variant`,
    pt: `o objeto não está em nenhum estado para o qual \`${name}\` tenha uma variante`,
  }),
  deferred: (name: string): Text => ({
    en: `the deferred method \`${name}\` has no implementation for this object`,
    pt: `o método postergado \`${name}\` não tem implementação para este objeto`,
  }),
  check: (code: number, condition: string): Text => ({
    en: `check ${code} failed: ${condition}`,
    pt: `o check ${code} falhou: ${condition}`,
  }),
  precondition: (routine: string, condition: string): Blame => ({
    message: {
      en: `the precondition of \`${routine}\` is false: ${condition}`,
      pt: `a pré-condição de \`${routine}\` é falsa: ${condition}`,
    },
    note: {
      en: "the fault is the caller's: it must make a precondition true before the call",
      pt: "a falha é de quem chamou: cabe a ele garantir a pré-condição antes da chamada",
    },
  }),
  postcondition: (routine: string, condition: string): Blame => ({
    message: {
      en: `the postcondition of \`${routine}\` is false: ${condition}`,
      pt: `a pós-condição de \`${routine}\` é falsa: ${condition}`,
    },
    note: {
      en: `the fault is the routine's: \`${routine}\` did not keep its promise`,
      pt: `a falha é da rotina: \`${routine}\` não cumpriu o que promete`,
    },
  }),
  invariant: (owner: string, condition: string, moment: "entry" | "exit"): Blame => ({
    message: {
      en: `the invariant of \`${owner}\` is false: ${condition}`,
      pt: `o invariante de \`${owner}\` é falso: ${condition}`,
    },
    note:
      moment === "entry"
        ? {
            en: "the fault is that of the code that ran before: the object was already inconsistent when it was called",
            pt: "a falha é do código executado antes: o objeto já estava inconsistente quando foi chamado",
          }
        : {
            en: "the fault is the routine's: it left the object inconsistent",
            pt: "a falha é da rotina: ela deixou o objeto inconsistente",
          },
  }),
};
