export async function open() {
  const pagefind = await import("/index/pagefind.js");
  await pagefind.options({ basePath: "/index/", baseUrl: "/" });
  pagefind.init();
  return async (text, limit, signal) => {
    const { results } = await pagefind.search(text);
    // Its own overlay, too, fetches no text for a search that a later key has replaced.
    if (signal?.aborted) return [];
    return Promise.all(results.slice(0, limit).map(({ data }) => data()));
  };
}
