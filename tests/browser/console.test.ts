import { browserSuite } from "./browser.ts";
import { testMainPaths } from "./main-paths.ts";

const tests = browserSuite("the console");
testMainPaths(tests);
tests.run();
