import { chromium } from "playwright-core";
import { chromiumPath } from "./programs.ts";

export function launchChromium() {
  return chromium.launch({ executablePath: chromiumPath() });
}
