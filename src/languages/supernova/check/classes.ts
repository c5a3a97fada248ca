/** Declares the classes and their members, before any code is checked. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { FIRST_DECLARED_HERE, write } from "../../shared/advice.ts";
import { Hierarchy } from "../../shared/hierarchy.ts";
import { entry } from "../../shared/maps.ts";
import { messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { STATEMENT_WORDS, TYPE_SYNONYMS, TYPE_WORDS } from "../syntax/lexer.ts";
import type { Class, Member, Method, MethodType, Type } from "./tree.ts";
import { isSameType, objectOf, typeName, UNKNOWN, VOID } from "./types.ts";

/** Other languages' names for types, and what Supernova has in their place. */
const FOREIGN_TYPES = new Map([
  ...["long", "short", "float", "double", "real"].map((name) => [name, "int"] as const),
  ...["var", "let", "auto"].map((name) => [name, "classe"] as const),
  ["bool", "boolean"],
]);

export class Classes {
  readonly byName = new Map<string, Class>();
  readonly hierarchy: Hierarchy<Class>;
  /** Classes whose parent has an error. A member that seems to be missing from one may be its parent's. */
  readonly #orphans = new Set<Class>();
  /** The members of each name, those of ancestors first. */
  readonly #declarations = new Map<string, Member[]>();

  constructor(
    declarations: readonly ast.Class[],
    private readonly diagnostics: Diagnostics,
  ) {
    const classes = declarations.map((syntax): Class => ({ name: syntax.name.text, syntax, members: new Map() }));
    for (const declared of classes) {
      const earlier = this.byName.get(declared.name);
      if (earlier === undefined) this.byName.set(declared.name, declared);
      else this.reportDuplicate(declared.syntax.name, earlier.syntax.name);
    }
    this.hierarchy = new Hierarchy(classes, ({ syntax }) => syntax.parent && this.find(syntax.parent));
    for (const cycle of this.hierarchy.cycles) {
      const { name, parent } = cycle[0].syntax;
      diagnostics.error(
        (parent ?? name).span,
        messages.inheritanceCycle([...cycle, cycle[0]].map((link) => link.name)),
      );
    }
    for (const owner of this.hierarchy.parentsFirst) this.#declareMembers(owner);
  }

  find({ text, span }: ast.Name, otherWords: readonly string[] = []): Class | undefined {
    const found = this.byName.get(text);
    if (found !== undefined) return found;
    const message = withSuggestion(messages.unknownClass(text), text, [...this.byName.keys(), ...otherWords]);
    const meant = FOREIGN_TYPES.get(text);
    this.diagnostics.error(span, meant === undefined ? message : { ...message, help: write(meant) });
    return undefined;
  }

  /** A class's own member or its nearest ancestor's. */
  member(start: Class, name: string): Member | undefined {
    // The search climbs from the class and goes back through the name's declarations, and the shorter way ends it.
    const declarations = this.#declarations.get(name) ?? [];
    let position = declarations.length;
    for (const { members } of this.hierarchy.ancestors(start)) {
      if (members.has(name) || position === 0) return members.get(name);
      const latest = declarations[--position];
      if (this.hierarchy.isSubclass(start, latest.owner)) return latest;
    }
    return undefined;
  }

  memberNames(start: Class): string[] {
    return [...this.hierarchy.ancestors(start)].flatMap(({ members }) => [...members.keys()]);
  }

  isOrphan(candidate: Class): boolean {
    return this.#orphans.has(candidate);
  }

  /** The type of a variable, a parameter or an attribute. */
  valueType(syntax: ast.Type): Type {
    if (syntax.kind !== "void") return this.#resultType(syntax);
    this.diagnostics.error(syntax.span, messages.voidValue());
    return UNKNOWN;
  }

  reportDuplicate({ text, span }: ast.Name, earlier: ast.Name, message = messages.duplicateName(text)): void {
    this.diagnostics.error(span, message, { text: FIRST_DECLARED_HERE, span: earlier.span });
  }

  #resultType(syntax: ast.Type): Type {
    switch (syntax.kind) {
      case "named": {
        const found = this.find(syntax, [...TYPE_WORDS, ...Object.keys(TYPE_SYNONYMS), ...STATEMENT_WORDS]);
        return found === undefined ? UNKNOWN : objectOf(found);
      }
      case "method":
        return this.#methodType(syntax.parameters, syntax.result);
      case "classe":
        this.diagnostics.error(syntax.span, messages.classeWithoutObject());
        return UNKNOWN;
      default:
        return { kind: syntax.kind };
    }
  }

  #methodType(parameters: readonly ast.Type[], result: ast.Type | undefined): MethodType {
    const types = parameters.map((parameter) => this.valueType(parameter));
    return { kind: "method", parameters: types, result: result === undefined ? VOID : this.#resultType(result) };
  }

  #declareMembers(owner: Class): void {
    const parent = this.hierarchy.parentOf(owner);
    if (parent === undefined ? owner.syntax.parent !== undefined : this.isOrphan(parent)) this.#orphans.add(owner);
    owner.construct = parent?.construct;
    for (const syntax of owner.syntax.members) {
      if (syntax.kind === "attribute") this.#declareAttribute(owner, syntax);
      else if (syntax.result === undefined && syntax.name.text === owner.name) this.#declareConstructor(owner, syntax);
      else this.#declareMethod(owner, syntax);
    }
  }

  #add(member: Member): void {
    member.owner.members.set(member.name, member);
    entry(this.#declarations, member.name, () => []).push(member);
  }

  #declareAttribute(owner: Class, syntax: ast.Attribute): void {
    const name = syntax.name.text;
    const isInferred = syntax.type.kind === "classe" && syntax.value !== undefined;
    const type = isInferred ? UNKNOWN : this.valueType(syntax.type);
    const earlier = this.member(owner, name);
    if (earlier === undefined) this.#add({ kind: "attribute", name, owner, syntax, type });
    else this.#reportClash(syntax.name, owner, earlier);
  }

  #declareConstructor(owner: Class, syntax: ast.Method): void {
    const earlier = owner.construct;
    if (earlier?.owner !== owner) owner.construct = this.#method(owner, syntax);
    else this.reportDuplicate(syntax.name, earlier.syntax.name, messages.noOverloading(owner.name));
  }

  #declareMethod(owner: Class, syntax: ast.Method): void {
    const earlier = this.member(owner, syntax.name.text);
    if (earlier?.kind === "attribute") {
      this.#reportClash(syntax.name, owner, earlier);
    } else if (earlier?.owner === owner) {
      this.reportDuplicate(syntax.name, earlier.syntax.name, messages.noOverloading(earlier.name));
    } else {
      const method = this.#method(owner, syntax, earlier?.overrides ?? earlier);
      this.#add(method);
      if (earlier === undefined || isSameType(earlier.type, method.type)) return;
      const message = messages.overrideMismatch(method.name, typeName(earlier.type), typeName(method.type));
      this.reportDuplicate(syntax.name, earlier.syntax.name, message);
    }
  }

  #method(owner: Class, syntax: ast.Method, overrides?: Method): Method {
    const type = this.#methodType(
      syntax.parameters.map((parameter) => parameter.type),
      syntax.result,
    );
    const parameters = syntax.parameters.map(({ name }, index) => ({ name: name.text, type: type.parameters[index] }));
    return { kind: "method", name: syntax.name.text, owner, syntax, type, parameters, overrides, body: [] };
  }

  #reportClash(name: ast.Name, owner: Class, earlier: Member): void {
    const message = earlier.owner === owner ? undefined : messages.inheritedName(name.text, earlier.owner.name);
    this.reportDuplicate(name, earlier.syntax.name, message);
  }
}
