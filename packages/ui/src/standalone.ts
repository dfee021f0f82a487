// The `ui.js` of an index folder.
import { defineElement } from "./element/define-element.ts";

defineElement(import.meta.resolve("./"));
