/** Writes the `.d.mts` file. Classes are interfaces, because each instance of a library has constructors of its own. */
import {
  type Class,
  type Documented,
  type Exports,
  hasPointers,
  type Parameter,
  type Property,
  type Routine,
} from "../languages/exports.ts";
import { memberName } from "./names.ts";
import { propertyKey, TypeNames } from "./type-names.ts";
import { variantsOf } from "./variants.ts";

const LISTENER = "(text: string, bytes: Uint8Array) => void";

const ERRORS = `/** A run-time error. The library can be called again, and its data is as the failed call left it. */
export declare class RuntimeError extends Error {
  protected constructor();
  readonly code: string;
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** All that the command line would have printed. */
  readonly report: string;
}

/** A violation that no \`rescue\` block mended. */
export declare class ContractError extends RuntimeError {}`;

const POINTERS = `/** An address in the module's memory. */
export interface Pointer<Target extends string> {
  readonly [brand]: Target;
}

export interface ReadablePointer<Target extends string, Read, Written> extends Pointer<Target> {
  /** In bytes, as \`sizeof\` gives it. */
  readonly elementSize: number;
  /** A copy of so many elements. */
  read(length: number): Read;
  write(values: Written): void;
}

export interface TextPointer<Target extends string, Read, Written> extends ReadablePointer<Target, Read, Written> {
  /** The UTF-8 up to the first zero byte, and of at most so many. */
  text(length?: number): string;
}

/** An array in the module's memory. Passing it, or its view, copies nothing. */
export interface ModuleBuffer<View = ArrayBufferView> {
  readonly [brand]: { buffer: true };
  readonly length: number;
  /** A call may grow the memory, which empties the views that were taken before. Take it again after each. */
  readonly view: View;
}`;

const FILES = `/** The library's working folder, which lives in memory. */
export interface Files {
  list(): string[];
  read(path: string): Uint8Array | undefined;
  write(path: string, content: string | Uint8Array): void;
}`;

const MEMORY_TOOLS = `/** A zeroed array in the module's memory, or the one that lies at \`pointer\`. */
$buffer<View extends ArrayBufferView>(
  kind: new (length: number) => View,
  length: number,
  pointer?: Pointer<string> | ModuleBuffer,
): ModuleBuffer<View>;
/** C's \`free\`. */
$free(pointer: Pointer<string> | null): void;
/** Lets go of a function that was given for a function pointer. The library must not call it again. */
$forget(callback: (...values: never[]) => unknown): void;`;

/** A comment from the source, which cannot end the one that it is put in. */
function documented({ comment }: Documented, declaration: string): string {
  if (comment === undefined) return declaration;
  const lines = comment.replaceAll("*/", "*\\/").split(/\r?\n|[\r\u2028\u2029]/);
  const rest = lines.length === 1 ? ` ${lines[0]}` : `${lines.map((line) => `\n * ${line}`.trimEnd()).join("")}\n`;
  return `/**${rest} */\n${declaration}`;
}

function block(heading: string, members: readonly string[], ending = ""): string {
  return [
    `${heading} {`,
    ...members.flatMap((member) => member.split("\n")).map((line) => `  ${line}`),
    `}${ending}`,
  ].join("\n");
}

class Declarations {
  readonly names: TypeNames;
  readonly #classes: readonly Class[];

  constructor(private readonly exports: Exports) {
    this.names = new TypeNames(exports);
    this.#classes = exports.classes ?? [];
  }

  /** The types that the signatures mention, and `Imports`. */
  types(): string[] {
    const { names } = this;
    const { records = [], imports = [], bridge } = this.exports;
    const imported = imports.map((signature) => {
      const { target, parameters, result } = signature;
      return documented(
        signature,
        `${propertyKey(target)}?(${names.parameters(parameters, "out")}): ${names.of(result, "in")};`,
      );
    });
    const declared = [
      ...this.#classes.map((owner, index) =>
        documented(owner, block(`export interface ${names.classes[index]}`, this.#members(index))),
      ),
      ...records.map((record, index) => {
        const members = record.fields.map((field) => documented(field, this.#field(field)));
        return documented(record, block(`export interface ${names.records[index]}`, members));
      }),
      ...(bridge ? [this.#standIn(bridge.methods)] : []),
      block("export interface Imports", imported),
    ];
    return ["declare const brand: unique symbol;", ...(hasPointers(this.exports) ? [POINTERS] : []), ...declared];
  }

  library(): string {
    const { functions, groups = [], constants = [] } = this.exports;
    const key = (name: string): string => propertyKey(memberName(name));
    return block("export interface Library", [
      ...functions.flatMap((routine) => this.#function({ ...routine, name: memberName(routine.name) })),
      ...this.#classes.flatMap(({ name, isPublic }, index) => (isPublic ? [this.#constructors(key(name), index)] : [])),
      ...groups.map((group) =>
        block(
          `readonly ${key(group.name)}:`,
          group.functions.flatMap((routine) => this.#routine(routine)),
          ";",
        ),
      ),
      ...constants.flatMap((constant) => this.#property({ ...constant, name: memberName(constant.name) })),
      ...(hasPointers(this.exports) ? [MEMORY_TOOLS, ...this.#structMakers()] : []),
      "readonly $files: Files;",
    ]);
  }

  #structMakers(): string[] {
    return (this.exports.records ?? []).map(({ name, target, size }, index) => {
      const made = this.names.of({ kind: "pointer", target, element: { kind: "record", index }, stride: size }, "out");
      const comment = "Zeroed structs that stay in the module's memory, at one address.";
      return documented({ comment }, `$struct(name: ${JSON.stringify(name)}, length?: number): ${made};`);
    });
  }

  /** A struct that has been read can be given a buffer for a pointer, and be written back. */
  #field({ name, type }: Parameter): string {
    const [key, read, given] = [propertyKey(name), this.names.of(type, "out"), this.names.of(type, "in")];
    const isPointer = type.kind === "optional" && type.value.kind === "pointer";
    return isPointer ? `get ${key}(): ${read};\nset ${key}(value: ${given});` : `${key}: ${read};`;
  }

  #function(routine: Routine): string[] {
    const variants = variantsOf(routine);
    if (variants.length === 0) return this.#routine(routine);
    const members = [...this.#routine(routine, ""), ...variants.flatMap((variant) => this.#routine(variant))];
    return [documented(routine.signatures[0], block(`${propertyKey(routine.name)}:`, members, ";"))];
  }

  #standIn(methods: readonly Routine[]): string {
    const members = methods.flatMap((method) => this.#routine(method));
    return block("export interface LibraryObject", ["readonly [brand]: true;", ...members]);
  }

  #constructors(key: string, index: number): string {
    const name = this.names.classes[index];
    const signatures = this.#classes[index].constructors.map(
      ({ parameters }) => `new (${this.names.parameters(parameters, "in")}): ${name};`,
    );
    if (signatures.length === 0)
      return `readonly ${key}: (abstract new (none: never) => ${name}) & { readonly prototype: ${name} };`;
    return block(`readonly ${key}:`, [...signatures, `readonly prototype: ${name};`], ";");
  }

  /** The brand lists a class's ancestors, so that a class fits those and no other that happens to look alike. */
  #members(index: number): string[] {
    const lineage: number[] = [];
    for (let next: number | undefined = index; next !== undefined; next = this.#classes[next].parent)
      lineage.unshift(next);
    const members = new Map<string, string[]>();
    for (const { properties, methods } of lineage.map((ancestor) => this.#classes[ancestor])) {
      for (const property of properties) members.set(property.name, this.#property(property));
      for (const method of methods) members.set(method.name, this.#routine(method));
    }
    const brand = lineage.map((ancestor) => `${this.names.classes[ancestor]}: true`).join("; ");
    return [`readonly [brand]: { ${brand} };`, ...[...members.values()].flat()];
  }

  #routine({ name, signatures }: Routine, key = propertyKey(name)): string[] {
    const { names } = this;
    return signatures.map((signature) =>
      documented(
        signature,
        `${key}(${names.parameters(signature.parameters, "in")}): ${names.of(signature.result, "out")};`,
      ),
    );
  }

  #property({ name, get, set }: Property): string[] {
    return [
      documented(
        get,
        `${set === undefined ? "readonly " : ""}${propertyKey(name)}: ${this.names.of(get.result, "out")};`,
      ),
    ];
  }
}

export function libraryDeclarations(exports: Exports): string {
  const declarations = new Declarations(exports);
  const { omitted = [] } = exports;
  const parts = [
    ...(omitted.length > 0 ? [`// Left out, for \`...\`, a union or a bit-field: ${omitted.join(", ")}.`] : []),
    ...declarations.types(),
    FILES,
    declarations.library(),
    block("export interface Options", [
      "readonly imports?: Imports;",
      "readonly stdin?: string | Uint8Array;",
      "readonly files?: { readonly [path: string]: string | Uint8Array };",
      `readonly onStdout?: ${LISTENER};`,
      `readonly onStderr?: ${LISTENER};`,
    ]),
    ERRORS,
    "/** Lets go of an object now, without waiting for JavaScript's collector. It cannot be used afterwards. */\nexport declare function release(object: { readonly [brand]: unknown }): void;",
    "/** Each call makes an instance, with a memory and classes of its own. */\nexport default function load(options?: Options): Promise<Library>;",
    "export {};",
  ];
  return `${parts.join("\n\n")}\n`;
}

export function programDeclarations(exports: Exports | undefined): string {
  const content = "string | Uint8Array";
  const parts = [
    ...(exports === undefined ? [] : new Declarations(exports).types()),
    block("export interface Options", [
      "readonly args?: readonly string[];",
      `readonly stdin?: ${content} | Iterable<${content}> | AsyncIterable<${content}>;`,
      `readonly files?: { readonly [path: string]: ${content} };`,
      `readonly onStdout?: ${LISTENER};`,
      `readonly onStderr?: ${LISTENER};`,
      "readonly keepOutput?: boolean;",
      "/** An `AbortSignal`. It stops the program when that next writes or waits. */",
      "readonly signal?: { readonly aborted: boolean; throwIfAborted(): void };",
      ...(exports === undefined ? [] : ["readonly imports?: Imports;"]),
    ]),
    block("export interface Result", [
      "readonly exitCode: number;",
      "readonly stdout: string;",
      "readonly stderr: string;",
      "readonly files: { [path: string]: Uint8Array };",
    ]),
    "/** Runs the program. A run-time error gives status 70, and its report in `stderr`. */\nexport default function run(options?: Options): Promise<Result>;",
    "export {};",
  ];
  return `${parts.join("\n\n")}\n`;
}
