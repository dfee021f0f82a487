import { InputError, RecordReader } from "@sitesift/core/integration";
import { type AstroSettings, collectionSettings } from "../options.ts";
import type { Entry } from "../snapshot/snapshot.ts";

/** Astro gives these fields no meaning, so an entry that has a page is published whatever they say. */
const SCHEDULING = { publishDate: null, expiryDate: null };

/** Reads an entry's data by its collection's `fields`. */
export function recordOf(
  { collection, data }: Pick<Entry, "collection" | "data">,
  settings: AstroSettings,
): RecordReader {
  return new RecordReader(data, { ...settings, base: "/", fields: collectionSettings(settings, collection).fields });
}

/** Drafts are left out even where they have a page, as they often do in the dev server alone. */
export function whyLeftOut(entry: Entry, settings: AstroSettings): string | undefined {
  const { filter, url } = collectionSettings(settings, entry.collection);
  const data = url ? entry.data : { ...entry.data, ...SCHEDULING };
  const reason = recordOf({ collection: entry.collection, data }, settings).whyUnpublished();
  if (reason) return reason;
  return !filter || callOption("filter", filter, entry) ? undefined : "left out by the options";
}

/** The address that the options give an entry: "" where they deny it a page, and nothing where they do not say. */
export function writtenUrl(entry: Entry, settings: AstroSettings): string | undefined {
  const { url, fields } = collectionSettings(settings, entry.collection);
  const written = url ? callOption("url", url, entry) || "" : fields.url && recordOf(entry, settings).get(fields.url);
  if (written === undefined || typeof written === "string") return written;
  if (written instanceof URL) return written.href;
  throw new InputError(`The URL that the options give "${entry.id}" of ${entry.collection} is not a string.`);
}

function callOption(name: string, option: (entry: Entry) => unknown, entry: Entry): unknown {
  try {
    const result = option(entry);
    if (result instanceof Promise) throw new TypeError("it must not be async");
    return result;
  } catch (cause) {
    throw new InputError(`The option "collections.${entry.collection}.${name}" fails on "${entry.id}": ${cause}`, {
      cause,
    });
  }
}
