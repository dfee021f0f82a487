// The dev server's route for the snapshot, and middleware that answers it ahead of the site's own, which may guard it.

export const prerender = true;

export async function GET() {
  // Not at the top, or every page would wait for the collections, and fail with them.
  const { takeSnapshot } = await import("virtual:sitesift/snapshot");
  return new Response(await takeSnapshot());
}

export function onRequest({ routePattern }, next) {
  return routePattern === "/sitesift-snapshot" ? GET() : next();
}
