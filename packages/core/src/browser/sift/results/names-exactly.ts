/** Between an owner and its member, or an anchor's kind and its name: `Pump.speed`, `io::Read`, `func:open`. */
const OWNER_END = /[.:#/]$/;

const OTHER_CASE = 0.6;
/** A function is likelier to be meant than some class's method of the same name. */
const MEMBER = 0.8;

/** From 0 to 1: how surely a section is the definition of the very name that was typed. */
export function namesExactly(typed: string, heading: string, anchor: string): number {
  const wanted = withoutArguments(typed);
  if (!wanted) return 0;
  return Math.max(endsInName(withoutArguments(heading), wanted), endsInName(withoutArguments(anchor), wanted));
}

function withoutArguments(text: string): string {
  return text.split("(")[0]!.trim();
}

function endsInName(full: string, name: string): number {
  const owners = full.slice(0, -name.length);
  const own = full.slice(owners.length);
  if (own.toLowerCase() !== name.toLowerCase() || (owners && !OWNER_END.test(owners))) return 0;
  const isMember = /[A-Z]\w*\W+$/.test(owners);
  return (own === name ? 1 : OTHER_CASE) * (isMember ? MEMBER : 1);
}
