import type { Client, ClientOptions } from "@sitesift/core/client";
import { importUrl } from "../dom/import-url.ts";

interface ClientModule {
  createClient(options: ClientOptions): Client;
}

const TIMEOUT_MS = 10_000;

/** Imports an index folder's own `client.js`, which always matches that index's engine and format. */
export function clientLoader() {
  let clients: Record<string, Promise<Client>> = {};
  let suffix = "";

  /**
   * Has the next search fetch the script afresh, since a deploy may have brought a new one. Browsers remember an
   * import, failed or not, for the life of the page; a new query string makes them ask again.
   */
  function renew(): void {
    clients = {};
    suffix = `?${Date.now()}`;
  }

  function load(index: string[], lang: string): Promise<Client> {
    const url = `${index[0]}client.js`;
    return new Promise((resolve, reject) => {
      const fail = (code: string) => reject(Object.assign(new Error(`Sitesift: ${url} did not load.`), { code }));
      setTimeout(fail, TIMEOUT_MS, "timeout");
      // The second try is under the other name: a service worker may have only the plain one.
      importUrl<ClientModule>(url + suffix)
        .catch(() => importUrl<ClientModule>(suffix ? url : `${url}?${Date.now()}`))
        .then((module) => module.createClient({ index, lang }))
        .then(resolve, () => fail("network"));
    });
  }

  function get(index: string[], lang: string): Promise<Client> {
    const key = `${index} ${lang}`;
    clients[key] ??= load(index, lang).catch((error) => {
      renew();
      throw error;
    });
    return clients[key];
  }

  return { get, renew };
}
