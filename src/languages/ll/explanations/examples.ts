/** A main module that can write. */
export function program(commands: string, declarations = ""): string {
  const indented = commands.replaceAll("\n", "\n  ");
  return `module Main is\nfrom IO import all;\n${declarations && `${declarations};\n`}begin\n  ${indented}\nendmodule\n`;
}
