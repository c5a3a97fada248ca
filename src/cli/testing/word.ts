/** The only word on a marker's command line. It is no command that a user would type. */
export const MARKER_WORD = "--serve-grader";
