/** Starts the playground. */
import { Compiler } from "./compiler/client.ts";
import { Appearance } from "./header/appearance.ts";
import { Playground, type Services } from "./playground.ts";
import { Drafts } from "./storage/drafts.ts";
import { Navigation, type Opened } from "./storage/navigation.ts";
import { Store } from "./storage/store.ts";
import { WORDS } from "./words.ts";

function mount(services: Services, opened: Opened): Playground {
  const playground = new Playground(services);
  document.documentElement.lang = WORDS[services.appearance.locale].languageTag;
  document.body.replaceChildren(playground.root);
  playground.open(opened);
  return playground;
}

async function start(): Promise<void> {
  const store = new Store(() => localStorage);
  const appearance = new Appearance(store);
  const compiler = new Compiler();
  const navigation = new Navigation(JSON.parse(await compiler.site.text("examples.json")), new Drafts(store));
  const switchLocale = (): void => {
    appearance.switchLocale();
    const { opened } = playground;
    playground.stop();
    playground = mount(services, opened);
    document.querySelector<HTMLElement>(".locale")?.focus();
  };
  const services: Services = { compiler, navigation, appearance, switchLocale };
  let playground = mount(services, await navigation.current());

  const runOnShortcut = (event: KeyboardEvent): void => {
    if (!playground.press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Capturing puts it ahead of the editor, which has a use of its own for these keys.
  addEventListener("keydown", runOnShortcut, { capture: true });
  addEventListener("popstate", async () => playground.open(await navigation.current()));
}

await start();
