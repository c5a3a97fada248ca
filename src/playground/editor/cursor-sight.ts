import type { EditorView } from "@codemirror/view";

/** A phone's keyboard, or the list of problems, may take the room where the cursor was. */
export function keepCursorInSight(view: EditorView): void {
  let height = 0;
  const onResize = (): void => {
    if (view.hasFocus && view.dom.clientHeight < height) view.dispatch({ scrollIntoView: true });
    height = view.dom.clientHeight;
  };
  new ResizeObserver(onResize).observe(view.dom);
}
