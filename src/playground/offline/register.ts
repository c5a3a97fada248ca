/** The page's side of working offline. */
import { WORKER_FILE, WORKER_MARK } from "./build.ts";

const LOOK_INTERVAL_MS = 1500;
/** A program may run for ever. */
const MOST_LOOKS = 10;

/** The service worker fetches the whole site, which must not compete with a first run. */
async function quietMoment(): Promise<void> {
  for (let look = 0; look < MOST_LOOKS; look++) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_INTERVAL_MS));
    if (document.querySelector("[data-state=busy]") === null) return;
  }
}

/** `folder` is where this page's files are. Where a browser allows no service worker, the site works as any other. */
export async function keepForOffline(folder: URL): Promise<void> {
  if (document.querySelector(`meta[name=${WORKER_MARK}]`) === null) return;
  try {
    // The lock lasts as long as the page, and tells a newer worker that this build is still in use.
    await new Promise((held, refused) => {
      navigator.locks.request(folder.href, { mode: "shared" }, () => new Promise(() => held(undefined))).catch(refused);
    });
    await quietMoment();
    await navigator.serviceWorker.register(WORKER_FILE, { updateViaCache: "none" });
  } catch {}
}
