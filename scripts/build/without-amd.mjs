/** For esbuild's `define`. Where a page has RequireJS, lunr would hand itself to that, and not to our bundle. */
export const WITHOUT_AMD = { define: "undefined" };
