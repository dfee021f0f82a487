import { type Child, create } from "./dom.ts";

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A sentence in which backticks mark code. */
export function withCode(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((piece, at) => (at % 2 ? create("code", { dir: "ltr" }, piece) : piece));
}

/** A URL as people read it. */
export function readable(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** A URL or a file's path, which runs left to right whatever script its parts are in. */
export function address(text: string): HTMLElement {
  const parts = text.split(/([/\\])/).map((part) => (/[^ -~]/.test(part) ? create("bdi", {}, part) : part));
  return create("bdi", { className: "address", dir: "ltr" }, parts);
}
