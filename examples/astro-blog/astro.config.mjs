import mdx from "@astrojs/mdx";
import { defineConfig } from "astro/config";
import sitesift from "sitesift";

export default defineConfig({
  integrations: [mdx(), sitesift({ documents: true })],
  markdown: { shikiConfig: { theme: "github-dark" } },
});
