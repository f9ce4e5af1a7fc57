// Preloaded on Linux, it refuses as Windows does to delete a folder that this process is in or has a file open in.
const fs = require("node:fs");

const { rmSync } = fs;
fs.rmSync = (path, options) => {
  const links = fs.readdirSync("/proc/self/fd").map((descriptor) => `/proc/self/fd/${descriptor}`);
  const open = links.filter(fs.existsSync).map((link) => fs.readlinkSync(link));
  const busy = [process.cwd(), ...open].find((used) => `${used}/`.startsWith(`${fs.realpathSync(path)}/`));
  if (busy) throw Object.assign(new Error(`EBUSY: ${busy} is in use`), { code: "EBUSY" });
  rmSync(path, options);
};
require("node:module").syncBuiltinESMExports();
