/** Neovim, set up as docs/editors.md says. */
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { findOnPath } from "../support/path.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";

const neovim = findOnPath(["nvim"]);

const PROGRAM = `// Dobra um número.
int dobro(int n) { return n*2; }
int main(void) {
  puts("ação 😀"); return dobro(totla);
}
`;

const SCRIPT = `
local function ask(method, extra)
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
  return select(2, next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 60000))).result
end
local function await(count) assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end)) end
local seen = {}
await(1)
local problem = vim.diagnostic.get(0)[1]
seen.underlined = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)
vim.cmd("%s/totla/2/")
await(0)
vim.fn.search("dobro(2")
seen.hover = ask("hover").contents.value
seen.definition = ask("definition")[1].range.start
vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "duplo" }), "utf-16")
vim.lsp.util.apply_text_edits(ask("formatting"), vim.fn.bufnr(), "utf-16")
vim.cmd("write")
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
`;

needing(
  test,
  neovim !== undefined,
  "Neovim",
)("Neovim shows errors and hovers, renames and formats", () => {
  const setup = /```lua\n([^`]*)```/.exec(readFileSync("docs/editors.md", "utf8"))[1];
  return inScratchFolder({ "init.lua": setup, "script.lua": SCRIPT, "main.ita": PROGRAM }, (folder) => {
    symlinkSync(resolve("bin/cruzeiro.js"), join(folder, "cruzeiro"));
    const homes = Object.fromEntries(["CACHE", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, folder]));
    const env = { ...process.env, ...homes, PATH: folder + delimiter + process.env.PATH };
    const words = [
      "--headless",
      "-n",
      "-i",
      "NONE",
      "-u",
      "init.lua",
      "main.ita",
      "-c",
      "luafile script.lua",
      "-c",
      "qa!",
    ];
    const { stderr } = spawnSync(neovim, words, { cwd: folder, env, encoding: "utf8", timeout: 180_000 });
    assert.not.match(stderr, /error/i);
    const seen = JSON.parse(readFileSync(join(folder, "seen.json"), "utf8"));
    assert.is(seen.underlined, "totla");
    assert.match(seen.hover, /int dobro\(int n\)[\s\S]*Dobra um número\./);
    assert.equal(seen.definition, { line: 1, character: 4 });
    assert.is(
      readFileSync(join(folder, "main.ita"), "utf8"),
      '// Dobra um número.\nint duplo(int n) { return n * 2; }\nint main(void) {\n    puts("ação 😀");\n    return duplo(2);\n}\n',
    );
  });
});

test.run();
