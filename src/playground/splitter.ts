import { element } from "../page/dom.ts";

/** The editor's share of the width, in percent. */
const SHARE = { least: 20, usual: 58, debugging: 40, most: 80, step: 4 } as const;

export interface Splitter {
  readonly line: HTMLElement;
  /** The editor's share, if the reader has moved the line. */
  chosen(): number | undefined;
  moveTo(share: number): void;
  /** Gives the debugger more of the width while it shows, unless the reader has moved the line. */
  makeRoom(isDebugging: boolean): void;
}

/** The line between the two panes, which a pointer or the arrow keys move. It sets `--split` on its parent. */
export function splitter(label: string): Splitter {
  const line = element("div", {
    className: "splitter",
    role: "separator",
    tabIndex: 0,
    "aria-label": label,
    "aria-orientation": "vertical",
    "aria-valuenow": String(SHARE.usual),
  });
  let isChosen = false;
  const moveTo = (share: number, byReader = true): void => {
    if (isChosen && !byReader) return;
    isChosen = byReader;
    line.ariaValueNow = Math.min(Math.max(share, SHARE.least), SHARE.most).toFixed(1);
    line.parentElement?.style.setProperty("--split", `${line.ariaValueNow}%`);
  };
  line.onpointerdown = (event) => {
    event.preventDefault();
    line.setPointerCapture(event.pointerId);
  };
  line.onpointermove = ({ pointerId, clientX }) => {
    if (line.hasPointerCapture(pointerId)) moveTo((100 * clientX) / innerWidth);
  };
  line.onkeydown = ({ key }) => {
    if (key === "ArrowLeft") moveTo(Number(line.ariaValueNow) - SHARE.step);
    if (key === "ArrowRight") moveTo(Number(line.ariaValueNow) + SHARE.step);
  };
  return {
    line,
    chosen: () => (isChosen ? Number(line.ariaValueNow) : undefined),
    moveTo,
    makeRoom: (isDebugging) => moveTo(isDebugging ? SHARE.debugging : SHARE.usual, false),
  };
}
