import { element } from "../page/dom.ts";

/** The editor's share of the width, in percent. */
const SHARE = { least: 20, usual: 58, most: 80, step: 4 } as const;

/** The line between the two panes, which a pointer or the arrow keys move. It sets `--split` on its parent. */
export function splitter(label: string): HTMLElement {
  const line = element("div", {
    className: "splitter",
    role: "separator",
    tabIndex: 0,
    "aria-label": label,
    "aria-orientation": "vertical",
    "aria-valuenow": String(SHARE.usual),
  });
  const moveTo = (share: number): void => {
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
  return line;
}
