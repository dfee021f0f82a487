import { chromium } from "playwright-core";
import { chromiumPath } from "./programs.ts";

export function launchChromium(options = {}) {
  return chromium.launch({ executablePath: chromiumPath(), ...options });
}
