/** The values that `exception` takes in a `rescue`, besides the codes of `check`. */
export const EXCEPTION_CODES = {
  PRE_INVARIANT: -1,
  POS_INVARIANT: -2,
  PRECONDITION: -3,
  POSCONDITION: -4,
  ROUTINE_FAILURE: -5,
  VOID_CALL: -6,
  TYPE_FAILURE: -7,
  STATE_FAILURE: -8,
  DEFERRED_VIOLATION: -9,
} as const;
