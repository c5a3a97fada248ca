/** Reports a name that nothing declares, with the likeliest reason. */

import type { Edit, Help, Message } from "../../../diagnostics/catalogue.ts";
import type { Note } from "../../../diagnostics/diagnostic.ts";
import { closestWord, didYouMean, withSuggestion } from "../../../diagnostics/suggest.ts";
import { encloses, type Span } from "../../../source/span.ts";
import { applying, withEdits } from "../../shared/edits.ts";
import { addInclude, wordIn } from "../messages/fixes.ts";
import { hints, messages, notes } from "../messages/index.ts";
import { hints as syntaxHints } from "../messages/mistakes.ts";
import { useStandardClass } from "../messages/standard-classes.ts";
import { isEverydayHeader } from "../preprocessor/files.ts";
import { libraryHeaderOf } from "../preprocessor/header-index.ts";
import { absentFunction, standardClassFor } from "../preprocessor/unavailable.ts";
import type * as ast from "../syntax/ast.ts";
import { clauseMeantBy, ITA_WORDS } from "../syntax/vocabulary.ts";
import { type Checker, invalid } from "./checker.ts";
import { lineageOf } from "./entities.ts";
import { isLibraryFunction, libraryLookalikes, type Wanted } from "./library-suggestions.ts";
import { inclusionsOf } from "./names.ts";
import type { Expression } from "./tree.ts";

type Report = [Message, ...Note[]];

/** A search for the reason takes a pass over all the names, and only the first errors are shown. */
const MOST_SEARCHES = 40;

const TYPE_WORDS = ["void", "char", "short", "int", "long", "float", "double", "unsigned", "struct", "const", "return"];

/** What other languages' words are here. */
const TRANSLATIONS: ReadonlyMap<string, string> = new Map([
  ["null", "NULL"],
  ["nullptr", "NULL"],
  ["nil", "NULL"],
  ["None", "NULL"],
  ["NUL", "NULL"],
  ["print", "printf"],
  ["println", "printf"],
  ["cout", "printf"],
  ["cin", "scanf"],
  ["boolean", "bool"],
  ["integer", "int"],
  ["real", "double"],
]);

/** The same for Ita's own words, from Eiffel, Java and C++. */
const ITA_TRANSLATIONS: ReadonlyMap<string, string> = new Map([
  ["this", "self"],
  ["Current", "self"],
  ["Result", "result"],
  ["old", "initial"],
  ["Old", "initial"],
  ["Void", "NULL"],
  ["Precursor", "super"],
  ["POSTCONDITION", "POSCONDITION"],
]);

/** Reports a variable once for each scope, and a type or a missing header once for each unit. */
export function reportUndeclared(checker: Checker, name: ast.Name, wanted: Wanted = "value"): Expression {
  const { text, span } = name;
  if (checker.mayBeSkipped(text) || isLostFromHeader(checker, text)) return invalid(span);
  if (checker.isIta && isMisread(checker, name)) return invalid(span);
  const cause = headerThatHelps(checker, name) ?? (wanted === "type" ? text : undefined);
  if (checker.reportedCauses.has(cause ?? text)) return invalid(span);
  if (cause !== undefined) checker.reportedCauses.add(cause);
  if (wanted !== "type" && checker.class?.hasUnknownAncestor) return invalid(span);
  const plain = wanted === "type" ? messages.unknownType(text) : messages.undeclaredName(text);
  const isShown = checker.session.diagnostics.errorCount < MOST_SEARCHES;
  const [message, ...places]: Report = isShown ? explain(checker, name, wanted, plain) : [plain];
  const edits = message.help?.edits;
  const respells = message.code === plain.code && !edits?.some((edit) => edit.text.startsWith("#include"));
  const respelling = edits && respells ? [...edits] : undefined;
  if (!checker.atFileScope) checker.names.declare(text, span, { kind: "unknown", respelling });
  return checker.error(span, withEdits(message, respelling), ...places);
}

/** In Ita, only after a syntax error can a reserved word or a macro of the library come as far as the checker. */
function isMisread({ session }: Checker, { text, span }: ast.Name): boolean {
  return session.skipped.hasErrorsIn(span.file) && (ITA_WORDS.has(text) || libraryHeaderOf(text) !== undefined);
}

/** A macro may give its argument several times. */
export function respellAt(respelling: Edit[] | undefined, span: Span): void {
  const isKnown = ({ at }: Edit): boolean => typeof at === "object" && encloses(at, span);
  if (respelling && span.macro === undefined && !respelling.some(isKnown))
    respelling.push({ ...respelling[0], at: span });
}

/** A syntax error in another unit may have kept a declaration out of its header. */
function isLostFromHeader(checker: Checker, name: string): boolean {
  const { skipped } = checker.session;
  return inclusionsOf(checker).some(
    ({ checker: { unit, names } }) => skipped.hasErrorsIn(unit.file) && (skipped.isCut || names.find(name)),
  );
}

/** `int sum(int a, b)`: a lone unknown name among the parameters, which is then taken for one of them. */
export function reportUntypedParameter(checker: Checker, { text, span }: ast.Name): Expression {
  if (checker.mayBeSkipped(text)) return invalid(span);
  checker.reportedCauses.add(text);
  const message = { ...messages.unknownType(text), help: hints.typeOfEachParameter(text) };
  return checker.error(span, withSuggestion(message, text, visibleNames(checker, text, "type")));
}

/** A function that is not called may be passed to another; anywhere else, `time` or `index` was meant as a variable. */
function headerThatHelps(checker: Checker, { text, span }: ast.Name): string | undefined {
  const header = checker.isIta ? undefined : libraryHeaderOf(text);
  if (header === undefined || !isLibraryFunction(text) || span.macro !== undefined) return header;
  const rest = span.file.text.slice(span.end).trimStart();
  return rest.startsWith("(") || (isEverydayHeader(header) && /^[,);}]/.test(rest)) ? header : undefined;
}

function explain(checker: Checker, name: ast.Name, wanted: Wanted, plain: Message): Report {
  const { text } = name;
  for (const { checker: owner } of inclusionsOf(checker)) {
    const declared = owner.names.find(text)?.span;
    if (declared && !owner.unit.isStandard)
      return [messages.privateToUnit(text, owner.unit.file.path), notes.declaredHere(text, declared)];
  }
  const header = headerThatHelps(checker, name);
  if (header !== undefined) return [withEdits(messages.missingInclude(text, header), addInclude(name.span, header))];
  const later = declaredLater(checker, text);
  if (later !== undefined) {
    return [{ ...plain, help: hints.declareEarlier(text, later.kind) }, notes.declaredLater(text, later.span)];
  }
  const { item } = checker;
  if (wanted === "type" && item?.kind === "declaration" && namesOf(item).some((name) => name?.text === text)) {
    if (item.specifiers.storage === "typedef") return [{ ...plain, help: hints.useOwnTag(text) }];
  }
  const absent = typeof wanted === "number" ? absentFunction(text) : undefined;
  if (absent !== undefined) return [absent];
  const help = checker.isIta ? adviceForIta(checker, name, wanted) : undefined;
  if (help !== undefined) return [{ ...plain, help }];
  if (!checker.isIta && wanted === "type" && text.toLowerCase() === "string")
    return [{ ...plain, help: hints.stringsAreArrays }];
  const translation = TRANSLATIONS.get(text) ?? (checker.isIta ? ITA_TRANSLATIONS.get(text) : undefined);
  const at = wordIn(name.span, text);
  if (translation !== undefined) {
    // More than the word changes in `cout << x`.
    const { edits, ...advice } = didYouMean(translation, at);
    return [withEdits({ ...plain, help: advice }, text !== "cout" && text !== "cin" && edits)];
  }
  const owner = checker.session.program.classes.find(
    ({ members, unit }) => wanted !== "type" && !unit.isStandard && members.has(text),
  );
  const otherwise = owner === undefined ? plain.help : hints.useAnObject(text, owner.name);
  return [withSuggestion({ ...plain, help: otherwise }, text, visibleNames(checker, text, wanted), at)];
}

/** For what other languages with objects have taught, unless the name is only a slip for one of the program's. */
function adviceForIta(checker: Checker, { text, span }: ast.Name, wanted: Wanted): Help | undefined {
  if (closestWord(text, visibleNames(checker, text, wanted)) !== undefined) return undefined;
  const clause = wanted === "value" ? undefined : clauseMeantBy(text);
  if (clause !== undefined) return syntaxHints.clauseInBody(clause);
  if (wanted !== "type") return undefined;
  const meant = standardClassFor(text);
  if (meant === undefined) return undefined;
  const help = useStandardClass(meant, text);
  return meant === text ? applying(help, addInclude(span, `${meant}.ih`)) : help;
}

interface LaterDeclaration {
  readonly kind: "class" | "function" | "declaration";
  readonly span: Span;
}

function declaredLater({ items, item: current }: Checker, text: string): LaterDeclaration | undefined {
  for (const item of current === undefined ? [] : items.slice(items.indexOf(current) + 1)) {
    if (item.kind !== "class" && item.kind !== "function" && item.kind !== "declaration") continue;
    const name = namesOf(item).find((declared) => declared?.text === text);
    if (name !== undefined) return { kind: item.kind, span: name.span };
  }
  return undefined;
}

function namesOf(item: ast.ClassDefinition | ast.FunctionDeclaration | ast.Declaration): (ast.Name | undefined)[] {
  if (item.kind === "class") return [item.name];
  if (item.kind === "declaration") return item.declarators.map(({ declarator }) => declarator.name);
  return item.declarator.owner === undefined ? [item.declarator.name] : [];
}

function* visibleNames(checker: Checker, text: string, wanted: Wanted): Generator<string> {
  if (wanted === "type") yield* TYPE_WORDS;
  for (const { names } of [checker, ...inclusionsOf(checker).map((inclusion) => inclusion.checker)]) {
    yield* names.names(({ kind }) => (wanted === "type" ? kind === "typedef" || kind === "class" : kind !== "unknown"));
  }
  for (const owner of wanted !== "type" && checker.class ? lineageOf(checker.class) : []) yield* owner.members.keys();
  yield* libraryLookalikes(text, wanted);
}
