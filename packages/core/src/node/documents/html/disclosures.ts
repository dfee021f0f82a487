import { attribute, type Element } from "./element.ts";

const PANEL_CLASS = /accordion|collaps|faq|tab-?(?:pane|content)|tabs?__(?:panel|content)/i;

/** Knows a page's tabs and accordions. Their labels are content though they are controls, and their panels though hidden. */
export class Disclosures {
  /** The ids of the panels that the labels so far open. */
  private readonly panels = new Set<string>();
  private readonly radios = new Set<string | undefined>();

  noteInput(input: Element): void {
    if (attribute(input, "type") === "radio" && attribute(input, "id")) this.radios.add(attribute(input, "id"));
  }

  /** Whether a button or a label names a panel, which is then remembered. */
  isLabel(element: Element): boolean {
    if (element.tag.name === "label") return this.radios.has(attribute(element, "for")) || followsItsCheckbox(element);
    if (attribute(element, "role") !== "tab" && !isExpander(element)) return false;
    for (const id of attribute(element, "aria-controls")?.split(/\s+/) ?? []) this.panels.add(id);
    return true;
  }

  /** Whether a hidden element is one click away. */
  isPanel(element: Element): boolean {
    const role = attribute(element, "role");
    if (role === "tabpanel" || (role === "region" && attribute(element, "aria-labelledby"))) return true;
    if (this.panels.has(attribute(element, "id")!)) return true;
    if (!element.tag.block) return false;
    return (element.previous && isExpander(element.previous)) || PANEL_CLASS.test(attribute(element, "class") ?? "");
  }
}

/** A button that opens a menu is no accordion's. */
function isExpander(element: Element): boolean {
  return (
    attribute(element, "aria-expanded") !== undefined && (attribute(element, "aria-haspopup") ?? "false") === "false"
  );
}

function followsItsCheckbox(label: Element): boolean {
  const { previous } = label;
  if (previous?.tag.name !== "input" || attribute(previous, "type") !== "checkbox") return false;
  return attribute(previous, "id") === attribute(label, "for");
}
