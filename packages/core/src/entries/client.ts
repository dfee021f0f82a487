// `@sitesift/core/client`: all that the overlay knows of the client.
export type * from "../browser/client/types.ts";
