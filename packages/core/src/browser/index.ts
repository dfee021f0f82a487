export type { SearchError } from "./client/search-error.ts";
export type { Client } from "./client/types.ts";
