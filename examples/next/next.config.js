export default {
  output: "export",
  // Pages become `about/index.html`, so the URLs in the index are the router's own.
  trailingSlash: true,
};
