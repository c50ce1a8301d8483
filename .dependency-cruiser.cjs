/** Imports run down this list and never up. Folders in one row may use each other. */
const layers = [
  ["cli"],
  ["library"],
  ["workers"],
  ["formats", "report"],
  ["planning"],
  ["search"],
  ["routing"],
  ["links", "demand"],
  ["orbits"],
];
const folders = (rows) => `^src/(${rows.flat().join("|")})/`;

module.exports = {
  forbidden: [
    ...layers.slice(1).map((row, index) => ({
      name: `${row[0]}-imports-upward`,
      severity: "error",
      from: { path: folders([row]) },
      to: { path: folders(layers.slice(0, index + 1)) },
    })),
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
