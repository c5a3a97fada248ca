/** An expression may be as long as the compiler's stack allows. One that is longer is refused where it stands. */
import type { SourceFile } from "../../source/file.ts";
import { messages } from "../../source/messages.ts";
import type { Span } from "../../source/span.ts";
import type { FrontEnd, Request } from "../language.ts";

/** No stack is so small that less text than this could fill it. */
const SHORTEST_CULPRIT = 1000;

/** In every language, the text of an expression that is deep without brackets has none of these separators. */
const UNBROKEN = /[^;,{}]+/g;

/** The middle of the longest unbroken stretch of text. */
function longestExpression(files: Iterable<SourceFile>): Span | undefined {
  let [found, longest]: [Span | undefined, number] = [undefined, SHORTEST_CULPRIT];
  for (const file of files) {
    for (const { 0: stretch, index } of file.text.matchAll(UNBROKEN)) {
      if (stretch.length <= longest) continue;
      const start = index + (stretch.length >> 1);
      [found, longest] = [{ file, start, end: start + 1 }, stretch.length];
    }
  }
  return found;
}

function withinStack<Result>(work: (request: Request) => Result, request: Request): Result | undefined {
  const files = new Set(request.roots);
  const read = (path: string): SourceFile | undefined => {
    const file = request.read(path);
    if (file !== undefined) files.add(file);
    return file;
  };
  try {
    return work({ ...request, read });
  } catch (error) {
    const span = error instanceof RangeError && /stack/.test(error.message) ? longestExpression(files) : undefined;
    if (span === undefined) throw error;
    request.diagnostics.error(span, messages.programTooLarge());
    return undefined;
  }
}

export function refusingDeepExpressions({ parse, survey, check, ...rest }: FrontEnd): FrontEnd {
  return {
    ...rest,
    parse: (request) => withinStack(parse, request),
    survey: (request) => withinStack(survey, request),
    check: (request) => withinStack(check, request),
  };
}
