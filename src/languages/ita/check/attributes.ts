/** What gcc's attributes ask of a declaration. Each is obeyed, refused by name, or said to mean nothing where it stands. */
import { messages } from "../messages/index.ts";
import { features, messages as syntaxMessages } from "../messages/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import { attributeName } from "../syntax/prescan/attributes.ts";
import type { Checker } from "./checker.ts";
import { checkConstantInteger } from "./conversions.ts";
import type { RefusedAttribute } from "./entities.ts";
import { GREATEST_NATURAL_ALIGNMENT, sizeOf } from "./types/sizes.ts";
import { isArithmetic, type Type } from "./types.ts";

/** What an attribute may be given to. */
type Subject = "automatic" | "static" | "function" | "typedef" | "field" | "record" | "enum" | "parameter" | "member";

const SUBJECTS: ReadonlyMap<string, readonly Subject[]> = new Map([
  ["aligned", ["automatic", "static", "function", "typedef", "field", "record"]],
  ["cleanup", ["automatic"]],
  ["constructor", ["function"]],
  ["destructor", ["function"]],
  ["may_alias", ["typedef", "record"]],
  ["noreturn", ["automatic", "static", "function", "typedef", "field", "parameter", "member"]],
  ["packed", ["field", "record", "enum"]],
  ["weak", ["static", "function"]],
]);

const MODE_SIZES: Readonly<Record<string, number>> = { byte: 1, QI: 1, HI: 2, SI: 4, DI: 8, SF: 4, DF: 8 };
const GREATEST_ALIGNMENT = 2 ** 16;
/** gcc's, for a constructor or a destructor that gives none. */
const DEFAULT_PRIORITY = 65535;

export interface Requests {
  readonly alignment?: number;
  readonly isPacked: boolean;
  readonly mayAlias: boolean;
  readonly isWeak: boolean;
  readonly neverReturns: boolean;
  readonly constructorPriority?: number;
  readonly destructorPriority?: number;
  /** The function to call with the variable's address. */
  readonly cleanup?: ast.Expression;
  readonly refused?: RefusedAttribute;
}

type Holder = Pick<ast.Declarator, "attributes"> & Partial<Pick<ast.Declarator, "derivations">>;

function attributesOf({ attributes = [], derivations = [] }: Holder): ast.Attribute[] {
  return [...attributes, ...derivations.flatMap((part) => (part.kind === "pointer" && part.attributes) || [])];
}

const NO_REQUESTS: Requests = { isPacked: false, mayAlias: false, isWeak: false, neverReturns: false };

/** `holders` are the parts of one declaration of something of that type. */
export function readAttributes(
  checker: Checker,
  subject: Subject,
  type: Type,
  ...holders: readonly Holder[]
): Requests {
  const all = holders.flatMap(attributesOf);
  if (all.length === 0) return NO_REQUESTS;
  const applying = all.filter(({ name, span }) => {
    const applies = SUBJECTS.get(name)?.includes(subject);
    if (applies === false) checker.warning(span, messages.misplacedSpecifier(name));
    return applies;
  });
  const find = (wanted: string): ast.Attribute | undefined => applying.findLast(({ name }) => name === wanted);
  const alignments = applying.flatMap(
    (attribute) => (attribute.name === "aligned" && alignmentIn(checker, attribute)) || [],
  );
  return {
    alignment: alignments.length > 0 ? Math.max(...alignments) : undefined,
    isPacked: find("packed") !== undefined,
    mayAlias: find("may_alias") !== undefined,
    isWeak: find("weak") !== undefined,
    neverReturns: find("noreturn") !== undefined,
    constructorPriority: priorityIn(checker, find("constructor")),
    destructorPriority: priorityIn(checker, find("destructor")),
    cleanup: find("cleanup")?.arguments.at(0),
    refused: all.find((attribute) => !SUBJECTS.has(attribute.name) && !changesNothing(attribute, type)),
  };
}

export function refuseAttribute(checker: Checker, refused: RefusedAttribute | undefined): void {
  if (refused !== undefined)
    checker.error(refused.span, syntaxMessages.unsupportedFeature(features.attribute(refused.name)));
}

/** A `mode` may name the size that the type has anyway. */
function changesNothing({ name, arguments: [mode] }: ast.Attribute, type: Type): boolean {
  return (
    name === "mode" &&
    mode?.kind === "name" &&
    isArithmetic(type) &&
    MODE_SIZES[attributeName(mode.name)] === sizeOf(type)
  );
}

/** Zero asks for nothing. */
function alignmentIn(checker: Checker, { arguments: [node] }: ast.Attribute): number | undefined {
  if (node === undefined) return GREATEST_NATURAL_ALIGNMENT;
  const alignment = Number(checkConstantInteger(checker, node) ?? 0);
  if (alignment === 0) return undefined;
  if (Number.isInteger(Math.log2(alignment)) && alignment <= GREATEST_ALIGNMENT) return alignment;
  checker.error(node.span, messages.invalidAlignment(GREATEST_ALIGNMENT));
  return undefined;
}

function priorityIn(checker: Checker, attribute: ast.Attribute | undefined): number | undefined {
  const node = attribute?.arguments.at(0);
  return attribute && Number((node && checkConstantInteger(checker, node)) ?? DEFAULT_PRIORITY);
}
