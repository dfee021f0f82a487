import type { Client, ClientOptions } from "../../../core/src/browser/client/types.ts";

type ClientModule = { createClient(options: ClientOptions): Client };

const TIMEOUT_MS = 10_000;

/** Imports an index folder's own `client.js`, which always matches that index's engine and format. */
export function clientLoader() {
  const clients = new Map<string, Promise<Client>>();
  let suspect = false;

  function importClient(folder: string): Promise<ClientModule> {
    // Browsers remember an import, failed or not, for the life of the page; a new query string makes them ask again.
    const queries = ["", `?${Date.now()}`];
    if (suspect) queries.reverse();
    const load = () => import(/* @vite-ignore */ /* webpackIgnore: true */ `${folder}client.js${queries.shift()}`);
    return new Promise((resolve, reject) => {
      const fail = (code: string, cause?: unknown) =>
        reject(Object.assign(new Error(`Sitesift: ${folder}client.js did not load.`, { cause }), { code }));
      setTimeout(fail, TIMEOUT_MS, "timeout");
      load()
        .catch(load)
        .then(resolve, (cause) => fail("network", cause));
    });
  }

  function renew(): void {
    clients.clear();
    suspect = true;
  }

  function get(index: string[], lang: string): Promise<Client> {
    const key = `${index} ${lang}`;
    if (!clients.has(key)) {
      const client = importClient(index[0]!).then((module) => module.createClient({ index, lang }));
      client.catch(renew);
      clients.set(key, client);
    }
    return clients.get(key)!;
  }

  return {
    get,
    /** Has the next search fetch the script afresh, since a deploy may have brought a new one. */
    renew,
  };
}
