/** Imports a script that is not in the bundle. The comments keep users' bundlers from looking for it. */
export function importUrl<Module>(url: string): Promise<Module> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
}
