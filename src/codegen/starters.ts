/**
 * How an update brings the user's files for a new form or class without ever replacing one.
 *
 * It carries every starter in a folder of QtArch's, with a list of them. The next build, or run, finds the list and copies
 * those that the project lacks and that were not offered to it before, so a file that the user deleted stays deleted. Then
 * it keeps the list as the record of what was offered. A whole export has only that record.
 */
import type { ScaffoldFile } from "./plan";
import { generatedFile } from "./scaffolding";

/** All that lies here is QtArch's, whether or not a manifest lists it. */
export const STARTERS_FOLDER = "generated/starters/";
/** Keeps a starter from tools that gather source files by their extension. */
export const STARTER_SUFFIX = ".in";
/** The list of an update that no build has seen yet. */
export const ARRIVED_LIST = "arrived.txt";
/** The list that the project saw last. */
export const OFFERED_LIST = "offered.txt";

/** What the two kinds of export hold in the starters' folder, for these files of the user's. */
export function starterFiles(starters: readonly ScaffoldFile[]): ScaffoldFile[] {
  const paths = starters.map(({ path }) => path);
  const copies = starters.map(({ path, text }): ScaffoldFile => {
    return { path: STARTERS_FOLDER + path + STARTER_SUFFIX, text, owner: "qtarch", only: "update" };
  });
  return [
    ...copies,
    { ...generatedFile(STARTERS_FOLDER + ARRIVED_LIST, paths), only: "update" },
    { ...generatedFile(STARTERS_FOLDER + OFFERED_LIST, paths), only: "whole" },
  ];
}
