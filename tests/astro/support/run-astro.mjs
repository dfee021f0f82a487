// Runs `build` or `dev` of the Astro that the working directory has. The dev server takes a free port.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const entry = createRequire(pathToFileURL(`${process.cwd()}/`)).resolve("astro");
const astro = await import(pathToFileURL(entry));
const [command, flag] = process.argv.slice(2);
const inline = { server: { host: "127.0.0.1", port: 0 }, devToolbar: { enabled: flag === "--toolbar" } };

const result = await astro[command](inline);
if (command === "dev") console.log(`Listening on http://127.0.0.1:${result.address.port}`);
