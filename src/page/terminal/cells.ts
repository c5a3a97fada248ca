/** Turns the cells of a terminal into ordinary text with styles, which can be selected, searched and read aloud. */
import type { IBufferCell, IBufferLine } from "@xterm/headless";
import { element } from "../dom.ts";

/** A stretch of cells that look the same. `classes` and the colours are empty where there is nothing to say. */
export interface Run {
  text: string;
  readonly look: readonly [classes: string, ink: string, paper: string];
}

const PLAIN: Run["look"] = ["", "", ""];

// biome-ignore format: the eight colours, and then their bright forms.
const BASIC_COLOURS = [
  0x0c0c0c, 0xc50f1f, 0x13a10e, 0xc19c00, 0x0037da, 0x881798, 0x3a96dd, 0xcccccc,
  0x767676, 0xe74856, 0x16c60c, 0xf9f1a5, 0x3b78ff, 0xb4009e, 0x61d6d6, 0xf2f2f2,
];
const FIRST_GREY = 232;

/** After the basic colours come a cube of six levels a side, and a ramp of greys. */
function paletteColour(index: number): number {
  if (index < BASIC_COLOURS.length) return BASIC_COLOURS[index];
  if (index >= FIRST_GREY) return 0x010101 * (8 + 10 * (index - FIRST_GREY));
  const steps = [36, 6, 1].map((weight) => Math.floor((index - BASIC_COLOURS.length) / weight) % 6);
  return steps.reduce((colour, step) => (colour << 8) | (step && 55 + 40 * step), 0);
}

function cssColour(value: number, isPalette: boolean): string {
  return `#${(isPalette ? paletteColour(value) : value).toString(16).padStart(6, "0")}`;
}

export function paperOf(cell: IBufferCell): string {
  return cell.isBgDefault() ? "" : cssColour(cell.getBgColor(), cell.isBgPalette());
}

/** Programs have no use for a line above their text, so it marks what was typed. */
export function asTyped(text: string): string {
  return `\x1b[53m${text}\x1b[55m`;
}

function lookOf(cell: IBufferCell): Run["look"] {
  if (cell.isAttributeDefault()) return PLAIN;
  const [ink, paper] = [cell.isFgDefault() ? "" : cssColour(cell.getFgColor(), cell.isFgPalette()), paperOf(cell)];
  const traits = {
    ink,
    paper,
    bold: cell.isBold(),
    dim: cell.isDim(),
    italic: cell.isItalic(),
    underlined: cell.isUnderline(),
    struck: cell.isStrikethrough(),
    inverse: cell.isInverse(),
    concealed: cell.isInvisible(),
    // Its colour might not show on the program's own.
    typed: cell.isOverline() && ink + paper === "" && !cell.isInverse(),
  };
  const classes = Object.entries(traits).flatMap(([name, isOn]) => (isOn ? name : []));
  return [classes.join(" "), ink, paper];
}

/** Adds a row to `runs`, up to the last cell that was written. `cell` is scratch space. */
export function readRow(row: IBufferLine, cell: IBufferCell, runs: Run[]): void {
  let left = row.translateToString(true).length;
  for (let column = 0; left > 0 && row.getCell(column, cell); column++) {
    // The second half of a wide character has no width.
    if (cell.getWidth() === 0) continue;
    const [text, look, last] = [cell.getChars() || " ", lookOf(cell), runs.at(-1)];
    if (last?.look.every((part, index) => part === look[index])) last.text += text;
    else runs.push({ text, look });
    left -= text.length;
  }
}

export function nodeOfRun({ text, look: [className, ink, paper] }: Run): Node | string {
  if (className === "") return text;
  const node = element("span", { className }, text);
  node.style.setProperty("--ink", ink);
  node.style.setProperty("--paper", paper);
  return node;
}
