/** Imports a script from its text. By its path, Node would take it for CommonJS wherever a package.json says so. */
export function importScript<Module>(code: Uint8Array | string): Promise<Module> {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
}

/** The default export of the very bytes that browsers get, so that the build and the reader cannot disagree. */
export async function evaluateScript<T>(code: Uint8Array | string): Promise<T> {
  return (await importScript<{ default: T }>(code)).default;
}
