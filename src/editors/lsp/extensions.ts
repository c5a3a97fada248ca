/** Our one addition to the protocol. It takes `{ uri }`, and gives the paths to name in `cruzeiro run`. */
export const UNITS_REQUEST = "cruzeiro/units";
