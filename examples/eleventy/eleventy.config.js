import { IdAttributePlugin } from "@11ty/eleventy";
import sitesift from "sitesift/eleventy";

export const config = { dir: { input: "src" } };

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(sitesift);
  // Gives headings ids, so that results can link to sections.
  eleventyConfig.addPlugin(IdAttributePlugin);
  eleventyConfig.addPassthroughCopy("src/site.css");
}
