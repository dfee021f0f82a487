// What the author has typed and opened is kept in the URL, so that it survives a reload and can be shared.

type Setting = "query" | "lang" | "why" | "filter" | "outcome" | "page";

const TYPING_PAUSE_MS = 120;
const settings = new URLSearchParams(location.search);

export function setting(name: Setting): string {
  return settings.get(name) ?? "";
}

export function change(name: Setting, value: string): void {
  if (value) settings.set(name, value);
  else settings.delete(name);
  history.replaceState(null, "", settings.size ? `?${settings}` : location.pathname);
}

/** Ties a field to a setting. `changed` is called once the author pauses. */
export function bind(name: Setting, field: HTMLInputElement | HTMLSelectElement, changed: () => void): void {
  let timer: ReturnType<typeof setTimeout>;
  field.value = setting(name);
  field.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      change(name, field.value);
      changed();
    }, TYPING_PAUSE_MS);
  };
}
