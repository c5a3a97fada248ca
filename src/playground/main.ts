/** Starts the playground. */
import type { Locale } from "../diagnostics/text.ts";
import { Compiler } from "./compiler/client.ts";
import { Appearance } from "./header/appearance.ts";
import { keepForOffline } from "./offline/register.ts";
import { Playground, type Services } from "./playground.ts";
import type { Example } from "./project.ts";
import { Drafts } from "./storage/drafts.ts";
import { Navigation, type Opened } from "./storage/navigation.ts";
import { Store } from "./storage/store.ts";
import { followKeyboard } from "./viewport.ts";
import { WORDS } from "./words.ts";

function mount(services: Services, earlier?: Playground): Playground {
  const playground = new Playground(services, earlier);
  document.documentElement.lang = WORDS[services.appearance.locale].languageTag;
  document.body.replaceChildren(playground.root);
  return playground;
}

async function start(): Promise<void> {
  const store = new Store(() => localStorage);
  const appearance = new Appearance(store);
  const compiler = new Compiler();
  const drafts = new Drafts(store, new Store(() => sessionStorage));
  const examplesIn = async (locale: Locale): Promise<Example[]> =>
    JSON.parse(await compiler.site.text(`examples.${locale}.json`));
  const navigation = new Navigation(await examplesIn(appearance.locale), drafts);
  const switchLocale = async (): Promise<void> => {
    const { locale } = appearance;
    const examples = await examplesIn(locale === "en" ? "pt" : "en").catch(() => navigation.examples);
    if (appearance.locale !== locale) return;
    appearance.switchLocale();
    const handover = navigation.translate(playground.handover, examples);
    playground.stop();
    playground = mount(services, playground);
    playground.takeOver(handover);
    document.querySelector<HTMLElement>(".locale")?.focus();
  };
  const services: Services = { compiler, navigation, appearance, switchLocale };
  const first = (await navigation.current()) as Opened;
  let playground = mount(services);
  playground.open(first);
  followKeyboard();
  keepForOffline(compiler.site.url("./"));

  const runOnShortcut = (event: KeyboardEvent): void => {
    if (!playground.press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Capturing puts it ahead of the editor, which has a use of its own for these keys.
  addEventListener("keydown", runOnShortcut, { capture: true });
  addEventListener("popstate", async () => {
    const opened = await navigation.current();
    if (opened !== undefined) playground.open(opened);
  });
  addEventListener("beforeunload", (event) => drafts.areAtRisk && event.preventDefault());
}

await start();
