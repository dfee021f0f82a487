import type { Strings } from "./english.ts";

export const TRANSLATIONS: Record<string, () => Promise<{ default: Strings }>> = {};
