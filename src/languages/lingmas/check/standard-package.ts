/** The one package that comes with Lingmas. It has only prototypes, and each names a routine of the drawing library. */
import { DRAW_PACKAGE } from "../../../../generated/lingmas-package.ts";
import { SourceFile } from "../../../source/file.ts";
import { type DrawingName, isDrawingName } from "../../shared/drawing.ts";
import type * as ast from "../syntax/ast.ts";

const FILE_NAME = "draw.lgm";
const PATH = `<library>/${FILE_NAME}`;

export function standardPackage(): SourceFile {
  return new SourceFile(PATH, DRAW_PACKAGE);
}

/** `path` is that of an import. */
export function namesStandardPackage(path: string): boolean {
  return path.toLowerCase() === FILE_NAME;
}

/** Undefined for a program's own subprogram, whatever its name. */
export function drawingNameOf({ name, span }: ast.Subprogram): DrawingName | undefined {
  return span.file.path === PATH && isDrawingName(name.key) ? name.key : undefined;
}
