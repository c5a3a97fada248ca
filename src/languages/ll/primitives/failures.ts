/** One primitive for each way in which a standard module can fail. Its arguments are the strings in its message. */
import { hole } from "../../../ir/faults.ts";
import * as text from "../../shared/text.ts";
import { faultOf } from "../lower/faults.ts";
import { type Complaint, libraryFaults } from "../messages/faults.ts";
import { type Primitive, type Primitives, plain } from "./primitive.ts";

function failing(complaint: Complaint): Primitive {
  const holes = [hole(0), hole(1)].filter((each) => complaint.en.includes(each));
  return plain(
    holes.map(() => "string"),
    "undefined",
    ({ frame, site }, ...strings) => {
      const values = strings.map((string) => frame.hold(text.toUtf8(string)));
      return { kind: "fail", fault: faultOf(complaint, site, ...values) };
    },
  );
}

export const FAILURE_PRIMITIVES: Primitives = Object.fromEntries(
  Object.entries(libraryFaults).map(([name, complaint]) => [name, failing(complaint)]),
);
