import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export type Get = (url: string) => Promise<{ status: number; text: string; location: string | null }>;

/**
 * Lets `use` request URLs of the dev server. Its handler gets a private port for the while, because the public one
 * may listen on any interface, with a certificate that Node does not trust.
 */
export async function withLoopback<T>(handler: RequestListener, use: (get: Get) => Promise<T>): Promise<T> {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    return await use(async (url) => {
      const response = await fetch(origin + url, { redirect: "manual" });
      return { status: response.status, text: await response.text(), location: response.headers.get("Location") };
    });
  } finally {
    server.close().closeAllConnections();
  }
}
