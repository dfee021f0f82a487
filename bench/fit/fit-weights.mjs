// Finds the weights under which the right pages come first.
// A set has `rows`. A row is one query: how far it is a `sentence`, and its best `pages`, each with its `tier`, its
// signals' `values` and whether it is `right`.
// Weights are one list: those for names, and then those for sentences.

const DEPTH = 10;
const STEPS = 300;
const STEP_SIZE = 0.03;
/** How sharply points turn into a choice. It only sets the scale of the weights. */
const SHARPNESS = 6;
/** Keeps signals that say the same thing from cancelling each other with large weights. */
const SHRINKAGE = 0.004;

function pointsOf({ sentence, pages }, weights) {
  const count = weights.length / 2;
  const blended = weights.slice(0, count).map((name, at) => name * (1 - sentence) + weights[count + at] * sentence);
  return pages.map(({ values }) => {
    let points = 0;
    for (let at = 0; at < count; at++) points += values[at] * blended[at];
    return points;
  });
}

/** The set's MRR@10 under some weights. */
export function meanReciprocalRank({ rows }, weights) {
  let sum = 0;
  for (const row of rows) {
    const points = pointsOf(row, weights);
    const ranked = row.pages.map((page, at) => ({ ...page, points: points[at] }));
    ranked.sort((a, b) => b.tier - a.tier || b.points - a.points);
    const first = ranked.slice(0, DEPTH).findIndex(({ right }) => right);
    if (first >= 0) sum += 1 / (first + 1);
  }
  return sum / rows.length;
}

/**
 * Climbs a smooth stand-in for the figures: the chance that a right page is drawn, where pages are drawn by their
 * points. Each set counts alike, and no weight goes below 0.
 */
export function fitWeights(sets, start) {
  const weights = [...start];
  const contests = sets.map(({ rows }) => rows.map(withinReach).filter(({ pages }) => pages.length > 1));
  const [drift, spread] = [weights.map(() => 0), weights.map(() => 0)];
  for (let step = 1; step <= STEPS; step++) {
    const slope = weights.map((weight) => -SHRINKAGE * weight);
    contests.forEach((rows, at) => {
      for (const row of rows) addSlope(slope, row, weights, 1 / sets[at].rows.length / sets.length);
    });
    // Adam's rule, which lets rare signals move as fast as common ones.
    slope.forEach((value, at) => {
      drift[at] = 0.9 * drift[at] + 0.1 * value;
      spread[at] = 0.99 * spread[at] + 0.01 * value ** 2;
      const size = STEP_SIZE * (1 - step / STEPS);
      weights[at] = Math.max(0, weights[at] + (size * drift[at]) / (Math.sqrt(spread[at]) + 1e-9));
    });
  }
  return weights;
}

/** Weights cannot move a page out of its tier, so only the best right page's tier is a contest. */
function withinReach(row) {
  const tier = Math.max(...row.pages.filter(({ right }) => right).map((page) => page.tier));
  return { ...row, pages: row.pages.filter((page) => page.tier === tier) };
}

function addSlope(slope, row, weights, share) {
  const points = pointsOf(row, weights);
  const most = Math.max(...points);
  const odds = points.map((own) => Math.exp(SHARPNESS * (own - most)));
  const total = odds.reduce((sum, own) => sum + own, 0);
  const right = odds.reduce((sum, own, at) => sum + (row.pages[at].right ? own : 0), 0) / total;
  // The logarithm is softened, so that a query whose given answer is hopeless does not pull hardest.
  const pull = (share * SHARPNESS) / (right + 0.1);
  const count = weights.length / 2;
  row.pages.forEach((page, at) => {
    const change = (pull * odds[at] * (Number(page.right) - right)) / total;
    if (Math.abs(change) < 1e-9) return;
    for (let signal = 0; signal < count; signal++) {
      slope[signal] += change * page.values[signal] * (1 - row.sentence);
      slope[count + signal] += change * page.values[signal] * row.sentence;
    }
  });
}
