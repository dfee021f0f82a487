export async function open() {
  const pagefind = await import("/index/pagefind.js");
  await pagefind.options({ basePath: "/index/", baseUrl: "/" });
  return async (text, limit) => {
    const { results } = await pagefind.search(text);
    return Promise.all(results.slice(0, limit).map(({ data }) => data()));
  };
}
