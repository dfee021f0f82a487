import { chromium } from "playwright-core";
import { requireProgram } from "./programs.ts";

export function launchChromium() {
  const executablePath = requireProgram({
    names: ["chromium", "chromium-browser", "google-chrome"],
    setting: "SITESIFT_CHROMIUM",
    debianPackage: "chromium",
  });
  return chromium.launch({ executablePath });
}
