/** Reads the command line with commander, and words its complaints in the user's language. */
import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import type { Message } from "../diagnostics/catalogue.ts";
import { withSuggestion } from "../diagnostics/suggest.ts";
import type { Locale } from "../diagnostics/text.ts";
import { usesColour } from "../host/node/terminal.ts";
import { COMMANDS } from "./commands.ts";
import { Refusal, STATUS } from "./failure.ts";
import { respell } from "./gcc-habits.ts";
import { addExamples, HELP, localiseHelp } from "./help.ts";
import { chooseLocale, splitWords } from "./locale.ts";
import { messages } from "./messages.ts";
import { OPTIONS, type OptionSpec } from "./options.ts";
import { print } from "./terminal.ts";

function optionOf({ flags, description, value, repeats }: OptionSpec, locale: Locale): Option {
  const option = new Option(flags, description[locale]);
  if (!option.required) return option;
  return option.argParser<unknown>((text, earlier) => {
    const name = option.long ?? option.short ?? flags;
    if (text === "") throw new Refusal(messages.missingValue(name));
    const read = value === undefined ? text : value.read(text);
    if (value !== undefined && read === undefined) throw new Refusal(messages.invalidValue(name, text, value.expected));
    return repeats ? (Array.isArray(earlier) ? earlier : []).concat(read) : read;
  });
}

function fullName(command: Command): string {
  return command.parent === null ? command.name() : `cruzeiro ${command.name()}`;
}

function unknownCommand(word: string): Message {
  if (word.includes(".")) return messages.missingCommand(word);
  const names = COMMANDS.map(({ name }) => name);
  return withSuggestion(messages.unknownCommand(word), word, names);
}

function unknownOption(command: Command, word: string): Message {
  const name = /^-[A-Z]/.test(word) ? word.slice(0, 2) : word.split("=")[0];
  const has = ({ options }: Command): boolean => options.some(({ long, short }) => name === long || name === short);
  if (has(command)) return messages.unwantedValue(name);
  const owners = (command.parent ?? command).commands.filter(has).map((owner) => owner.name());
  if (owners.length > 0) return messages.optionOfOthers(name, fullName(command), owners);
  const message =
    command.name() === "run" ? messages.unknownRunOption(word) : messages.unknownOption(word, fullName(command));
  const names = command.options.flatMap(({ long }) => long ?? []);
  return withSuggestion(message, name, names);
}

function complaintAbout(command: Command, error: CommanderError): Message | undefined {
  const name = fullName(command);
  const word = /'(.*)'/.exec(error.message)?.[1] ?? "";
  switch (error.code) {
    case "commander.unknownCommand":
      return unknownCommand(word);
    case "commander.unknownOption":
      return unknownOption(command, word);
    case "commander.optionMissingArgument":
      return messages.missingValue(word.replace(/ <.*/, ""));
    case "commander.missingArgument":
      return command.name() === "grade" ? messages.missingFolder() : messages.missingFile(name);
    case "commander.excessArguments":
      return messages.tooManyOperands(name);
    default:
      return undefined;
  }
}

/** Commander would end the process itself, with a message of its own. */
function takeOverExits(command: Command): Command {
  return command.exitOverride((error) => {
    const complaint = complaintAbout(command, error);
    throw complaint === undefined ? error : new Refusal(complaint);
  });
}

function rootCommand(locale: Locale): Command {
  const root = takeOverExits(new Command("cruzeiro"));
  root.configureOutput({
    writeOut: (text) => print("stdout", text),
    writeErr: (text) => print("stderr", text),
    outputError: () => {},
    getOutHasColors: () => usesColour("stdout"),
    getErrHasColors: () => usesColour("stderr"),
  });
  localiseHelp(root, locale);
  addExamples(
    root,
    COMMANDS.map(({ examples }) => examples[0]),
    locale,
  );
  return root
    .description(HELP.summary[locale])
    .version(manifest.version, "-V, --version", HELP.version[locale])
    .helpCommand("help [command]", HELP.help[locale])
    .addOption(optionOf(OPTIONS.locale, locale))
    .showSuggestionAfterError(false);
}

/** Gives the exit status, or throws a `Refusal`. */
export async function runCommandLine(words: readonly string[]): Promise<number> {
  const locale = chooseLocale(words);
  const { own, program: programArguments } = splitWords(words);
  const root = rootCommand(locale);
  let status: number = STATUS.success;
  for (const { name, operands, description, options, examples, load } of COMMANDS) {
    const command = takeOverExits(root.command(name)).description(description[locale]);
    if (operands !== undefined) command.arguments(operands);
    for (const option of [...options, OPTIONS.locale]) command.addOption(optionOf(option, locale));
    addExamples(command, examples, locale);
    command.action(async () => {
      const { perform } = await load();
      status = await perform({ operands: command.args, programArguments, flags: command.opts(), locale });
    });
  }
  try {
    // Commander answers `help` on an unknown command with the overview, and no word of what was wrong.
    const isHelpOnCommand = own[0] === "help" && /^\w/.test(own[1] ?? "") && own[1] !== "help";
    if (isHelpOnCommand && !COMMANDS.some(({ name }) => name === own[1])) throw new Refusal(unknownCommand(own[1]));
    await root.parseAsync(respell(own, Object.values(OPTIONS)), { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? STATUS.success : STATUS.usage;
  }
}
