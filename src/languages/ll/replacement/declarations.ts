/** Finds what stands behind each pseudofunction that System declares. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { entry } from "../../shared/maps.ts";
import { isOpaque, madeRoutine, type Pseudofunction, type Routine, standardAncestor } from "../check/entities.ts";
import type { Names } from "../check/names.ts";
import type { Linker } from "../host/linker.ts";
import { messages } from "../messages/replacement.ts";
import type * as ast from "../syntax/ast.ts";
import {
  HIDDEN_PSEUDOFUNCTIONS,
  PARAMETER_SORTS,
  REFERENCE_MAKERS,
  STANDARD_RESULTS,
  sortOf,
} from "./pseudofunctions.ts";

interface Surroundings {
  /** System's. */
  readonly names: Names;
  readonly linker: Linker;
  readonly diagnostics: Diagnostics;
}

/** How many parameters its implementation may have. JavaScript is given the last count. */
function aritiesOf({ name, parameters }: ast.Pseudofunction): number[] {
  if (name.text === "TypeTag") return [2, 3];
  if (REFERENCE_MAKERS.has(name.text)) return [1, 2];
  return [HIDDEN_PSEUDOFUNCTIONS.includes(name.text) ? 1 : parameters.length];
}

function inJavascript(syntax: ast.Pseudofunction, { names }: Surroundings): Pseudofunction {
  const { name, implementation } = syntax;
  const result = names.restriction(syntax.result);
  const parameters = Array.from({ length: Math.max(...aritiesOf(syntax)) }, (_, index) => `operand${index}`);
  const body = { kind: "implementation", text: `${implementation.text}();`, span: implementation.span } as const;
  const isOwn = result !== undefined && !result.type.module.isStandard && !result.type.isRoot;
  const makes = isOwn ? result.type : undefined;
  names.recording?.useUndeclared(implementation, "hostExport");
  const routine: Routine = { ...madeRoutine(names.module, name, parameters, { body }), result, makes };
  return { syntax, routine, result, isInLanguage: false };
}

/** Undefined if it gives just what the standard System does. */
function builtIn(syntax: ast.Pseudofunction, { names, linker, diagnostics }: Surroundings): Pseudofunction | undefined {
  const { name, implementation, result } = syntax;
  const { module } = names;
  names.recording?.useUndeclared(implementation, "builtIn");
  if (module.isStandard) return undefined;
  const companion = linker.companionOf(module);
  if (companion.names.includes(implementation.text))
    diagnostics.warning(implementation.span, messages.unlinkedExport(implementation.text));
  if (result === undefined) return undefined;

  const { qualifiers, name: typeName, span } = result.type;
  const table = qualifiers.length === 0 ? module.visible : names.tableOf(qualifiers[0].text);
  const type = table?.values(typeName.text).find((value) => value.kind === "type");
  if (type !== undefined) names.type(result.type);
  const made = STANDARD_RESULTS.get(name.text) ?? "";
  if (type === undefined || !(type.isRoot || isOpaque(type) || standardAncestor(type)?.name.text === made)) {
    diagnostics.warning(span, messages.ignoredResult(implementation.text, made, typeName.text));
    return undefined;
  }
  if (type.isRoot || type.module.isStandard) return undefined;
  if (isOpaque(type) && module.syntax.isLinking && companion.names.length > 0)
    diagnostics.warning(implementation.span, messages.builtInImplementation(implementation.text, made));
  return { syntax, result: { type, isExact: result.isExact }, isInLanguage: false };
}

/** The name after `==` is a function of System, an export of its JavaScript, or else the compiler's `implName`. */
function resolve(syntax: ast.Pseudofunction, around: Surroundings): Pseudofunction | undefined {
  const { names, linker, diagnostics } = around;
  const { name, implementation } = syntax;
  const { text, span } = implementation;
  const system = names.module;
  const arities = aritiesOf(syntax);
  const [routine] = arities.flatMap((arity) => system.visible.routines({ name: text, role: "function", arity }));
  if (routine !== undefined) {
    names.recording?.use(implementation, [routine]);
    return { syntax, routine, result: names.restriction(syntax.result), isInLanguage: true };
  }
  const isBuiltIn = STANDARD_RESULTS.has(name.text) && text === `impl${name.text}`;
  if (isBuiltIn && (system.isStandard || !system.syntax.isLinking)) return builtIn(syntax, around);
  const companion = linker.companionOf(system);
  const isExported = companion.names.includes(text);
  if (isBuiltIn && !isExported) return builtIn(syntax, around);
  if (system.syntax.isLinking && (isExported || companion.isOpen)) return inJavascript(syntax, around);

  const missing = messages.missingImplementation(text, arities[0]);
  const candidates = [...system.visible.names(), ...companion.names].filter((other) => other !== text);
  const message = isExported
    ? { ...missing, help: messages.unlinkedExport(text).help }
    : withSuggestion(missing, text, candidates);
  diagnostics.error(span, message);
  // Its calls are still checked.
  return STANDARD_RESULTS.has(name.text) ? undefined : { syntax, isInLanguage: true };
}

function checkGeneral({ name, parameters }: ast.Pseudofunction, diagnostics: Diagnostics): void {
  // No program would call a pseudofunction so named, so its author meant one of the compiler's.
  if (name.text.endsWith("Denotation")) {
    const message = messages.unknownPseudofunction(name.text);
    diagnostics.error(name.span, withSuggestion(message, name.text, HIDDEN_PSEUDOFUNCTIONS));
  }
  for (const parameter of parameters.filter((each) => sortOf(each) === undefined || each.restriction !== undefined)) {
    const { text, span } = parameter.name;
    diagnostics.error(
      span,
      withSuggestion(messages.pseudofunctionParameter(text), text, sortOf(parameter) ? [] : PARAMETER_SORTS),
    );
  }
}

export function declarePseudofunction(syntax: ast.Pseudofunction, around: Surroundings): void {
  const { names, diagnostics } = around;
  const { name, parameters } = syntax;
  const { pseudofunctions } = names.module;
  if (!STANDARD_RESULTS.has(name.text)) checkGeneral(syntax, diagnostics);
  const earlier = pseudofunctions
    .get(name.text)
    ?.find(
      (other) => HIDDEN_PSEUDOFUNCTIONS.includes(name.text) || other.syntax.parameters.length === parameters.length,
    );
  if (earlier !== undefined) names.reportDuplicate(name, earlier.syntax.name);
  const declared = earlier === undefined ? resolve(syntax, around) : undefined;
  if (declared !== undefined) entry(pseudofunctions, name.text, () => []).push(declared);
}
