/** A broken attribute is reported and left out, so that readers can still search. */
export function jsonAttribute(host: Element, name: string): object {
  // With no prototype, a field called "constructor" is a field like any other.
  const value = Object.create(null);
  try {
    Object.assign(value, JSON.parse(host.getAttribute(name) || "{}"));
  } catch (error) {
    console.error(`Sitesift: "${name}" must be JSON.`, error);
  }
  return value;
}
