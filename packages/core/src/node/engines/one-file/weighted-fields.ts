import type { Settings } from "../../options/schema.ts";
import { InputError } from "../../problems/input-error.ts";

type Field = keyof NonNullable<Settings["weights"]>;

/** The fields to index: the engine's own weights, multiplied by the author's. A weight of 0 leaves a field out. */
export function weightedFields(
  defaults: Record<Field, number>,
  { weights }: Settings,
): [field: string, weight: number][] {
  const fields = Object.entries(defaults)
    .map(([field, weight]): [string, number] => [field, weight * (weights?.[field as Field] ?? 1)])
    .filter(([, weight]) => weight > 0);
  if (fields.length === 0) throw new InputError('The option "weights" leaves no field to search. Set one above 0.');
  return fields;
}
