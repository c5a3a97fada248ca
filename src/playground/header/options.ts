import { type Child, element, verbatimField } from "../../page/dom.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import { CONTRACTS, canBeChecked, LEVELS, languageOf, type Settings } from "../project.ts";
import { type Menu, menu } from "./menu.ts";

/** The engine is the reader's choice, and no part of the program. */
export interface Options extends Settings {
  readonly engine: Engine;
}

const ENGINES = ["compiled", "interpreted"] as const;

function labelled(label: string, control: HTMLElement): HTMLElement {
  control.ariaLabel = label;
  return element("label", {}, label, control);
}

function choice<Value>(
  values: readonly Value[],
  current: Value,
  nameOf: (value: Value) => string,
  choose: (value: Value) => void,
): HTMLElement {
  const options = values.map((value) => element("option", { selected: value === current }, nameOf(value)));
  const select = element("select", { onchange: () => choose(values[select.selectedIndex]) }, ...options);
  return select;
}

function toggle(isOn: boolean, set: (isOn: boolean) => void): HTMLElement {
  const box = element("input", { type: "checkbox", checked: isOn });
  box.onchange = () => set(box.checked);
  return box;
}

function fields({ words, project }: Context, now: Options, change: (changed: Partial<Options>) => void): Child[] {
  const language = languageOf(project().files[0].name)?.name;
  const line = verbatimField(element("input", { type: "text", value: now.arguments }));
  line.oninput = () => change({ arguments: line.value });
  const state = toggle(now.state, (state) => change({ state }));
  const checked = toggle(now.checked, (checked) => change({ checked }));
  const engines = choice(
    ENGINES,
    now.engine,
    (engine) => words.engines[engine],
    (engine) => change({ engine }),
  );
  const levels = choice(
    LEVELS,
    now.level,
    (level) => `-O${level}`,
    (level) => change({ level }),
  );
  const contracts = choice(
    CONTRACTS,
    now.contracts,
    (contracts) => words.contractChoices[contracts],
    (contracts) => change({ contracts }),
  );
  return [
    labelled(words.engine, engines),
    labelled(words.optimisation, levels),
    ...(language === "ita" ? [labelled(words.contracts, contracts)] : []),
    ...(canBeChecked(project()) ? [labelled(words.checkMemory, checked)] : []),
    ...(language === "supernova" ? [labelled(words.finalState, state)] : []),
    labelled(words.arguments, line),
  ];
}

export function optionsMenu(context: Context, now: () => Options, change: (changed: Partial<Options>) => void): Menu {
  return menu(context.words.options, "sliders", () => fields(context, now(), change));
}
