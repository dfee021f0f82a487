import type { SitesiftSearchEventMap as Events } from "./types.ts";

/** Returns false if a listener cancelled the event. */
export function emit<Type extends keyof Events>(host: Element, type: Type, detail?: Events[Type]["detail"]): boolean {
  return host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }));
}
