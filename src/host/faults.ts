/** The run-time errors that a module cannot report itself. */
import type { Text } from "../diagnostics/text.ts";
import { STACK_OVERFLOW_MESSAGE } from "../ir/faults.ts";

/** Unwinds a program that has ended. Its stack trace tells which calls were running. */
export class ProgramExit extends Error {
  constructor(readonly status: number) {
    super(`exit status ${status}`);
  }
}

/** Unwinds a program that the host or the engine has found at fault. */
export class HostFault extends Error {
  constructor(
    readonly code: string,
    readonly text: Text,
  ) {
    super(text.en);
  }
}

export const faults = {
  stackOverflow: (): HostFault => new HostFault("STACK_OVERFLOW", STACK_OVERFLOW_MESSAGE),
  browserStack: (): HostFault =>
    new HostFault("STACK_OVERFLOW", {
      en: "the browser's stack is the limit: it holds only thousands of running calls, where `cruzeiro run` holds millions",
      pt: "a pilha do navegador é o limite: nela só cabem milhares de chamadas em andamento, e no `cruzeiro run` cabem milhões",
    }),
  printingTooDeep: (calls: number): HostFault =>
    new HostFault("STACK_OVERFLOW", {
      en: `over ${calls} calls are running, a page's limit for a program that prints so much: does a recursion never end?`,
      pt: `há mais de ${calls} chamadas em andamento, o limite em uma página para um programa que escreve tanto: alguma recursão não termina?`,
    }),
  badAddress: (): HostFault =>
    new HostFault("BAD_ADDRESS", {
      en: "access outside the program's memory",
      pt: "acesso fora da memória do programa",
    }),
  outOfMemory: (): HostFault =>
    new HostFault("OUT_OF_MEMORY", {
      en: "the program's data does not fit in the memory that it may use",
      pt: "os dados do programa não cabem na memória que ele pode usar",
    }),
  noAddresses: (): HostFault =>
    new HostFault("OUT_OF_MEMORY", {
      en: "the system refused to reserve the program's memory; is there a limit, as `ulimit -v` sets?",
      pt: "o sistema se recusou a reservar a memória do programa; existe algum limite, como o de `ulimit -v`?",
    }),
  badCall: (): HostFault =>
    new HostFault("BAD_CALL", {
      en: "call through a pointer that is not a function of this type",
      pt: "chamada por um ponteiro que não é uma função deste tipo",
    }),
  trap: (reason: string): HostFault =>
    new HostFault("TRAP", {
      en: `the engine stopped the program: ${reason}`,
      pt: `o motor interrompeu o programa: ${reason}`,
    }),
  timeout: (seconds: number): HostFault =>
    new HostFault("TIMEOUT", {
      en: `the program was still running after ${seconds} s`,
      pt: `o programa ainda estava em execução depois de ${seconds} s`,
    }),
  missingImport: (name: string): HostFault =>
    new HostFault("HOST_ERROR", {
      en: `the host did not supply the function \`${name}\``,
      pt: `o hospedeiro não forneceu a função \`${name}\``,
    }),
  missingExport: (name: string): HostFault =>
    new HostFault("HOST_ERROR", {
      en: `this module is a library, not a program: it has no \`${name}\``,
      pt: `este módulo é uma biblioteca, não um programa: ele não tem \`${name}\``,
    }),
  failedImport: (reason: string): HostFault =>
    new HostFault("HOST_ERROR", { en: `JavaScript failed: ${reason}`, pt: `o JavaScript falhou: ${reason}` }),
} as const;

/** The fault that an engine's own exception stands for. Engines differ in their words, and give no codes. */
export function faultOf(error: unknown): HostFault | undefined {
  if (error instanceof HostFault) return error;
  if (!(error instanceof Error)) return undefined;
  if (/call stack size|too much recursion/i.test(error.message)) return faults.stackOverflow();
  if (!(error instanceof WebAssembly.RuntimeError)) return undefined;
  // JavaScriptCore adds the JavaScript that made the call.
  const words = error.message.replace(/ \(evaluating .*/s, "");
  if (/signature|table|indirect|null function/i.test(words)) return faults.badCall();
  return /bounds/i.test(words) ? faults.badAddress() : faults.trap(words);
}

/** What a module says of itself may have been stripped, overwritten, or written by another compiler. It runs all the same. */
export function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whether the engine, or Node, has failed to get memory from the system. */
export function isOutOfMemory(error: unknown): boolean {
  return (
    error instanceof Error &&
    /out of memory|memory limit|(not |to )allocate|allocation failed|\bOOM\b|EAGAIN$/i.test(error.message)
  );
}

/** `faultOf`, for a program that has no instance yet. */
export function faultOfStart(error: unknown): HostFault | undefined {
  return faultOf(error) ?? (isOutOfMemory(error) ? faults.noAddresses() : undefined);
}
