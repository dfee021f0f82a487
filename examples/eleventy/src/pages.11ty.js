// Only for indexing through JSON: `sitesift build _site/pages.json`. The plugin doesn't need it.
export const data = {
  permalink: "/pages.json",
  layout: false,
  eleventyExcludeFromCollections: true,
  eleventyImport: { collections: ["plants"] },
};

export function render({ collections }) {
  const pages = collections.plants.filter(({ url, data }) => url && data.search !== false);
  return JSON.stringify(
    pages.map(({ url, data, content }) => ({
      url,
      title: data.title,
      description: data.description,
      date: data.date,
      tags: data.tags,
      html: content,
    })),
  );
}
