import { type FinishedImage, Image, type ImageOptions } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";
import type { Fault, Site } from "../ir/nodes.ts";
import { walk } from "../ir/walk.ts";

/** A program's picture of memory. It does not change when the program runs, so every run may share it. */
export interface Placement {
  readonly image: Image;
  readonly finished: FinishedImage;
  readonly faults: ReadonlyMap<Fault, number>;
  readonly sites: ReadonlyMap<Site | undefined, number>;
}

/** Functions are translated when first called, but all that they will name must have its place before the start. */
export function place(program: Program, options: ImageOptions): Placement {
  const image = new Image(program, options);
  const faults = new Map<Fault, number>();
  const sites = new Map<Site, number>();
  for (const { body } of program.functions.values()) {
    walk(
      body,
      (node) => {
        if ((node.kind === "fail" || node.kind === "raise") && node.fault) {
          faults.set(node.fault, image.faultAddress(node.fault));
        }
      },
      (node) => {
        if (node.kind === "call" && node.site) sites.set(node.site, image.siteAddress(node.site));
        if (node.kind === "functionAddress") image.functionIndex(node.name);
      },
    );
  }
  return { image, finished: image.finish(), faults, sites };
}
