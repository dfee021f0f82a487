import type { Shell } from "../element/contract.ts";

/** The absolute URL of each index folder, with a final slash. */
export function indexFolders(shell: Shell): string[] {
  const folders = shell.host.getAttribute("index")?.match(/\S+/g) ?? [shell.source.index];
  return folders.map((folder) => new URL(folder.replace(/\/?$/, "/"), document.baseURI).href);
}
