/** The diagnostics that every language has. Where the advice differs, the language gives it. */
import { catalogue, type Help, type Wording } from "../../diagnostics/catalogue.ts";
import { alternatives, type Text, verbatim } from "../../diagnostics/text.ts";

const ENDLESS_LOOP: Text = { en: "endless loop", pt: "laço sem fim" };

function reservedWord(word: string, help?: Help): Wording {
  return {
    en: `\`${word}\` is a reserved word, so it cannot be a name`,
    pt: `\`${word}\` é uma palavra reservada e não pode ser um nome`,
    help: help ?? { en: `choose another name, such as \`my_${word}\``, pt: `escolha outro nome, como \`meu_${word}\`` },
  };
}

export const commonMessages = catalogue({
  unusedVariable: (
    name: string,
    help: Help = { en: "use it, or remove its declaration", pt: "use-a ou remova sua declaração" },
  ) => ({
    en: `the variable \`${name}\` is never used`,
    pt: `a variável \`${name}\` nunca é usada`,
    help,
  }),
  /** `jumps` are the keywords after which control does not go on. */
  unreachableCode: (jumps: readonly string[], hasLoops = true) => {
    const causes = alternatives([...jumps.map((jump) => verbatim(`\`${jump}\``)), ...(hasLoops ? [ENDLESS_LOOP] : [])]);
    return {
      en: "this code can never run",
      pt: "este código nunca será executado",
      help: {
        en: `remove it, or move it before the ${causes.en} above`,
        pt: `remova-o, ou mova-o para antes do ${causes.pt} acima`,
      },
    };
  },
  integerTooLarge: (help: Help) => ({
    en: "this integer does not fit in 64 bits",
    pt: "este inteiro não cabe em 64 bits",
    help,
  }),
  reservedWord,
  /** The code that LL has always given to `reservedWord`. */
  keywordAsName: reservedWord,
});

/** For `integerTooLarge`, in a language whose floating-point type is called `type`. */
export function makeFloating(type: string): Help {
  return {
    en: `add \`.0\` to make it a \`${type}\``,
    pt: `acrescente \`.0\` para torná-lo um \`${type}\``,
    edits: [{ at: "end", text: ".0" }],
  };
}
