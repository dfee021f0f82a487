/** The absolute form of a URL that leads to the web or to the page's own scheme. `javascript:` and `data:` give nothing. */
export function webUrl(url: string, base = document.baseURI): string | undefined {
  try {
    const { href, protocol } = new URL(url, base);
    if (["http:", "https:", new URL(base).protocol].includes(protocol)) return href;
  } catch {}
}

/** A page may give its image's URL relative to its own. */
export function imageUrl(image: string, pageUrl: string): string | undefined {
  return webUrl(image, webUrl(pageUrl));
}
