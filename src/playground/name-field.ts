import { element, verbatimField } from "../page/dom.ts";

export interface Naming {
  readonly label: string;
  readonly suggestion: string;
  /** How much of the suggestion typing replaces. By default, all. */
  readonly selected?: number;
  /** Gives "" for a name that will do. */
  objectionTo?(name: string): string;
  /** The field has gone by then. Without a name, the reader gave up. */
  finish(name: string | undefined, byKey: boolean): void;
  /** The reader left the field with a name that will not do, which stays there to be mended. */
  onRefused?(objection: string): void;
}

/** Puts a field in place of `place`. Enter accepts a name, and so does leaving the field after typing; Escape gives up. */
export function askName(place: HTMLElement, naming: Naming): void {
  const { label, suggestion, selected = suggestion.length } = naming;
  const field = verbatimField(element("input", { type: "text", value: suggestion, "aria-label": label }));
  let isTyped = false;
  const finish = (name: string | undefined, byKey: boolean): void => {
    field.onblur = null;
    field.replaceWith(place);
    naming.finish(name, byKey);
  };
  const objection = (): string => {
    field.setCustomValidity(naming.objectionTo?.(field.value.trim()) ?? "");
    return field.validationMessage;
  };
  field.oninput = () => {
    isTyped = true;
    field.setCustomValidity("");
  };
  field.onblur = () => {
    // Another window has the focus, and the field will get it back.
    if (document.activeElement === field) return;
    if (!isTyped) finish(undefined, false);
    else if (objection() === "") finish(field.value.trim(), false);
    else naming.onRefused?.(objection());
  };
  field.onkeydown = (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") finish(undefined, true);
    else if (objection() === "") finish(field.value.trim(), true);
    else field.reportValidity();
  };
  place.replaceWith(field);
  field.focus();
  field.setSelectionRange(0, selected);
}
