/** Chooses what a library offers: all that is public, or what one header declares. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { groupBy } from "../../shared/maps.ts";
import {
  type ClassDefinition,
  definitionOf,
  type NamedConstant,
  type Program,
  type Routine,
  type Unit,
  type Variable,
} from "../check/entities.ts";
import { type ClassType, innermostElement } from "../check/types.ts";
import { messages } from "../messages/index.ts";
import { isHeader } from "../preprocessor/files.ts";

export interface Surface {
  /** As they are declared where JavaScript sees them, which need not be where they are defined. */
  readonly routines: readonly Routine[];
  readonly variables: readonly Variable[];
  readonly constants: readonly NamedConstant[];
  readonly classes: readonly ClassDefinition[];
  readonly instances: ReadonlyMap<string, ClassType>;
}

/** A `const char *` counts too: it is how most libraries give their name and version. */
function isReadOnly({ type }: Variable): boolean {
  return (innermostElement(type).isConst || (type.kind === "pointer" && type.target.isConst)) === true;
}

/** A name that two files give in their own ways means nothing to the library as a whole. */
function unambiguous(constants: readonly NamedConstant[]): NamedConstant[] {
  const isSame = (first: Span, second: Span): boolean => first.file === second.file && first.start === second.start;
  return [...groupBy(constants, ({ name }) => name).values()].flatMap(([first, ...others]) =>
    others.every(({ span, unit }) => unit === first.unit || isSame(span, first.span)) ? [first] : [],
  );
}

/** `only` is the unit that `--exports` names: a header, or the source of an `.ih`. */
export function surfaceOf(program: Program, only: Unit | undefined, diagnostics: Diagnostics): Surface {
  const isWanted = ({ unit }: { readonly unit: Unit }): boolean => !unit.isStandard && unit === (only ?? unit);
  const isOffered = (entity: Routine | Variable): boolean => {
    if (!isWanted(entity) || entity.isStandard) return false;
    if (only === undefined || !isHeader(only.file))
      return entity.linkage === "public" && entity.isDefined && entity.linked === undefined;
    const { isDefined, isStandard } = definitionOf<Routine | Variable>(entity);
    if (!isDefined && !isStandard) diagnostics.warning(entity.span, messages.notExported(entity.name));
    return isDefined && entity.linkage !== "none";
  };
  const isFunction = ({ member, isImported, isImplicit, isDefined }: Routine): boolean =>
    !member && !isImported && (!isImplicit || isDefined);
  const [routines, variables] = [program.routines.filter(isFunction), program.variables.filter(isReadOnly)];
  return {
    routines: routines.filter(isOffered),
    variables: variables.filter(isOffered),
    constants: unambiguous(program.constants.filter(isWanted)),
    classes: program.classes.filter((definition) => definition.isPublic && isWanted(definition)),
    instances: program.publicInstances,
  };
}
