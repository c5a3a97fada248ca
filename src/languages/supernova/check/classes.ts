/** Declares the classes and their members, before any code is checked. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { type ErrorToken, SkippedNames } from "../../../syntax/error-tokens.ts";
import { FIRST_DECLARED_HERE, writeInstead } from "../../shared/advice.ts";
import { Hierarchy } from "../../shared/hierarchy.ts";
import { entry } from "../../shared/maps.ts";
import type { SymbolRecorder } from "../../symbols.ts";
import { messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { STATEMENT_WORDS, TYPE_SYNONYMS, TYPE_WORDS } from "../syntax/lexer.ts";
import { Symbols } from "./symbols.ts";
import type { Class, DeclaredVariable, Member, Method, MethodType, Type } from "./tree.ts";
import { isSameType, objectOf, typeName, UNKNOWN, VOID } from "./types.ts";

/** Other languages' names for types, and what Supernova has in their place. */
const FOREIGN_TYPES = new Map([
  ...["long", "short", "float", "double", "real"].map((name) => [name, "int"] as const),
  ...["var", "let", "auto"].map((name) => [name, "classe"] as const),
  ["bool", "boolean"],
]);

function errorsIn(member: ast.Class["members"][number]): ErrorToken[] {
  if (member.kind !== "brokenHead") return member.kind === "error" ? [member.error] : [];
  const { tokens } = member.error;
  const hasName = tokens.some(({ type }, index) => type === "identifier" && tokens[index + 1]?.type === "(");
  return [{ ...member.error, lacksName: member.error.lacksName || !hasName }];
}

function declaredClass(syntax: ast.Class): Class {
  const skipped = new SkippedNames(syntax.members.flatMap(errorsIn));
  return { name: syntax.name.text, syntax, members: new Map(), isOrphan: syntax.name.text === "", skipped };
}

export class Classes {
  readonly byName = new Map<string, Class>();
  readonly hierarchy: Hierarchy<Class>;
  readonly symbols = new Symbols(() => this.hierarchy);
  /** What is in the whole program's error nodes. */
  readonly #skipped: SkippedNames;
  /** Whether a syntax error may have taken a class's name with it. */
  readonly #hasLostClass: boolean;
  /** The members of each name, those of ancestors first. */
  readonly #declarations = new Map<string, Member[]>();

  constructor(
    program: ast.Program,
    private readonly diagnostics: Diagnostics,
    private readonly recorder?: SymbolRecorder,
  ) {
    const classes = program.classes.map(declaredClass);
    this.#skipped = new SkippedNames(program.errors);
    const isCutEarly = this.#skipped.isCut && program.statements.every(({ kind }) => kind === "error");
    this.#hasLostClass = isCutEarly || this.#skipped.mentions("class") || classes.some(({ name }) => name === "");
    for (const declared of classes) if (declared.name !== "") this.#declareClass(declared);
    this.hierarchy = new Hierarchy(classes, ({ syntax }) => syntax.parent && this.find(syntax.parent));
    for (const cycle of this.hierarchy.cycles) {
      const { name, parent } = cycle[0].syntax;
      const names = [...cycle, cycle[0]].map((link) => link.name);
      diagnostics.error((parent ?? name).span, messages.inheritanceCycle(names));
    }
    for (const owner of this.hierarchy.parentsFirst) this.#declareMembers(owner);
    recorder?.scope(program.span, () => [...this.byName.values()].map((declared) => this.symbols.ofClass(declared)));
  }

  /** Gives undefined after an error. `otherWords` are further candidates for "did you mean". */
  find({ text, span }: ast.Name, otherWords: readonly string[] = []): Class | undefined {
    const found = this.byName.get(text);
    if (found !== undefined) this.recorder?.use(span, this.symbols.ofClass(found));
    if (found !== undefined || this.#hasLostClass || this.#skipped.mentions(text)) return found;
    const message = withSuggestion(messages.unknownClass(text), text, [...this.byName.keys(), ...otherWords]);
    const meant = FOREIGN_TYPES.get(text);
    this.diagnostics.error(span, meant === undefined ? message : { ...message, help: writeInstead(meant) });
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

  /** Whether an error elsewhere may be why the class seems to lack a member of this name. */
  mayHaveLost(start: Class, name: string): boolean {
    if (start.isOrphan || this.#skipped.mentions(name)) return true;
    if (this.#skipped.isEmpty) return false;
    return [...this.hierarchy.ancestors(start)].some(({ skipped }) => skipped.mayDeclare(name) || skipped.isCut);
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

  #declareClass(declared: Class): void {
    const earlier = this.byName.get(declared.name);
    if (earlier === undefined) this.byName.set(declared.name, declared);
    else this.reportDuplicate(declared.syntax.name, earlier.syntax.name);
    this.recorder?.declare(this.symbols.ofClass(declared));
  }

  #declareMembers(owner: Class): void {
    const parent = this.hierarchy.parentOf(owner);
    owner.isOrphan ||= parent?.isOrphan ?? owner.syntax.parent !== undefined;
    owner.construct = parent?.construct;
    for (const syntax of owner.syntax.members) {
      if (syntax.kind === "attribute") this.#declareAttribute(owner, syntax);
      else if (syntax.kind !== "method") continue;
      else if (syntax.result === undefined && syntax.name.text === owner.name) this.#declareConstructor(owner, syntax);
      else this.#declareMethod(owner, syntax);
    }
    this.recorder?.scope(owner.syntax.span, () => [...this.symbols.membersOf(owner), this.symbols.ofThis(owner)]);
  }

  #add(member: Member): void {
    member.owner.members.set(member.name, member);
    entry(this.#declarations, member.name, () => []).push(member);
    this.recorder?.declare(this.symbols.ofMember(member));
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
    if (earlier?.owner === owner) {
      this.reportDuplicate(syntax.name, earlier.syntax.name, messages.noOverloading(owner.name));
      return;
    }
    owner.construct = this.#method(owner, syntax);
    this.recorder?.declare(this.symbols.ofMember(owner.construct));
    this.recorder?.join(this.symbols.ofClass(owner), this.symbols.ofMember(owner.construct));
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
      if (earlier === undefined) return;
      this.recorder?.join(this.symbols.ofMember(earlier), this.symbols.ofMember(method));
      if (isSameType(earlier.type, method.type)) return;
      const message = messages.overrideMismatch(method.name, typeName(earlier.type), typeName(method.type));
      this.reportDuplicate(syntax.name, earlier.syntax.name, message);
    }
  }

  #method(owner: Class, syntax: ast.Method, overrides?: Method): Method {
    const type = this.#methodType(
      syntax.parameters.map((parameter) => parameter.type),
      syntax.result,
    );
    const parameters = syntax.parameters.map(
      (parameter, index): DeclaredVariable => ({
        kind: "parameter",
        name: parameter.name.text,
        type: type.parameters[index],
        syntax: parameter,
      }),
    );
    return { kind: "method", name: syntax.name.text, owner, syntax, type, parameters, overrides, body: [] };
  }

  #reportClash(name: ast.Name, owner: Class, earlier: Member): void {
    const message = earlier.owner === owner ? undefined : messages.inheritedName(name.text, earlier.owner.name);
    this.reportDuplicate(name, earlier.syntax.name, message);
  }
}
