/** Decides what a call names: a routine, a constructor, one type's method, or a method to be selected at run time. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { hints, messages } from "../messages/bodies.ts";
import { HIDDEN_PSEUDOFUNCTIONS } from "../replacement/pseudofunctions.ts";
import type * as ast from "../syntax/ast.ts";
import { symbolOf } from "../syntax/operators.ts";
import { aritiesAmong, findMethod, isExcused, type Selector, selectorKey, type TypeEntity } from "./entities.ts";
import { importHint } from "./hints.ts";
import type { Methods } from "./methods.ts";
import type { NameTable } from "./name-table.ts";
import type { Names } from "./names.ts";
import { isDrawsName } from "./standard-library.ts";
import type { Target } from "./tree.ts";

/** What is wrong with a call whose name is right. */
function mismatchHint({ name, role, arity }: Selector, sameName: readonly Selector[]): Text | undefined {
  if (sameName.length === 0) return undefined;
  const arities = aritiesAmong(sameName, { name, role });
  if (arities.length === 0 || sameName.some((other) => other.arity === arity)) {
    return role === "procedure" ? hints.functionAsCommand(name) : hints.procedureAsValue(name);
  }
  return hints.arity(name, arities);
}

function withHelp(message: Message, help: Text | undefined, name: string, candidates: Iterable<string>): Message {
  return help ? { ...message, help } : withSuggestion(message, name, candidates);
}

export class Calls {
  constructor(
    private readonly names: Names,
    private readonly methods: Methods,
    private readonly diagnostics: Diagnostics,
    /** Whether the program has modules that are not being checked, and import this one. */
    private readonly isImported: boolean,
  ) {}

  /** Undefined after an error. */
  target(path: ast.Path, role: ast.Role, arity: number): Target | undefined {
    const selector = { name: path.name.text, role, arity };
    if (path.qualifiers.length === 0) return this.#plain(path.name, selector);
    const typeName = path.qualifiers[path.qualifiers.length - 1];
    if (path.qualifiers.length > 1 || this.#namesType(typeName.text, selector)) {
      const type = this.names.type({ qualifiers: path.qualifiers.slice(0, -1), name: typeName, span: typeName.span });
      return type && this.#member(type, path.name, selector);
    }
    const table = this.names.tableFor(path);
    const routine = table && this.names.single(table.routines(selector), path.name);
    if (routine !== undefined) return { kind: "routine", routine };
    if (table !== undefined && !this.#isExcused(path.name))
      this.diagnostics.error(path.name.span, this.#notFound(selector, table));
    return undefined;
  }

  /** The method that an operator or a piece of extended syntax selects. */
  method(name: ast.Name, role: ast.Role, arity: number): Target {
    const selector = { name: name.text, role, arity };
    const symbol = symbolOf(name.text);
    if (!this.methods.has(selector) && !this.isImported && !this.#isExcused(name)) {
      const message = symbol === undefined ? messages.unknownIndexing(selector) : messages.unknownOperator(symbol);
      const help =
        symbol === "!" && name.span.file.text[name.span.end] === "="
          ? hints.notEqual({ ...name.span, end: name.span.end + 1 })
          : message.help;
      this.diagnostics.warning(name.span, { ...message, help });
    }
    return { kind: "method", selector };
  }

  #isExcused({ text }: ast.Name): boolean {
    return isExcused(this.names.module, text);
  }

  #plain(name: ast.Name, selector: Selector): Target | undefined {
    const { visible } = this.names.module;
    const routine = this.names.single(visible.routines(selector), name);
    if (routine !== undefined) return { kind: "routine", routine };
    if (this.methods.has(selector)) return this.#selection(selector);
    if (this.#isExcused(name)) return undefined;
    if (HIDDEN_PSEUDOFUNCTIONS.includes(name.text)) {
      this.diagnostics.error(name.span, messages.calledPseudofunction(name.text));
      return undefined;
    }
    if (selector.arity === 0) {
      this.diagnostics.error(name.span, this.#notFound(selector, visible));
      return undefined;
    }
    const message = this.#notFound(selector, visible);
    // An importer may have the method, unless there is a likelier story.
    const hasStory = message.help?.en !== messages.unknownRoutine(selector).help?.en && !isDrawsName(selector.name);
    if (this.isImported && !hasStory) return { kind: "method", selector };
    this.diagnostics.warning(name.span, message);
    this.names.recording?.useUndeclared(name, "notApplicable");
    return this.#selection(selector);
  }

  /** The library tests types with standard typetags, whatever a replacement's `root` gives. */
  #selection(selector: Selector): Target {
    const standard = this.methods.implementing(selector).find(({ owner }) => owner?.parent === undefined);
    const isFixed = this.names.module.isStandard && selector.name === "TypeOf" && this.methods.hasOwnSystem;
    if (isFixed && standard) return { kind: "routine", routine: standard };
    const routines = this.names.module.visible.routinesNamed(selector.name).map((routine) => routine.selector);
    const arities = aritiesAmong(routines, selector);
    return { kind: "method", selector, arities: arities.length > 0 ? arities : undefined };
  }

  /** A module and a type may have one name. The module then keeps only the calls that it can answer. */
  #namesType(name: string, selector: Selector): boolean {
    const type = this.names.module.visible.values(name).find((value) => value.kind === "type");
    if (type === undefined) return false;
    const hasMember = type.constructors.has(selectorKey(selector)) || findMethod(type, selector) !== undefined;
    return hasMember || (this.names.tableOf(name)?.routines(selector).length ?? 0) === 0;
  }

  #member(type: TypeEntity, name: ast.Name, selector: Selector): Target | undefined {
    const key = selectorKey(selector);
    const ownConstructor = type.constructors.get(key);
    const routine = ownConstructor ?? findMethod(type, selector);
    if (routine !== undefined) {
      this.names.recording?.use(name, [routine]);
      return { kind: "routine", routine, receiver: routine === ownConstructor ? undefined : type };
    }

    if (this.#isExcused(name)) return undefined;
    const offered = [...type.constructors.values()].map((member) => member.selector);
    let inherited: Text | undefined;
    for (let owner: TypeEntity | undefined = type; owner !== undefined; owner = owner.parent) {
      for (const member of owner.methods.values()) offered.push(member.selector);
      if (owner.constructors.has(key)) inherited ??= hints.constructorNotInherited(owner.name.text, name.text);
    }
    const sameName = offered.filter((other) => other.name === name.text);
    const message = messages.unknownMember(type.title, selector);
    const candidates = offered.map((other) => other.name);
    this.diagnostics.error(
      name.span,
      withHelp(message, mismatchHint(selector, sameName) ?? inherited, name.text, candidates),
    );
    return undefined;
  }

  #notFound(selector: Selector, table: NameTable): Message {
    const { name } = selector;
    const routines = table.routinesNamed(name).map((routine) => routine.selector);
    const sameName = [...routines, ...this.methods.named(name)];
    const visible = aritiesAmong(routines, selector);
    const arities = visible.length > 0 ? visible : aritiesAmong(sameName, selector);
    if (arities.length > 0 && sameName.every(({ arity }) => arity !== selector.arity))
      return messages.unknownRoutine(selector, arities);
    const help =
      mismatchHint(selector, sameName) ?? importHint(name, this.names.module, true) ?? this.#otherMeaning(name, table);
    return withHelp(messages.unknownRoutine(selector), help, name, [...table.names(), ...this.methods.names()]);
  }

  #otherMeaning(name: string, table: NameTable): Text | undefined {
    const [value] = table.values(name);
    if (value?.kind === "pseudofunction") return hints.functionAsCommand(name);
    if (value?.kind === "type") {
      const [first] = value.constructors.values();
      return hints.qualifyConstructor(name, first?.name.text ?? "New");
    }
    const types = table.all().filter((entity) => entity.kind === "type");
    const maker = types.findLast((type) => [...type.constructors.values()].some((member) => member.name.text === name));
    return maker ? hints.qualifyConstructor(maker.name.text, name) : hints.foreignRoutine(name);
  }
}
