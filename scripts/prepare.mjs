// npm runs this after installing in a checkout, and before it packs one or installs one from git.
import { isBuilt } from "./build-stamp.mjs";

if (!isBuilt()) {
  // A global install from git comes here without the tools that the build needs.
  await import("./setup.mjs");
  await import("./build.mjs");
}
