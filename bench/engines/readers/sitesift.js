export async function open() {
  const { createClient } = await import("/index/client.js");
  const client = createClient();
  client.warmUp();
  return async (text, limit, signal) => (await client.search(text, { limit, signal })).results;
}
