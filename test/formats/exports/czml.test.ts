import ArcType from "@cesium/engine/Source/Core/ArcType.js";
import JulianDate from "@cesium/engine/Source/Core/JulianDate.js";
import CzmlDataSource from "@cesium/engine/Source/DataSources/CzmlDataSource.js";
import { expect, test, vi } from "vitest";
import { Positions } from "../../../src/orbits/positions.js";
import { walkerInstance } from "../../support/problems.js";
import { apartKm, exported, HOSTILE_NAMES, planOf, smallPlan, withNames } from "./exported.js";

// Cesium's parser names the browser's Image class, though it makes none here.
vi.stubGlobal("Image", class {});

async function inCesium(plan) {
  const source = await CzmlDataSource.load(JSON.parse((await exported(plan, { format: "czml" })).read()));
  const at = (timeS: number) => JulianDate.fromDate(new Date(plan.problem.constellation.startMs + 1000 * timeS));
  return { source, at, entity: (id: string) => source.entities.getById(id) };
}

test.each([1, 20])("over %d states, Cesium draws a link between the plan's positions, to 20 m", async (states) => {
  const { problem } = walkerInstance({ altitudeKm: 550 }, { stateS: 60, states });
  const { source, at, entity } = await inCesium(planOf(problem, [[3, 7, 0, states - 1]]));
  expect(source.entities.values).toHaveLength(21);
  expect(JulianDate.secondsDifference(source.clock.stopTime, at(0))).toBe(60 * states);
  const { polyline } = entity("link/3-7");
  expect(polyline.arcType.getValue()).toBe(ArcType.NONE);
  for (const timeS of [0, 17, 45, 31 * states, 60 * states - 7, 60 * states]) {
    const oursKm = new Positions(problem.constellation).ecefKm(timeS);
    const endsKm = polyline.positions.getValue(at(timeS)).map(({ x, y, z }) => [x / 1000, y / 1000, z / 1000]);
    expect(apartKm(endsKm[0], oursKm.subarray(3 * 3))).toBeLessThan(0.02);
    expect(apartKm(endsKm[1], oursKm.subarray(3 * 7))).toBeLessThan(0.02);
  }
});

test("a link is there only while it carries traffic, an outage shows, and names stay text", async () => {
  const keys = { links: { setup_s: 30 }, outages: [{ satellite: 1, from_s: 300, until_s: 900 }] };
  const plan = withNames(
    await smallPlan(
      [
        [0, 1, 0, 0],
        [0, 1, 3, 3],
      ],
      keys,
    ),
    HOSTILE_NAMES,
  );
  const { at, entity } = await inCesium(plan);
  const timesS = [0, 299, 301, 899, 929, 931, 1199, 1201];
  expect(timesS.filter((timeS) => entity("link/0-1").isAvailable(at(timeS)))).toEqual([0, 299, 931, 1199]);
  const { name, description, point } = entity("satellite/1");
  expect(timesS.filter((timeS) => point.color.getValue(at(timeS)).blue < 1)).toEqual([301, 899]);
  expect(name).toBe(HOSTILE_NAMES[1]);
  expect(description.getValue()).toBe("&lt;b&gt;a &amp; b&lt;/b&gt;]]&gt;: index 1, id 1, shell 0, plane 0, slot 1");
});
