import { DATE_KEY } from "./snapshot.ts";

/** Reading any other property of an imported image makes Astro deploy its full-size original. */
export function isImportedImage(value: object): value is { src: string; fsPath: string } {
  return typeof (value as { fsPath?: unknown }).fsPath === "string";
}

/** An entry's data in a form that JSON can hold. Imported images are left out, unless `keepImages` is set. */
export function plainData(value: unknown, keepImages: boolean, ancestors: unknown[] = []): unknown {
  if (typeof value === "bigint") return String(value);
  // An imported SVG is a component, with an image's fields.
  if (typeof value === "function") return keepImages ? (value as { src?: string }).src : undefined;
  if (typeof value !== "object" || value === null) return value;
  if (ancestors.includes(value)) return undefined;
  if (isImportedImage(value)) return keepImages ? value.src : undefined;
  if (value instanceof Date) return { [DATE_KEY]: value.getTime() };
  if (typeof (value as { toJSON?: unknown }).toJSON === "function") return value;

  const plain = (inner: unknown) => plainData(inner, keepImages, [...ancestors, value]);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(plain);
  const fields = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(fields.map(([key, inner]) => [key, plain(inner)]));
}
