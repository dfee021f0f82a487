/** Whether an input method owns this key. Safari ends the composition first, and marks its last key only by code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
