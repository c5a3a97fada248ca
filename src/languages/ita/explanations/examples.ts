/** Whole programs around the few lines that an explanation is about. */
import type { Explanation } from "../../../diagnostics/catalogue.ts";

export const MAIN = "int main(void) { return 0; }\n";

export function mainWith(body: string): string {
  return `int main(void) {\n${body.replace(/^/gm, "    ")}\n}\n`;
}

/** `wrong` and `mended` are whole programs. */
export function wholeProgram(en: string, pt: string, wrong: string, mended: string): Explanation {
  return { text: { en, pt }, wrong: `${wrong}\n`, mended: `${mended}\n` };
}

/** `wrong` and `mended` are the lines before an empty `main`. */
export function beforeMain(en: string, pt: string, wrong: string, mended: string): Explanation {
  return { text: { en, pt }, wrong: `${wrong}\n${MAIN}`, mended: `${mended}\n${MAIN}`.trimStart() };
}

/** `wrong` and `mended` are the body of `main`. */
export function insideMain(en: string, pt: string, wrong: string, mended: string): Explanation {
  return { text: { en, pt }, wrong: mainWith(wrong), mended: mainWith(mended) };
}

/** Puts the same lines before both programs. */
export function after(lines: string, { text, wrong, mended }: Explanation): Explanation {
  return { text, wrong: `${lines}\n${wrong}`, mended: `${lines}\n${mended}` };
}

export function inC({ text, wrong, mended }: Explanation): Explanation {
  return { text, wrong: { "main.c": `${wrong}` }, mended: { "main.c": `${mended}` } };
}
