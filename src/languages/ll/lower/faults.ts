/** Turns complaints into the IR's faults. */
import type { Text } from "../../../diagnostics/text.ts";
import { fault, hole } from "../../../ir/faults.ts";
import type { Expression, Fault, Site } from "../../../ir/nodes.ts";
import type { Carrier } from "../analysis/kinds.ts";
import { kindsOf } from "../analysis/types.ts";
import type { Complaint } from "../messages/faults.ts";
import type { Frame } from "./frame.ts";
import type { Value } from "./values.ts";

export function faultOf(complaint: Complaint, site: Site | undefined, ...values: Expression[]): Fault {
  return { ...fault(complaint.code, complaint, site, values), note: complaint.note };
}

/** Fails with a complaint whose one hole is the name of the culprit's type. */
export function blame(frame: Frame, complaint: Complaint, site: Site | undefined, culprit: Value): Value {
  const { typetags } = frame.context;
  const pinned = frame.pin(culprit);
  const [name, other] = new Set(kindsOf(culprit.type).map(({ type }) => type.title));
  if (other !== undefined) return frame.fail(faultOf(complaint, site, typetags.titleInBytes(typetags.ofValue(pinned))));
  const filled: Text = { en: complaint.en.replace(hole(0), name), pt: complaint.pt.replace(hole(0), name) };
  return frame.fail(faultOf({ ...complaint, ...filled }, site));
}

export function isAlways({ type }: Value, carrier: Carrier): boolean {
  return kindsOf(type).every((kind) => kind.carrier === carrier);
}
