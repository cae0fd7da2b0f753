/** The settings file that counts for a form on the disk. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { SETTINGS_FILE } from "../project/files/kinds";
import { readRepositorySettings, type RepositorySettings } from "../project/repository-settings";
import { InputError } from "../uifile/input-error";
import { gitTopOf } from "./disk-folder";
import { inputError } from "./system-errors";

/** `top` is the folder of the settings file, and `file` its name for messages. */
export interface Repository extends RepositorySettings {
  readonly top: string;
  readonly file: string;
}

function settingsFolderOf(folder: string): string | undefined {
  if (existsSync(join(folder, SETTINGS_FILE))) return folder;
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? undefined : settingsFolderOf(dirname(folder));
}

function settingsNameIn(top: string): string {
  return relative(".", join(top, SETTINGS_FILE));
}

/** The nearest settings file at or above a folder, and not above its git work tree. Throws an InputError if it cannot be read. */
export function findRepositorySettings(folder: string): { top: string; bytes: Uint8Array } | undefined {
  const top = settingsFolderOf(resolve(folder));
  if (top === undefined) return undefined;
  try {
    const path = join(top, SETTINGS_FILE);
    if (!statSync(path).isFile()) throw new InputError(settingsNameIn(top), "it is not a regular file");
    return { top, bytes: readFileSync(path) };
  } catch (error) {
    throw inputError(settingsNameIn(top), error);
  }
}

/** The folder whose files make up the project that this one is in: that of the settings file, or else git's top. */
export function projectTopOf(folder: string): string | undefined {
  return settingsFolderOf(resolve(folder)) ?? gitTopOf(resolve(folder));
}

/** Gives the settings for a form, or throws an InputError. It looks once for each folder and reads each file once. */
export function repositoryFinder(): (formPath: string) => Repository | undefined {
  const tops = new Map<string, string | undefined>();
  const byTop = new Map<string, Repository>();
  return (formPath) => {
    const folder = dirname(resolve(formPath));
    if (!tops.has(folder)) tops.set(folder, settingsFolderOf(folder));
    const top = tops.get(folder);
    if (top === undefined) return undefined;
    const found = byTop.has(top) ? undefined : findRepositorySettings(top);
    if (found) {
      const file = settingsNameIn(top);
      byTop.set(top, { ...readRepositorySettings(found.bytes, file), top, file });
    }
    return byTop.get(top);
  };
}
