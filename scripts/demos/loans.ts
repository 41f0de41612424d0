import type { Random } from "../random.ts";

const LENDERS = ["Quillmere", "Oxbarrow", "Fernhollow", "Tarnwick"];
const PLANS = [
  ...[2, 5, 10, 15].map((years) => ({ type: "FixedRate", name: `Fix ${years}`, years })),
  { type: "Tracker", name: "Tracker", years: 0 },
  { type: "Offset", name: "Offset", years: 0 },
];

/** A smaller deposit, a longer fix and each option cost interest. */
export function inventLoans(random: Random) {
  return LENDERS.flatMap((lender) =>
    PLANS.flatMap(({ type, name, years }) =>
      [random.pick([5, 10, 15]), random.pick([20, 25, 40])].map((deposit) => {
        const options = ["Overpayment", "PaymentBreak", "Portable"].filter(() => random.chance(years > 0 ? 0.4 : 0.7));
        const fee = random.pick([0, 0, 500, 950, 1500]);
        const rate =
          3.9 + years * 0.05 - deposit * 0.025 + options.length * 0.1 - fee / 6000 + random.between(-0.2, 0.2);
        const label = `${lender} ${name} at ${deposit}`;
        return {
          id: label.toLowerCase().replaceAll(" ", "-"),
          name: `${label}% down`,
          type,
          lender,
          rate: rate.toFixed(2),
          fee,
          "fixed years": years,
          "max amount": random.pick(deposit < 20 ? [250_000, 350_000, 450_000] : [400_000, 600_000, 900_000]),
          "min income": random.pick([24_000, 30_000, 40_000, 55_000, 75_000]),
          "min deposit": deposit,
          "min age": random.pick([18, 18, 21]),
          "max age": random.pick([55, 60, 65, 70]),
          options: options.join("|"),
        };
      }),
    ),
  );
}
