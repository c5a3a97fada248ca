import type { Explanations } from "../../../diagnostics/catalogue.ts";

function program(statements: string): string {
  return `#include <stdio.h>\nint main(void) {\n  ${statements}\n  return 0;\n}\n`;
}

export const formatExplanations: Explanations = {
  "format-mismatch": {
    text: {
      en: "Each conversion of a format takes an argument of one type. Nothing converts an argument of another type, so its bytes are misread.",
      pt: "Cada conversão de um formato recebe um argumento de um tipo. Nada converte um argumento de outro tipo, e por isso seus bytes são mal lidos.",
    },
    wrong: program('printf("%d\\n", 2.5);'),
    mended: program('printf("%f\\n", 2.5);'),
  },
  "format-lacks-argument": {
    text: {
      en: "The format has more conversions than there are arguments after it.",
      pt: "O formato tem mais conversões do que há argumentos depois dele.",
    },
    wrong: program('printf("%d and %d\\n", 1);'),
    mended: program('printf("%d and %d\\n", 1, 2);'),
  },
  "format-ignores-argument": {
    text: {
      en: "An argument is used only where the format has a conversion for it.",
      pt: "Um argumento só é usado onde o formato tem uma conversão para ele.",
    },
    wrong: program('printf("total: ", 42);'),
    mended: program('printf("total: %d", 42);'),
  },
  "unknown-conversion": {
    text: {
      en: "In a format, `%` starts a conversion, which ends in a letter such as `d`, `f` or `s`. The sign itself is written `%%`.",
      pt: "Em um formato, `%` inicia uma conversão, que termina em uma letra como `d`, `f` ou `s`. O próprio sinal se escreve `%%`.",
    },
    wrong: program('printf("100%\\n");'),
    mended: program('printf("100%%\\n");'),
  },
};
