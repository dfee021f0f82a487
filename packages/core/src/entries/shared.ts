// `@sitesift/core/shared`: small things that need neither Node nor a browser. It is not published.
export { editionOf } from "../shared/language-code.ts";
export { addTo, groupBy } from "../shared/lists.ts";
