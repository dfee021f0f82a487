/** Stops the page from scrolling, without moving anything on it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: html, body } = document;
  const { scrollX: left, scrollY: top } = window;
  const { href } = location;
  // The window takes its overflow from <body> unless <html> has one. Hiding the other's would break sticky headers.
  const scroller = getComputedStyle(html).overflow === "visible" ? body : html;
  const { overflow } = scroller.style;
  const { scrollbarGutter } = html.style;

  if (innerWidth > html.clientWidth) html.style.scrollbarGutter = "stable";
  scroller.style.overflow = "hidden";

  return () => {
    scroller.style.overflow = overflow;
    html.style.scrollbarGutter = scrollbarGutter;
    // A phone scrolls the page to make room for its keyboard.
    if (location.href === href) scrollTo({ left, top, behavior: "instant" });
  };
}
