import fc from "fast-check";
import { expect, test } from "vitest";
import { Components, componentsInService } from "../../src/links/components.js";
import { filterLinks, linkKey, sortedLinks } from "../../src/links/link-list.js";
import { canAssign, terminalsIn } from "../../src/links/terminals/matching.js";
import { weakPoints } from "../../src/links/weak-points.js";

test("seating agrees with trying every way", () => {
  const tryAll = ([first, ...rest]: number[], used = 0): boolean =>
    first === undefined || terminalsIn(first & ~used).some((terminal) => tryAll(rest, used | (1 << terminal)));
  fc.assert(
    fc.property(fc.array(fc.nat(31), { maxLength: 6 }), (masks) => canAssign(masks) === tryAll(masks)),
    { seed: 1, numRuns: 1000 },
  );
});

test("weak points agree with removing each satellite and each link in turn", () => {
  const pair = fc.tuple(fc.nat(8), fc.nat(8)).filter(([a, b]) => a !== b);
  fc.assert(
    fc.property(fc.uniqueArray(pair, { selector: ([a, b]) => linkKey(a, b), maxLength: 16, size: "max" }), (pairs) => {
      const links = sortedLinks(pairs.flat());
      const { count } = new Components(9, links);
      const found = weakPoints(9, links);
      for (let lost = 0; lost < 9; lost++) {
        const rest = filterLinks(links, (a, b) => a !== lost && b !== lost);
        const own = found.filter(({ satellite }) => satellite === lost);
        expect(own.length).toBe(Math.max(0, componentsInService(9, rest, new Set([lost])).length - count));
        for (const { side } of own) {
          expect(side().length).toBeGreaterThan(0);
          expect(filterLinks(rest, (a, b) => side().includes(a) !== side().includes(b))).toHaveLength(0);
        }
      }
      const bridged = pairs.some(
        (_, at) => new Components(9, sortedLinks(pairs.toSpliced(at, 1).flat())).count > count,
      );
      if (bridged) expect(found.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 300 },
  );
});
