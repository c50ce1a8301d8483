/** Imports run down this list and never up. Folders in one row may use each other, and all may use the errors. */
const layers = [
  ["cli"],
  ["api"],
  ["execution"],
  ["formats", "report"],
  ["analysis"],
  ["planning"],
  ["search"],
  ["traffic"],
  ["routing"],
  ["metrics"],
  ["links"],
  ["tuning"],
  ["model"],
  ["orbits"],
];
const folders = (rows) => `^src/(${rows.flat().join("|")})/`;

module.exports = {
  forbidden: [
    ...layers.slice(1).map((row, index) => ({
      name: `${row[0]}-imports-upward`,
      severity: "error",
      from: { path: folders([row]) },
      to: { path: folders(layers.slice(0, index + 1)), pathNot: "^src/model/errors\\.ts$" },
    })),
    {
      name: "cli-reaches-past-the-api",
      severity: "error",
      from: { path: "^src/cli/" },
      to: { path: "^src/", pathNot: "^src/(index\\.ts$|(cli|api|model|metrics)/)" },
    },
    {
      name: "redis-loaded-unasked",
      severity: "error",
      from: { pathNot: "^src/execution/redis/" },
      to: { path: "^src/execution/redis/|node_modules/bullmq/", dynamic: false, dependencyTypesNot: ["type-only"] },
    },
    {
      name: "core-touches-the-system",
      severity: "error",
      from: { path: folders(layers.slice(4)) },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "entry-point-imported-from-below",
      severity: "error",
      from: { path: folders(layers.slice(1)) },
      to: { path: "^src/index\\.ts$" },
    },
    { name: "circular", severity: "error", from: {}, to: { circular: true } },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
