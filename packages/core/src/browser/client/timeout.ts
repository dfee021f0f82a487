import { searchError } from "./search-error.ts";

export const DEFAULT_TIMEOUT = 8000;

/** Fails with the code `timeout` if `step` takes longer than that. */
export function within<T>(timeout: number, what: string | URL, step: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(searchError("timeout", `${what} did not answer.`)), timeout);
    step.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
