type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** Each is modifiers and a key, such as `mod+shift+f`. */
export function shortcutsOf(host: Element): string[] {
  return (host.getAttribute("shortcuts") ?? "mod+k /").toLowerCase().split(" ");
}

export function isShortcut(shortcut: string, { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): boolean {
  // The letter counts, not its place (Dvorak), unless the layout has no Latin letters (Cyrillic).
  const isLatin = !(key > "~");
  const pressed = (isLatin ? `${key}` : code.replace("Key", "")).toLowerCase();
  // Many layouts need Shift for a sign such as "/".
  const isSign = /^\W/.test(pressed);
  return (
    shortcut.replace(/\w+\+/g, "") === pressed &&
    shortcut.includes("mod+") === (ctrlKey || metaKey) &&
    shortcut.includes("alt+") === altKey &&
    (shortcut.includes("shift+") === shiftKey || isSign)
  );
}
