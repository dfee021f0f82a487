import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import sitesift from "sitesift/starlight";

export default defineConfig({
  integrations: [
    starlight({
      title: "Bread at home",
      locales: { root: { label: "English", lang: "en" }, fr: { label: "Français", lang: "fr" } },
      plugins: [sitesift()],
    }),
  ],
});
