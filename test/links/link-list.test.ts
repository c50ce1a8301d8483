import { expect, test } from "vitest";
import { whySplit } from "../../src/links/components.js";
import { linkChanges, sortedLinks } from "../../src/links/link-list.js";
import { MAX_SATELLITES } from "../../src/model/problem.js";
import { walkerInstance } from "../support/problems.js";

test("links sort by their lower end, up to the largest constellation", () => {
  const last = MAX_SATELLITES - 1;
  expect([...sortedLinks([last, last - 1, 7, 2, last, 0, 2, 3])]).toEqual([0, last, 2, 3, 2, 7, last - 1, last]);
});

test("a change counts each link once", () => {
  const [before, after] = [sortedLinks([0, 1, 0, 2, 3, 4]), sortedLinks([0, 2, 1, 2, 3, 5, 4, 5])];
  expect(linkChanges(before, after)).toEqual({ added: 3, removed: 2 });
  expect(linkChanges(after, after)).toEqual({ added: 0, removed: 0 });
});

test("shells may stay apart only where they may not link, and each must be whole", () => {
  const split = (betweenShells, links) => {
    const shell = { planes: 1, perPlane: 3 };
    const { constellation, rules } = walkerInstance([shell, shell], { betweenShells }).problem;
    return whySplit(constellation, rules, Int32Array.from(links));
  };
  const chains = [0, 1, 1, 2, 3, 4, 4, 5];
  expect(split(true, [...chains, 2, 3])).toBeNull();
  expect(split(true, chains)).toBe("the network is in 2 parts: satellites 3, 4, 5 are cut off");
  expect(split(false, chains)).toBeNull();
  expect(split(false, chains.slice(0, -2))).toBe("the network is in 3 parts: satellite 5 is cut off");
});
