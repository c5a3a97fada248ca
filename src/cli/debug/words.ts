/** What the terminal's debugger says. */
import type { Text } from "../../diagnostics/text.ts";

export const PROMPT = "(cruzeiro) ";

export const WORDS = {
  welcome: {
    en: "Type `start` to stop at the first line, `run` to run, or `help`.",
    pt: "Digite `start` para parar na primeira linha, `run` para executar, ou `help`.",
  },
  unknown: (word: string, guess: string | undefined): Text => ({
    en: `there is no command \`${word}\`; ${guess === undefined ? "try `help`" : `did you mean \`${guess}\`?`}`,
    pt: `não existe o comando \`${word}\`; ${guess === undefined ? "tente `help`" : `você quis dizer \`${guess}\`?`}`,
  }),
  usage: (form: string): Text => ({ en: `write \`${form}\``, pt: `escreva \`${form}\`` }),
  fixedArguments: {
    en: "`run` takes only `< FILE`; give the program's arguments after `--` on the command line",
    pt: "`run` só aceita `< ARQUIVO`; passe os argumentos do programa depois de `--` na linha de comando",
  },
  lateInput: {
    en: "the program has started, and keeps the input that it was given",
    pt: "o programa já começou, e mantém a entrada que recebeu",
  },
  noFile: (name: string): Text => ({
    en: `the program has no file \`${name}\``,
    pt: `o programa não tem o arquivo \`${name}\``,
  }),
  noRoutine: (name: string): Text => ({
    en: `the program calls no routine named \`${name}\``,
    pt: `o programa não chama nenhuma rotina de nome \`${name}\``,
  }),
  noNumber: (number: string): Text => ({ en: `nothing has the number ${number}`, pt: `nada tem o número ${number}` }),
  noCall: { en: "there is no such call", pt: "essa chamada não existe" },
  nothing: { en: "None.", pt: "Nada." },
  breakpoint: (number: number): Text => ({ en: `Breakpoint ${number}`, pt: `Ponto de parada ${number}` }),
  watch: (number: number): Text => ({ en: `Watchpoint ${number}`, pt: `Ponto de observação ${number}` }),
  at: (routine: string, place: string): Text => ({ en: `${routine} at ${place}`, pt: `${routine} em ${place}` }),
  position: (step: number, furthest: number): Text => ({
    en: `Step ${step}, of ${furthest} so far.`,
    pt: `Passo ${step}, de ${furthest} até agora.`,
  }),
  moreCalls: { en: "... and more calls", pt: "... e mais chamadas" },
  start: { en: "There is no earlier step.", pt: "Não há passo anterior." },
  paused: { en: "Paused.", pt: "Pausado." },
  badCondition: (problem: Text): Text => ({
    en: `Its condition fails: ${problem.en}`,
    pt: `A condição falha: ${problem.pt}`,
  }),
  willChange: (change: string): Text => ({
    en: `This statement changes ${change}`,
    pt: `Este comando altera ${change}`,
  }),
  raised: (failure: string): Text => ({ en: `Exception: ${failure}`, pt: `Exceção: ${failure}` }),
  failed: (failure: string): Text => ({
    en: `The program has failed: ${failure}\nYou can look at its variables, and go back.`,
    pt: `O programa falhou: ${failure}\nVocê pode ver as variáveis dele, e voltar.`,
  }),
  ended: (status: number): Text => ({
    en: `The program has ended with status ${status}. You can still go back.`,
    pt: `O programa terminou com o código ${status}. Você ainda pode voltar.`,
  }),
  repeats: {
    en: "An empty line repeats the last motion, and Ctrl-C pauses the program.",
    pt: "Uma linha vazia repete o último movimento, e Ctrl-C pausa o programa.",
  },
} as const;
