import type { EditorView } from "@codemirror/view";

/**
 * After Escape, Tab moves the focus. CodeMirror's own rule holds only for two seconds, and not if the Escape also closed
 * a list or ended a selection.
 */
export function leaveOnEscapeThenTab({ dom }: EditorView): void {
  let isAfterEscape = false;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Tab" && isAfterEscape) event.stopPropagation();
    if (event.key !== "Shift") isAfterEscape = event.key === "Escape";
  };
  const forget = (): void => {
    isAfterEscape = false;
  };
  dom.addEventListener("keydown", onKey, { capture: true });
  dom.addEventListener("pointerdown", forget);
  dom.addEventListener(
    "focusin",
    ({ relatedTarget }) => relatedTarget && !dom.contains(relatedTarget as Node) && forget(),
  );
}
