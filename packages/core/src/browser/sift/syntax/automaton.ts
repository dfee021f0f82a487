// Matches words against a regular expression in time linear in their length. A browser's own engine backtracks,
// so that a pattern such as `(a+)+b` could hang the page; here it only ever tests one character against one class.

/** Thrown for a pattern that is malformed, unsupported or too large. */
export class PatternError extends Error {}

/** A state with a `test` moves on by a character that passes it; one without moves on at once. */
interface State {
  id: number;
  test?: RegExp | undefined;
  next: State[];
}

/** Builds a piece of the pattern in front of what follows it. */
type Piece = (next: State) => State;

/** A set of states, with the moves from it that have been worked out so far. */
interface Superstate {
  states: State[];
  moves: Map<string, Superstate>;
}

const MAX_STATES = 400;
const MAX_STEPS = 400_000;
const ATOM = /\[(?:\\.|[^\\\]])*\]|\\[pP]\{[^}]*\}|\\[^1-9bBk]|[^\\[()|*+?{^$]/uy;
const REPEAT = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;

/** A test of whole words. It throws a `PatternError` too, once it has used up its work. */
export function compilePattern(pattern: string): (word: string) => boolean {
  let count = 0;
  const state = (next: State[], test?: RegExp): State => {
    if (++count > MAX_STATES) throw new PatternError("is too large");
    return { id: count, test, next };
  };
  const end = state([]);
  const first = parse(pattern, state)(end);

  let steps = 0;
  const known = new Map<string, Superstate>();
  function superstate(from: State[]): Superstate {
    const reached = new Set(from);
    for (const { test, next } of reached) if (!test) for (const each of next) reached.add(each);
    steps += reached.size + 1;
    if (steps > MAX_STEPS) throw new PatternError("takes too much work");
    const states = [...reached].sort((a, b) => a.id - b.id);
    const name = states.map(({ id }) => id).join();
    if (!known.has(name)) known.set(name, { states, moves: new Map() });
    return known.get(name)!;
  }

  const start = superstate([first]);
  return (word) => {
    let current = start;
    for (const letter of word) {
      const { states, moves } = current;
      if (!states.length) return false;
      if (!moves.has(letter))
        moves.set(letter, superstate(states.flatMap(({ test, next }) => (test?.test(letter) ? next : []))));
      current = moves.get(letter)!;
    }
    return current.states[0] === end;
  };
}

function parse(pattern: string, state: (next: State[], test?: RegExp) => State): Piece {
  let at = 0;
  const take = (expected: RegExp) => {
    expected.lastIndex = at;
    const match = expected.exec(pattern);
    at += match?.[0].length ?? 0;
    return match;
  };

  function choice(): Piece {
    const branches = [sequence()];
    while (take(/\|/y)) branches.push(sequence());
    return (next) => state(branches.map((branch) => branch(next)));
  }

  function sequence(): Piece {
    const pieces: Piece[] = [];
    while (at < pattern.length && !"|)".includes(pattern[at]!)) pieces.push(repeated(atom()));
    return (next) => pieces.reduceRight((after, piece) => piece(after), next);
  }

  function atom(): Piece {
    if (take(/\((\?:)?/y)) {
      const inner = choice();
      if (take(/\)/y)) return inner;
    }
    const test = characterTest(take(ATOM)?.[0]);
    return (next) => state([next], test);
  }

  function repeated(piece: Piece): Piece {
    const [all, sign, from, comma, to] = take(REPEAT) ?? [];
    if (!all) return piece;
    const least = sign ? Number(sign === "+") : Number(from);
    const open = sign ? sign !== "?" : comma && !to;
    return (next) => {
      let front = open ? state([next]) : next;
      if (open) front.next.push(piece(front));
      else
        for (let more = (sign ? 1 : Number(to || from)) - least; more > 0; more--) front = state([piece(front), next]);
      for (let left = least; left > 0; left--) front = piece(front);
      return front;
    };
  }

  const whole = choice();
  if (at < pattern.length) throw new PatternError("has a stray bracket");
  return whole;
}

function characterTest(source: string | undefined): RegExp {
  try {
    // Unicode mode refuses a needless escape, such as `\-`.
    if (source) return new RegExp(source.replace(/^\\([-_'":@#])$/, "$1"), "iu");
  } catch {}
  throw new PatternError("is not one that search understands");
}
