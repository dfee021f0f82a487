/** A browser script's default export. From its text and not its path: an import then fails here, as it would there. */
export async function evaluateScript<T>(script: Uint8Array | string): Promise<T> {
  const url = `data:text/javascript;base64,${Buffer.from(script).toString("base64")}`;
  return (await import(/* @vite-ignore */ url)).default;
}
