import type { Overview } from "@sitesift/core/inspector";
import { byId, create, fill } from "../dom.ts";
import { openPage } from "../pages/page-dialog.ts";
import { pageRow } from "../pages/page-row.ts";
import { asker } from "../server.ts";
import { bind, setting } from "../view-state.ts";
import { counted, withCode } from "../wording.ts";
import { showDownloads } from "./downloads.ts";
import { gains, resultRow } from "./result-row.ts";

const askSearch = asker("search");
const askWhy = asker("why");
const list = byId("results");
const more = byId("more-results");
/** The points of the longest bar, which all others are drawn against. */
let scale = 0;

export function showSearch({ languages, sampleQuery }: Overview): Promise<void> {
  const language = fill(
    byId<HTMLSelectElement>("lang"),
    languages.map((code) => create("option", {}, code)),
  );
  language.parentElement!.hidden = languages.length < 2;

  async function search(): Promise<void> {
    showDownloads(setting("query").trim() || sampleQuery, language.value);
    await showResults();
    await showWhereabouts();
  }

  bind("query", byId<HTMLInputElement>("query"), search);
  bind("lang", language, search);
  bind("why", byId<HTMLInputElement>("why"), showWhereabouts);
  language.value ||= languages[0]!;
  more.onclick = () => showResults(list.childElementCount);
  return search();
}

async function showResults(offset = 0): Promise<void> {
  const query = setting("query");
  const answer = await askSearch({ query, lang: setting("lang"), offset: `${offset}` });
  if (!answer) return;
  const { total, correction, suggestion, notice } = answer;
  const isAsked = query.trim() !== "";
  const results = isAsked ? answer.results : [];
  if (offset === 0) {
    list.replaceChildren();
    scale = Math.max(0, ...results.map(gains));
  }
  list.append(...results.map((result) => resultRow(result, scale)));
  more.hidden = !isAsked || list.childElementCount >= total;
  const searched = correction ? [" for “", create("bdi", {}, correction), "”"] : [];
  const offered = suggestion ? ["Readers are offered “", create("bdi", {}, suggestion), "”. "] : [];
  fill(byId("result-count"), isAsked ? [counted(total, "result"), ...searched, ". ", ...offered, notice] : []);
}

async function showWhereabouts(): Promise<void> {
  const url = setting("why").trim();
  const answer = await askWhy({ url, query: setting("query"), lang: setting("lang") });
  if (!answer) return;
  const { sentences, pages, result } = answer;
  const rows = [...pages.map((page) => pageRow(page, openPage)), result && resultRow(result, scale)];
  const shown = [create("p", {}, withCode(sentences.join(" "))), create("ul", { className: "rows" }, rows)];
  fill(byId("whereabouts"), url ? shown : []);
}
