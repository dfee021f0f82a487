type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** Each is modifiers and a key, such as `mod+shift+f`. */
export function shortcutsOf(host: Element): string[] {
  return (host.getAttribute("shortcuts") ?? "mod+k /").toLowerCase().split(" ");
}

export function isShortcut(shortcut: string, { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): boolean {
  // The letter counts, not its place (Dvorak), unless the layout has no Latin letters (Cyrillic).
  const pressed = (key > "~" ? code.replace("Key", "") : `${key}`).toLowerCase();
  return (
    shortcut.replace(/\w+\+/g, "") === pressed &&
    /mod\+/.test(shortcut) === (ctrlKey || metaKey) &&
    /alt\+/.test(shortcut) === altKey &&
    // Many layouts need Shift for a sign such as "/".
    (/shift\+/.test(shortcut) === shiftKey || /^\W/.test(pressed))
  );
}
