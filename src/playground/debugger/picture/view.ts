/** The picture as the reader uses it: by pointer or by keyboard, with a bar for what can be done to a value. */
import type { Box, Call, Handle, Picture, PictureFrame } from "../../../debugger/state.ts";
import { box, button, element, iconButton } from "../../../page/dom.ts";
import type { DebuggerWords } from "../words.ts";
import { Canvas, type Spot } from "./canvas.ts";
import { changesBetween } from "./cells.ts";
import { type Layout, layOut, MARGINS } from "./layout.ts";
import { unnested } from "./nesting.ts";
import { Viewport } from "./viewport.ts";

export interface Scene {
  readonly step: number;
  readonly picture: Picture;
  /** By the `id` of its frame. */
  readonly calls: ReadonlyMap<string, Call>;
  readonly chosenFrame?: string;
}

export interface PictureListener {
  chooseFrame(id: string): void;
  /** With no `id`, everything is folded again. */
  unfold(id?: string): void;
  stopOnChange(handle: Handle): void;
  goToLastWrite(handle: Handle): void;
}

/** The view follows a change in the heap only if there are no more than these. */
const FEW_CHANGES = 4;
const ZOOM = 1.25;
/** A turn of the wheel by this many pixels, or a pinch that is reported as one, zooms once. */
const WHEEL_PIXELS = 60;

export class PictureView {
  readonly root: HTMLElement;
  readonly #scroller: HTMLElement;
  readonly #canvas: Canvas;
  readonly #viewport: Viewport;
  readonly #selection = element("span", { className: "selection" });
  readonly #buttons: Readonly<Record<"follow" | "stopOnChange" | "lastWrite" | "fold", HTMLButtonElement>>;
  #scene?: Scene;
  /** The picture of the step that was shown before this one. */
  #before?: Picture;
  #layout?: Layout;
  #selectedKey?: string;

  constructor(
    private readonly words: DebuggerWords,
    private readonly listener: PictureListener,
  ) {
    this.#canvas = new Canvas(words);
    const labels = {
      "aria-label": words.picture,
      "aria-description": words.pictureKeys,
      "data-hint": words.nothingYet,
    };
    this.#scroller = element("div", { className: "picture", role: "tree", tabIndex: 0, ...labels }, this.#canvas.root);
    this.#viewport = new Viewport(this.#scroller, this.#canvas.root);
    const onValue = (act: (handle: Handle) => void) => (): void => {
      const handle = this.#selected?.slot?.cell.handle;
      if (handle !== undefined) act(handle);
    };
    this.#buttons = {
      follow: button(words.follow, () => this.#activate()),
      stopOnChange: button(words.stopOnChange, onValue(listener.stopOnChange)),
      lastWrite: button(words.lastWrite, onValue(listener.goToLastWrite)),
      fold: button(words.fold, () => this.#unfold(), undefined, "quiet"),
    };
    const { fold, ...actions } = this.#buttons;
    const zooms = [
      iconButton(words.zoomOut, () => this.#viewport.zoom(1 / ZOOM), "minus"),
      iconButton(words.zoomToFit, () => this.#viewport.fit(), "fit"),
      iconButton(words.zoomIn, () => this.#viewport.zoom(ZOOM), "plus"),
    ];
    const bar = box("actions-on-value", this.#selection, ...Object.values(actions));
    this.root = box("picture-view", this.#scroller, box("zoom", fold, ...zooms), bar);
    this.#listen();
    this.clear();
  }

  clear(): void {
    this.#scene = this.#before = this.#layout = this.#selectedKey = undefined;
    this.#buttons.fold.hidden = true;
    this.show({ step: 0, picture: { frames: [], boxes: [] }, calls: new Map() });
    this.#scene = undefined;
  }

  show(given: Scene): void {
    const scene = { ...given, picture: unnested(given.picture) };
    const hasMoved = scene.step !== this.#scene?.step;
    if (hasMoved) this.#before = this.#scene?.picture;
    this.#scene = scene;
    const changed = this.#draw(scene);
    if (!hasMoved) return;
    const { spots } = this.#canvas;
    const frame = spots.find(({ key }) => key === scene.chosenFrame);
    const changes = spots.filter(({ slot, holder }) => changed.has(slot?.cell.id ?? holder.id));
    const change = changes.length > FEW_CHANGES ? undefined : changes.findLast(({ holder }) => holder.kind === "box");
    if (frame !== undefined) this.#viewport.reveal({ ...frame.room, height: frame.room.height + MARGINS.underStack });
    if (change !== undefined) this.#viewport.reveal(change.room);
  }

  #draw({ picture, calls, chosenFrame }: Scene): ReadonlySet<string> {
    const { words } = this;
    const titleOf = ({ id, title }: PictureFrame): string =>
      [title ?? words.globals, calls.get(id)?.line].filter(Boolean).join(":");
    const remarkOf = ({ state, remark }: Box): string => (state === "live" ? (remark ?? "") : words.states[state]);
    const changed = this.#before ? changesBetween(this.#before, picture) : new Set<string>();
    this.#layout = layOut(picture, { width: this.#viewport.width, titleOf, remarkOf }, this.#layout);
    this.#canvas.draw(this.#layout, { changed, chosenFrame });
    this.#select(this.#selected);
    this.#viewport.show(this.#layout);
    return changed;
  }

  get #selected(): Spot | undefined {
    return this.#canvas.spots.find(({ key }) => key === this.#selectedKey);
  }

  #select(spot: Spot | undefined): void {
    const cell = spot?.slot?.kind === "more" ? undefined : spot?.slot?.cell;
    const { follow, stopOnChange, lastWrite } = this.#buttons;
    const hadFocus = [follow, stopOnChange, lastWrite].find((each) => each.matches(":focus"));
    this.#selectedKey = spot?.key;
    this.#canvas.select(spot);
    this.#scroller.setAttribute("aria-activedescendant", spot?.node.id ?? "");
    this.#selection.textContent = cell === undefined ? "" : (spot?.speech ?? "");
    follow.hidden = cell?.arrow === undefined;
    stopOnChange.hidden = lastWrite.hidden = cell === undefined;
    if (hadFocus?.hidden) this.#scroller.focus();
  }

  #goTo(spot: Spot | undefined): void {
    if (spot === undefined) return;
    this.#select(spot);
    this.#viewport.reveal(spot.room);
  }

  #unfold(id?: string): void {
    this.#buttons.fold.hidden = id === undefined;
    // What comes into sight has not changed.
    this.#before = undefined;
    this.#scroller.focus();
    this.listener.unfold(id);
  }

  /** Unfolds, follows an arrow, or shows a call's line, as the selection allows. */
  #activate(): void {
    const { slot, holder } = this.#selected ?? {};
    const target = slot?.cell.arrow;
    if (slot?.kind === "more") this.#unfold(slot.cell.id);
    else if (target !== undefined)
      this.#goTo(this.#canvas.spots.find(({ key }) => key === target || key === `cell ${target}`));
    else if (holder?.kind === "frame") this.listener.chooseFrame(holder.id);
    else if (holder?.box.state === "folded") this.#unfold(holder.id);
  }

  #listen(): void {
    this.#scroller.onclick = ({ target }) => {
      const spot = this.#canvas.spots.find(({ node }) => node.contains(target as Node));
      this.#select(spot);
      if (spot?.slot === undefined || spot.slot.kind === "more") this.#activate();
    };
    this.#scroller.onkeydown = (event) => {
      if (!(event.ctrlKey || event.metaKey || event.altKey) && this.#press(event.key)) event.preventDefault();
    };
    const zoomByWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#viewport.zoom(ZOOM ** (-event.deltaY / WHEEL_PIXELS));
    };
    this.#scroller.addEventListener("wheel", zoomByWheel, { passive: false });
    let width = 0;
    new ResizeObserver(() => {
      if (this.#scene !== undefined && width !== this.#scroller.offsetWidth) this.#draw(this.#scene);
      else this.#viewport.show();
      width = this.#scroller.offsetWidth;
    }).observe(this.#scroller, { box: "border-box" });
  }

  /** Gives whether the key has a use here. */
  #press(key: string): boolean {
    const { spots } = this.#canvas;
    const at = spots.findIndex((spot) => spot.key === this.#selectedKey);
    const isHolder = ({ slot }: Spot): boolean => slot === undefined;
    const actions: Readonly<Record<string, () => void>> = {
      ArrowDown: () => this.#goTo(spots[at + 1]),
      ArrowUp: () => this.#goTo(spots[Math.max(at - 1, 0)]),
      ArrowRight: () => this.#goTo(spots.slice(at + 1).find(isHolder)),
      ArrowLeft: () => this.#goTo(spots.slice(0, Math.max(at, 1)).findLast(isHolder)),
      Home: () => this.#goTo(spots.at(0)),
      End: () => this.#goTo(spots.at(-1)),
      Escape: () => this.#select(undefined),
      Enter: () => this.#activate(),
      w: () => this.#buttons.stopOnChange.click(),
      l: () => this.#buttons.lastWrite.click(),
      "+": () => this.#viewport.zoom(ZOOM),
      "=": () => this.#viewport.zoom(ZOOM),
      "-": () => this.#viewport.zoom(1 / ZOOM),
      "0": () => this.#viewport.fit(),
    };
    if (Object.hasOwn(actions, key)) actions[key]();
    return Object.hasOwn(actions, key);
  }
}
