import { catalogue } from "../diagnostics/catalogue.ts";

/** A character and its code point, or the code point alone if the character cannot be seen. */
function named(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (/[\p{C}\p{Z}]/u.test(character)) return code;
  return character < "\x7f" ? `\`${character}\`` : `\`${character}\` (${code})`;
}

const NO_CONDITIONAL = {
  en: "there is no `c ? a : b`; choose with `if`",
  pt: "não existe `c ? a : b`; escolha com `if`",
};

export const lexingMessages = catalogue({
  strayCharacter: (character: string) => ({
    en: `the character ${named(character)} has no meaning here`,
    pt: `o caractere ${named(character)} não tem significado aqui`,
    help: character === "?" ? NO_CONDITIONAL : { en: "remove it", pt: "remova-o" },
  }),
  pastedCharacter: (character: string, plain: string) => ({
    en: `${named(character)} is a typographic character, probably pasted from a document`,
    pt: `${named(character)} é um caractere tipográfico, provavelmente colado de um documento`,
    help: { en: `type \`${plain}\` in its place`, pt: `digite \`${plain}\` no lugar dele` },
  }),
  nonAsciiName: (name: string, plain: string | undefined) => ({
    en: `the name \`${name}\` has a letter that is not ASCII`,
    pt: `o nome \`${name}\` tem uma letra que não é ASCII`,
    help:
      plain === undefined
        ? { en: "use only the letters A to Z, digits and `_`", pt: "use apenas letras de A a Z, dígitos e `_`" }
        : { en: `write \`${plain}\` everywhere`, pt: `escreva \`${plain}\` em todos os lugares` },
  }),
  unclosedString: (mark: string) => ({
    en: "this quote is never closed",
    pt: "estas aspas nunca são fechadas",
    help: {
      en: `add the closing \`${mark}\` before the end of the line`,
      pt: `acrescente o \`${mark}\` de fechamento antes do fim da linha`,
    },
  }),
  unclosedComment: (closer = "*/") => ({
    en: "this comment is never closed",
    pt: "este comentário nunca é fechado",
    help: { en: `add \`${closer}\` where it ends`, pt: `acrescente \`${closer}\` onde ele termina` },
  }),
  unknownEscape: (pair: string, known: readonly string[]) => ({
    en: `unknown escape \`${pair}\``,
    pt: `sequência de escape desconhecida: \`${pair}\``,
    help: {
      en: `write \`\\\\\` for a backslash; the escapes are ${known.join(" ")}`,
      pt: `escreva \`\\\\\` para uma barra invertida; as sequências de escape são ${known.join(" ")}`,
    },
  }),
});
