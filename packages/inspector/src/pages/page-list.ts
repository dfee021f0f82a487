import { OUTCOMES, type Overview } from "@sitesift/core/inspector";
import { byId, create, fill } from "../dom.ts";
import { asker } from "../server.ts";
import { bind, change, setting } from "../view-state.ts";
import { counted } from "../wording.ts";
import { openPage } from "./page-dialog.ts";
import { pageRow } from "./page-row.ts";

const askPages = asker("pages");
const list = byId("pages");
const more = byId("more-pages");

/** Every page, with what became of it. The server filters them, so the list is short at any size of site. */
export function showPages({ counts }: Overview): Promise<void> {
  const all = Object.values(counts).reduce((sum, count) => sum + count);
  const buttons = [outcomeButton("", all), ...OUTCOMES.map((outcome) => outcomeButton(outcome, counts[outcome]))];
  fill(byId("outcomes"), buttons);
  bind("filter", byId<HTMLInputElement>("filter"), showRows);
  more.onclick = () => showRows(list.childElementCount);
  return showRows();
}

function outcomeButton(outcome: string, count: number): HTMLElement {
  const onclick = () => {
    change("outcome", outcome);
    showRows();
  };
  return create(
    "button",
    { type: "button", value: outcome, onclick },
    `${outcome || "all"} ${count.toLocaleString("en")}`,
  );
}

async function showRows(offset = 0): Promise<void> {
  const outcome = setting("outcome");
  for (const button of byId("outcomes").querySelectorAll("button")) {
    button.setAttribute("aria-pressed", `${button.value === outcome}`);
  }
  const answer = await askPages({ outcome, text: setting("filter"), offset: `${offset}` });
  if (!answer) return;
  if (offset === 0) list.replaceChildren();
  list.append(...answer.rows.map((row) => pageRow(row, openPage)));
  const shown = list.childElementCount;
  more.hidden = shown >= answer.total;
  fill(byId("page-count"), !more.hidden && `${shown} of `, counted(answer.total, "page"));
}
