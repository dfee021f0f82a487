// The `client.js` that lies beside a sift index.
import { ownClient } from "../client/own-client.ts";
import { engine } from "./engine.ts";

export const createClient = ownClient("sift", engine);
