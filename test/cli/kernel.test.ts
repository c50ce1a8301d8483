import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

test.each([
  ["simd", "on the SIMD kernel", "0 1\n0 2\n"],
  ["plain", "with the plain scorer", "0 1\n0 2\n0 3\n0 4\n0 5\n"],
])("the summary says that the links were scored by %s", async (kernel, words, links) => {
  const box = new Sandbox();
  box.write("isls.txt", links);
  const command = "evaluate paper --states 1 --links isls.txt --threads 1";
  expect(JSON.parse((await runHere(`${command} --out json --json`, box.dir)).stdout).kernel).toBe(kernel);
  expect((await runHere(`${command} --out text`, box.dir)).stdout).toContain(`Evaluated ${words}`);
});
