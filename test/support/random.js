/** The same choices on every run. `SEED=7 npm test` tries others. */
function seededRandom(seed = Number(process.env.SEED ?? 1)) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  return {
    below,
    chance: (probability) => below(1000) < probability * 1000,
    pick: (items) => items[below(items.length)],
    times: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  };
}

module.exports = { seededRandom };
