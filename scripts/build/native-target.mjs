// Takes the place of @neon-rs/load and detect-libc in the bundle. libsql asks them which of its binaries to load, and
// they find out through a full process report and child_process, which takes longer than opening the store.
import { closeSync, openSync, readSync } from "node:fs";

export const GLIBC = "glibc";
export const MUSL = "musl";

let family;

export function familySync() {
  family ??= readFamily();
  return family;
}

function readFamily() {
  if (process.platform !== "linux") return null;
  try {
    // An executable names its loader in its first page.
    const firstPage = Buffer.alloc(4096);
    const file = openSync(process.execPath, "r");
    readSync(file, firstPage);
    closeSync(file);
    return firstPage.toString("latin1").includes("/ld-musl-") ? MUSL : GLIBC;
  } catch {
    return GLIBC;
  }
}

/** The suffix of the @libsql package for this machine. */
export function currentTarget() {
  const { platform, arch } = process;
  if (platform === "win32") return `win32-${arch}-msvc`;
  if (platform !== "linux") return `${platform}-${arch}`;
  return `linux-${arch}-${familySync() === MUSL ? "musl" : "gnu"}${arch === "arm" ? "eabihf" : ""}`;
}
