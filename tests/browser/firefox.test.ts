import { browserSuite } from "./browser.ts";
import { testMainPaths } from "./main-paths.ts";

const tests = browserSuite("Firefox", "firefox");
testMainPaths(tests);
tests.run();
