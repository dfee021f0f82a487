import { packageFile } from "../package-files.ts";

const MAGNIFIER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"><circle cx="10.5" cy="10.5" r="7"/><path d="m16 16 5 5M7 9h7m-5 3.5h3"/></svg>';

export const TOOLBAR_APP = {
  id: "sitesift",
  name: "Sitesift",
  icon: MAGNIFIER,
  entrypoint: packageFile("components/toolbar-app.js"),
};
