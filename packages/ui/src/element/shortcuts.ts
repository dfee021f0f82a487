/** Each is modifiers and a key, such as `mod+shift+f`. */
export function shortcutsOf(host: Element): string[] {
  return (host.getAttribute("shortcuts") ?? "mod+k /").toLowerCase().split(" ");
}

export function isShortcut(shortcut: string, event: KeyboardEvent): boolean {
  // The letter counts, not its place (Dvorak), unless the layout has no Latin letters (Cyrillic).
  const isLatin = !(event.key > "~");
  const pressed = (isLatin ? `${event.key}` : event.code.replace("Key", "")).toLowerCase();
  // Many layouts need Shift for a sign such as "/".
  const isSign = /^\W/.test(pressed);
  return (
    shortcut.replace(/\w+\+/g, "") === pressed &&
    shortcut.includes("mod+") === (event.ctrlKey || event.metaKey) &&
    shortcut.includes("alt+") === event.altKey &&
    (shortcut.includes("shift+") === event.shiftKey || isSign)
  );
}
