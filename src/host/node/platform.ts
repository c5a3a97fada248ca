/** All that differs between Windows and the other systems. Nothing else asks which one it is on. */
import * as path from "node:path";
import { encodePath, hasStrayBytes, strayBytesAsLatin1 } from "../files/names.ts";

export interface Platform {
  /**
   * Whether a terminal is a Windows console. Its descriptors carry bytes in a code page, and only the main thread's
   * streams, which libuv joins to the console's UTF-16 calls, carry UTF-8.
   */
  readonly hasConsole: boolean;
  /** A path of the user's as the compiler has them, with `/` between its names. */
  portablePath(given: string): string;
  /** A path from a program, as Node's file operations should be given it. */
  diskPath(place: string): string | Buffer;
  /** The user's language, where no variable names one. */
  defaultLocale(): string;
}

const POSIX: Platform = {
  hasConsole: false,
  portablePath: (given) => given,
  diskPath: (place) => (hasStrayBytes(place) ? Buffer.from(encodePath(place)) : place),
  defaultLocale: () => "en",
};

/** `C:main.c` is in that drive's own current folder, which no `/` in the path would carry over to its neighbours. */
const DRIVE_RELATIVE = /^[a-z]:(?![\\/])/i;

const WINDOWS: Platform = {
  hasConsole: true,
  portablePath: (given) => (DRIVE_RELATIVE.test(given) ? path.win32.resolve(given) : given).replaceAll("\\", "/"),
  diskPath: strayBytesAsLatin1,
  defaultLocale: () => Intl.DateTimeFormat().resolvedOptions().locale,
};

export function platform(name: NodeJS.Platform = process.platform): Platform {
  return name === "win32" ? WINDOWS : POSIX;
}
