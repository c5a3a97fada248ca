/** Headers and functions that programs written for other systems ask for, with why there is none here. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import { closestWord, didYouMean, editsBetween } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { applying } from "../../shared/edits.ts";
import { messages } from "../messages/preprocessor.ts";
import { includeStandardClass } from "../messages/standard-classes.ts";
import { isEverydayHeader, STANDARD_CLASSES, STANDARD_HEADERS, standardClassNamed } from "./files.ts";

interface Absence {
  /** Without `.h`. */
  readonly headers: RegExp;
  readonly functions?: RegExp;
  readonly reason: Text;
}

const ABSENCES: readonly Absence[] = [
  {
    headers: /^(sys\/(wait|ipc|shm|msg|sem|ptrace)|wait|spawn|mqueue|process)$/,
    functions:
      /^(v?fork|exec(l[ep]?|v[ep]?|vpe)|pipe2?|mkfifo|kill(pg)?|_?p(open|close)|wait(pid|id|[34])?|posix_spawnp?|shm(get|at|dt|ctl))$/,
    reason: {
      en: "a module is a single process, and cannot start, signal or wait for another",
      pt: "um módulo é um único processo, e não pode iniciar, sinalizar nem esperar outro",
    },
  },
  {
    headers: /^(sys\/(socket|un|epoll)|(netinet|arpa|net)\/\w+|netdb|ifaddrs|winsock2?|ws2tcpip)$/,
    functions:
      /^(socket(pair)?|bind|listen|accept|connect|send(to)?|recv(from)?|[gs]etsockopt|get(addrinfo|hostbyname))$/,
    reason: {
      en: "a module has no network, and so no sockets",
      pt: "um módulo não tem acesso à rede, e por isso não tem sockets",
    },
  },
  {
    headers: /^(pthread|threads|semaphore|stdatomic|sched|omp|mpi)$/,
    functions: /^((pthread|thrd|mtx|cnd|omp|__sync|__atomic)_\w+|sem_(init|open|wait|post|destroy)|CreateThread)$/,
    reason: {
      en: "a module runs on a single thread, so there are no threads, locks or atomics",
      pt: "um módulo executa em uma única thread, e por isso não há threads, travas nem operações atômicas",
    },
  },
  {
    headers: /^(iostream|iomanip|[fs]stream|vector|algorithm|bits\/stdc\+\+|c(stdio|stdlib|string|math|time))$/,
    reason: {
      en: "it belongs to C++; here input and output are `scanf` and `printf`, from `<stdio.h>`",
      pt: "ele é de C++; aqui, a entrada e a saída são `scanf` e `printf`, de `<stdio.h>`",
    },
  },
  {
    headers: /^(complex|tgmath)$/,
    reason: {
      en: "complex numbers (`_Complex`) are not supported: use a struct of two `double`s",
      pt: "não há suporte a números complexos (`_Complex`): use uma struct com dois `double`",
    },
  },
  {
    headers: /^(wchar|wctype|uchar)$/,
    reason: {
      en: "there are no functions for wide characters: keep text in `char` arrays, as UTF-8",
      pt: "não há funções para caracteres largos: guarde o texto em vetores de `char`, em UTF-8",
    },
  },
  {
    headers: /^(dos|bios|graphics|n?curses|dlfcn|poll|pwd|grp|syslog|(sys|linux)\/\w+)$/,
    functions: /^(alarm|setitimer|sig(suspend|wait)|m(un)?map|dlopen)$/,
    reason: {
      en: "it needs an operating system, and a module has only files and a clock: remove it, and the code that uses it",
      pt: "ele depende de um sistema operacional, e um módulo só tem arquivos e relógio: remova-o, com o código que o usa",
    },
  },
];

/** What C++, Java and Eiffel call them, in lower case. */
const CLASS_SYNONYMS: Readonly<Record<string, RegExp>> = {
  Array: /^(vector|array_?list|arrayed_list)$/,
  String: /^(str|string(builder|buffer))$/,
  List: /^(linked_?list|(array)?deque)$/,
  Map: /^((hash|tree|unordered)_?map|hash_?table|dict|dictionary)$/,
};

/** The standard class that someone who writes this name is likely to want. */
export function standardClassFor(written: string): string | undefined {
  return (
    standardClassNamed(written) ?? STANDARD_CLASSES.find((name) => CLASS_SYNONYMS[name]?.test(written.toLowerCase()))
  );
}

function stemOf(header: string): string {
  return header.replace(/[.,][a-z]?$/i, "");
}

function isSlip(written: string, meant: string): boolean {
  return Math.abs(written.length - meant.length) <= 1 && editsBetween(written, meant) <= 1;
}

/** `at` is the name alone. `isPlausible` tells whether a standard header with nearly that name could be what was meant. */
export function missingHeader(name: string, at: Span, isPlausible: (header: string) => boolean): Message {
  const message = messages.headerNotFound(name);
  const stem = stemOf(name).toLowerCase().replaceAll("\\", "/");
  const reason = ABSENCES.find(({ headers }) => headers.test(stem))?.reason;
  const near = STANDARD_HEADERS.filter((header) => isSlip(stem, stemOf(header)) && isPlausible(header));
  const meant = near.find(isEverydayHeader) ?? near.at(0);
  return { ...message, help: reason ?? (meant === undefined ? message.help : didYouMean(meant, at)) };
}

/** `written` is the name with its quotes or brackets. */
export function missingUnit(
  name: string,
  source: string,
  written: readonly { span: Span }[],
  isQuoted: boolean,
): Message {
  const message = messages.unitNotFound(name, source);
  const stem = name.slice(0, -".ih".length);
  const meant = isQuoted ? standardClassNamed(stem) : (standardClassFor(stem) ?? closestWord(stem, STANDARD_CLASSES));
  if (meant === undefined) return message;
  const at = joinSpans(written[0].span, written[written.length - 1].span);
  return { ...message, help: applying(includeStandardClass(meant, isQuoted), [{ at, text: `<${meant}.ih>` }]) };
}

/** The error for a function that nothing defines, if it is one that a module cannot have. */
export function absentFunction(name: string): Message | undefined {
  const reason = ABSENCES.find(({ functions }) => functions?.test(name))?.reason;
  return reason && messages.unavailableFunction(name, reason);
}
