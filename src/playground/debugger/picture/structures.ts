/**
 * Tells lists, trees and graphs apart. A picture knows no types, so it goes by how boxes are linked. The names of the
 * fields settle only what the links leave open, as when a tree is still a single node.
 */
import type { Box, Cell } from "../../../debugger/state.ts";
import { cellsIn, isPointer, partsOf } from "./cells.ts";

export interface Structure {
  readonly form: "list" | "tree" | "graph";
  /** The fields that lead on, such as `next`, or `left` and `right`. */
  readonly forward: readonly string[];
  /** The one that undoes them, such as `previous` or `parent`. */
  readonly back?: string;
}

/** By the title of the boxes. */
export type Structures = ReadonlyMap<string, Structure>;

export interface Link {
  readonly from: Box;
  /** The field that holds the cell, or is it. */
  readonly field: string;
  readonly cell: Cell;
  readonly to: Box;
}

const NAMES = {
  onward: /^_*(next|pr[oó]x|seg(uinte)?$|succ|proto)/i,
  side: /^_*(left|right|esq|dir)|(left|right|esq(uerd[ao])?|dir(eit[ao])?)$/i,
  back: /^_*(prev|ant(erior)?$|pred|parent|pai$)/i,
} as const;

/** While a statement or two relink a tree, this many of its nodes may have two parents. */
const PASSING_LINKS = 1;

export function fieldsOf({ content }: Box): readonly Cell[] {
  return content?.parts?.flow === "column" ? partsOf(content) : [];
}

/** Every arrow from a box to a box, or into one. */
export function linksOf(boxes: readonly Box[], holders: ReadonlyMap<string, string>): Link[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  return boxes.flatMap((from) => {
    const fields = new Map(fieldsOf(from).flatMap((field) => cellsIn(field).map((cell) => [cell, field.label])));
    return cellsIn(from.content).flatMap((cell) => {
      const to = byId.get(holders.get(cell.arrow ?? "") ?? "");
      return to === undefined ? [] : { from, field: fields.get(cell) ?? "", cell, to };
    });
  });
}

/** Sorts `members` into the groups that the pairs connect, keeping their order. */
function connected<Member>(members: readonly Member[], pairs: readonly (readonly [Member, Member])[]): Member[][] {
  const groups = new Map(members.map((member) => [member, [member]]));
  for (const pair of pairs) {
    const [kept, joined] = pair.map((member) => groups.get(member));
    if (kept === undefined || joined === undefined || kept === joined) continue;
    kept.push(...joined);
    for (const member of joined) groups.set(member, kept);
  }
  return [...new Set(groups.values())].map((group) => members.filter((member) => groups.get(member) === group));
}

/** A link is recursive if the box that it leads to has the same field. */
function isRecursive({ from, field, to }: Link): boolean {
  if (field === "") return false;
  return to.content === undefined ? to.title === from.title : fieldsOf(to).some(({ label }) => label === field);
}

function sharedTargets(links: readonly Link[]): number {
  return links.length - new Set(links.map(({ to }) => to)).size;
}

function backFieldOf(fields: readonly string[], links: readonly Link[]): string | undefined {
  if (fields.length < 2) return undefined;
  const undoes = ({ from, field, to }: Link): boolean =>
    links.some((other) => other.from === to && other.to === from && other.field !== field);
  const scores = fields.map((field) => {
    const own = links.filter((link) => link.field === field);
    const undoing = own.filter(undoes).length;
    return NAMES.side.test(field) || NAMES.onward.test(field) || 2 * undoing <= own.length ? 0 : undoing;
  });
  const best = Math.max(...scores);
  return fields.find((field) => NAMES.back.test(field)) ?? (best > 0 ? fields[scores.lastIndexOf(best)] : undefined);
}

/** A field by which many boxes share a few, as objects share a prototype, gives no shape while another does. */
function shapingFields(fields: readonly string[], links: readonly Link[]): readonly string[] {
  const sides = fields.filter((field) => NAMES.side.test(field));
  if (sides.length === 2) return fields.filter((field) => sides.includes(field) || /^(mid|mei|cent)/i.test(field));
  const spreading = fields.filter((field) => {
    const own = links.filter((link) => link.field === field);
    return own.length > 0 && 2 * sharedTargets(own) < own.length;
  });
  return spreading.length > 0 ? spreading : fields;
}

function structureOf(boxes: readonly Box[], links: readonly Link[], earlier?: Structure): Structure | undefined {
  const cells = boxes.flatMap(fieldsOf);
  const isLinking = (cell: Cell): boolean =>
    links.some(({ field }) => field === cell.label) ||
    (cell.tone === "null" && Object.values(NAMES).some((name) => name.test(cell.label))) ||
    (NAMES.side.test(cell.label) && (isPointer(cell) || links.some(({ field }) => NAMES.side.test(field))));
  const fields = [...new Set(cells.map(({ label }) => label))].filter((field) =>
    cells.some((cell) => cell.label === field && isLinking(cell)),
  );
  if (earlier?.form === "tree" && links.length === 0) return earlier;
  if (fields.length === 0) return undefined;
  const back = backFieldOf(fields, links);
  const found = shapingFields(
    fields.filter((field) => field !== back),
    links,
  );
  // A tree that leans to one side for a while is still a tree.
  const isStillTree = earlier?.form === "tree" && found.every((field) => earlier.forward.includes(field));
  const forward = isStillTree ? earlier.forward : found;
  const onward = links.filter(({ field }) => forward.includes(field));
  const branches = forward.length > 1 || cells.some(({ label, parts }) => parts && forward.includes(label));
  if (onward.some(({ cell }) => cell.arrowLabel !== undefined)) return { form: "graph", forward, back };
  if (!branches) return { form: "list", forward, back };
  const hasSides = forward.some((field) => NAMES.side.test(field));
  if (hasSides || sharedTargets(onward) <= PASSING_LINKS) return { form: "tree", forward, back };
  const next = forward.find((field) => NAMES.onward.test(field));
  const isThreaded = next !== undefined && forward.length > 1;
  return isThreaded ? { form: "list", forward: [next], back } : { form: "graph", forward, back };
}

/** `earlier` is what the picture before was found to hold. */
export function structuresOf(boxes: readonly Box[], links: readonly Link[], earlier?: Structures): Structures {
  const recursive = links.filter(isRecursive);
  const titles = [...new Set(boxes.map(({ title }) => title))];
  const families = connected(
    titles,
    recursive.map(({ from, to }) => [from.title, to.title]),
  );
  return new Map(
    families.flatMap((family) => {
      const structure = structureOf(
        boxes.filter(({ title }) => family.includes(title)),
        recursive.filter(({ from }) => family.includes(from.title)),
        earlier?.get(family[0]),
      );
      return structure === undefined ? [] : family.map((title) => [title, structure] as const);
    }),
  );
}
