export async function open() {
  const { createClient } = await import("/index/client.js");
  const client = createClient();
  return async (text, limit) => (await client.search(text, { limit })).results;
}
