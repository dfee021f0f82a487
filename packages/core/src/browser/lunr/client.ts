// The `client.js` that lies beside a lunr index.
import { ownClient } from "../client/own-client.ts";
import { engine } from "./engine.ts";

export const createClient = ownClient("lunr", engine);
