/** The extension's own files of data, made from the registry of languages. */
import type { Locale } from "../../diagnostics/text.ts";
import { LANGUAGES } from "../../languages/registry.ts";
import { configurationOf, grammarOf } from "./grammar.ts";
import { DEBUGGER_TYPE, RUN_COMMAND, USUAL_LAUNCH } from "./settings.ts";
import { WORDS } from "./words.ts";

/** Other tools have these too, so they are ours only when a setting says so. */
const CONTESTED_EXTENSIONS = [".c", ".h", ".ll"];

function setting(name: keyof typeof WORDS, schema: object): [string, object] {
  return [`cruzeiro.${name}`, { ...schema, markdownDescription: `%${name}%` }];
}

const STRINGS = { type: "array", items: { type: "string" }, default: [] };
const SWITCH = { type: "boolean", default: false };

const SETTINGS = Object.fromEntries([
  setting("useForC", SWITCH),
  setting("useForLL", SWITCH),
  setting("locale", { type: "string", enum: ["auto", "en", "pt"], default: "auto" }),
  setting("includeDirectories", STRINGS),
  setting("defines", { type: "object", additionalProperties: { type: "string" }, default: {} }),
  setting("checked", { ...SWITCH, default: true }),
  setting("runArguments", STRINGS),
  setting("simpleTerminal", SWITCH),
]);

const LAUNCH_PROPERTIES = {
  program: { type: ["string", "array"], items: { type: "string" }, markdownDescription: "%program%" },
  args: { ...STRINGS, markdownDescription: "%args%" },
  stdin: { type: "string", markdownDescription: "%stdin%" },
  cwd: { type: "string", markdownDescription: "%cwd%" },
  stopOnEntry: { ...SWITCH, markdownDescription: "%stopOnEntry%" },
};

function manifestOf(version: string, indentations: readonly number[]): object {
  const names = LANGUAGES.map(({ name }) => name);
  const when = `resourceLangId =~ /^(${names.join("|")})$/ || resourceLangId == c && config.cruzeiro.useForC`;
  return {
    name: "cruzeiro",
    displayName: "Cruzeiro",
    publisher: "cruzeiro",
    description: "%description%",
    version,
    engines: { vscode: "^1.91.0" },
    categories: ["Programming Languages", "Formatters", "Debuggers", "Education"],
    main: "./extension.cjs",
    activationEvents: ["onLanguage:c", "onStartupFinished", `onDebugResolve:${DEBUGGER_TYPE}`],
    capabilities: {
      untrustedWorkspaces: { supported: "limited", description: "%restricted%" },
      virtualWorkspaces: false,
    },
    contributes: {
      languages: LANGUAGES.map(({ name, title, extensions, headerExtensions = [] }) => ({
        id: name,
        aliases: [title],
        extensions: [...extensions, ...headerExtensions].filter((each) => !CONTESTED_EXTENSIONS.includes(each)),
        configuration: `./languages/${name}.configuration.json`,
      })),
      grammars: names.map((name) => ({
        language: name,
        scopeName: `source.${name}`,
        path: `./languages/${name}.grammar.json`,
      })),
      commands: [
        {
          command: RUN_COMMAND,
          title: "%run%",
          category: "Cruzeiro",
          icon: "$(play)",
          enablement: "isWorkspaceTrusted",
        },
      ],
      menus: { "editor/title/run": [{ command: RUN_COMMAND, when }], commandPalette: [{ command: RUN_COMMAND, when }] },
      keybindings: [{ command: RUN_COMMAND, key: "ctrl+f5", when }],
      breakpoints: [...names, "c"].map((language) => ({ language })),
      debuggers: [
        {
          type: DEBUGGER_TYPE,
          label: "Cruzeiro",
          languages: [...names, "c"],
          configurationAttributes: { launch: { properties: LAUNCH_PROPERTIES } },
          initialConfigurations: [USUAL_LAUNCH],
        },
      ],
      configuration: { title: "Cruzeiro", properties: SETTINGS },
      configurationDefaults: Object.fromEntries(
        names.map((name, index) => [
          `[${name}]`,
          {
            "editor.tabSize": indentations[index],
            "editor.semanticHighlighting.enabled": true,
            "files.autoGuessEncoding": true,
            "editor.acceptSuggestionOnEnter": "smart",
          },
        ]),
      ),
    },
  };
}

/** By path. Each is to be written as JSON. */
export async function dataFiles(version: string): Promise<Record<string, object>> {
  const notations = await Promise.all(LANGUAGES.map((language) => language.notation(language.extensions[0])));
  const wordsIn = (locale: Locale): object =>
    Object.fromEntries(Object.entries(WORDS).map(([key, text]) => [key, text[locale]]));
  const ofLanguages = LANGUAGES.flatMap(({ name }, index) => [
    [`languages/${name}.grammar.json`, grammarOf(name, notations[index])],
    [`languages/${name}.configuration.json`, configurationOf(notations[index])],
  ]);
  return {
    "package.json": manifestOf(
      version,
      notations.map(({ layout }) => layout.indentation),
    ),
    "package.nls.json": wordsIn("en"),
    "package.nls.pt-br.json": wordsIn("pt"),
    ...Object.fromEntries(ofLanguages),
  };
}
