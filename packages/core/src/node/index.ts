export type { Options } from "./options/schema.ts";
