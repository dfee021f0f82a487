// The inspector's page. It shows what its server says of the latest build, and decides nothing itself.
import type { Overview } from "@sitesift/core/inspector";
import { byId, create, fill } from "./dom.ts";
import { openPage } from "./pages/page-dialog.ts";
import { showPages } from "./pages/page-list.ts";
import { showSearch } from "./search/search-panel.ts";
import { asker } from "./server.ts";
import { setting } from "./view-state.ts";
import { counted } from "./wording.ts";

const askOverview = asker("overview");
let shownBuild: string | undefined;

/** A dev server may have built the site again while the author was in their editor. */
async function refresh(): Promise<void> {
  const overview = await askOverview({});
  if (!overview || JSON.stringify(overview) === shownBuild) return;
  shownBuild = JSON.stringify(overview);
  showSummary(overview);
  await Promise.all([showPages(overview), showSearch(overview), setting("page") && openPage(setting("page"))]);
}

function showSummary({ engine, languages, warnings }: Overview): void {
  fill(byId("summary"), `Engine: ${engine}. Language${languages.length > 1 ? "s" : ""}: ${languages.join(", ")}.`);
  const lines = warnings.map((warning) => create("li", {}, warning));
  const box = fill(byId("warnings"), create("summary", {}, counted(lines.length, "warning")), create("ul", {}, lines));
  box.hidden = lines.length === 0;
}

addEventListener("focus", refresh);
refresh();
