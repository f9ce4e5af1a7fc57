import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { decodeText, encodingOf } from "../../host/index.js";
import { causeOf, FileError } from "./file-error.js";

export interface Format {
  encoding: "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";
  hasByteOrderMark: boolean;
  lineEnd: "\n" | "\r\n" | "\r";
  /** What the file holds that saving its text cannot reproduce. */
  loss?: string;
}

export interface TextFile {
  /** With line feeds for line ends, and no byte-order mark. */
  text: string;
  format: Format;
}

export const USUAL_FORMAT: Format = { encoding: "UTF-8", hasByteOrderMark: false, lineEnd: "\n" };

const MOST_MEBIBYTES = 8;
const LINE_ENDS = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };
const WIDE = { "utf-8": undefined, "utf-16le": "UTF-16LE", "utf-16be": "UTF-16BE" } as const;

export function readTextFile(path: string): TextFile {
  const bytes = explaining(`${path} cannot be read`, () => readBounded(path));
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new FileError(`${path} cannot be read: it is not a text file.`);
  return { text, format: formatOf(bytes, text) };
}

/**
 * Replaces a file in one step, so that a crash leaves either the old text or the new. Keeps its format, permissions
 * and any symbolic link to it. Returns the format written, and a phrase for each thing that could not be kept.
 */
export function writeTextFile(path: string, { text, format }: TextFile): { format: Format; changes: string[] } {
  const { loss, ...wanted } = format;
  const changes = loss ? [loss] : [];
  const fits = wanted.encoding !== "Windows-1252" || decodeText(encode(text, wanted)) === text;
  if (!fits) changes.push("it is now UTF-8, as Windows-1252 cannot hold this text");
  const written: Format = fits ? wanted : { ...wanted, encoding: "UTF-8" };
  explaining(`${path} cannot be saved`, () => replaceFile(targetOf(path), encode(text, written), changes));
  return { format: written, changes };
}

/** Unlike `existsSync`, does not take a file for missing when the way to it is closed or goes round in a loop. */
export function isAbsent(path: string): boolean {
  try {
    return fs.statSync(path, { throwIfNoEntry: false }) === undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOTDIR";
  }
}

/** Differs once anything has written the file; nothing if there is none. */
export function stampOf(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const { mtimeMs, size, ino } = fs.statSync(path);
  return `${mtimeMs} ${size} ${ino}`;
}

/** Turns a fault of the file system into a `FileError` that begins with `what`. */
export function explaining<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new FileError(`${what}: ${causeOf(error)}.`);
  }
}

/** A pipe or a device has no size to check beforehand, and may never end. */
function readBounded(path: string): Buffer {
  const buffer = Buffer.allocUnsafe((MOST_MEBIBYTES << 20) + 1);
  const file = fs.openSync(path, "r");
  try {
    for (let size = 0; size < buffer.length; ) {
      const count = fs.readSync(file, buffer, size, buffer.length - size, null);
      if (count === 0) return buffer.subarray(0, size);
      size += count;
    }
    throw new Error(`it is larger than ${MOST_MEBIBYTES} MiB`);
  } finally {
    fs.closeSync(file);
  }
}

function formatOf(bytes: Buffer, text: string): Format {
  const start = bytes.toString("hex", 0, 3);
  const wide = WIDE[encodingOf(bytes)];
  const ends = new TextDecoder(wide).decode(bytes).match(/\r\n?|\n/g) ?? [];
  const countOf = (end: string): number => ends.filter((other) => other === end).length;
  const [lineEnd = "\n"] = (["\n", "\r\n", "\r"] as const).toSorted((one, other) => countOf(other) - countOf(one));
  const isByteEach = text.length + countOf("\r\n") === bytes.length;
  const encoding = wide ?? (isByteEach && !isUtf8(bytes) ? "Windows-1252" : "UTF-8");
  const format: Format = {
    encoding,
    hasByteOrderMark: encoding !== "Windows-1252" && /^(fffe|feff|efbbbf)/.test(start),
    lineEnd,
  };
  if (encode(text, format).equals(bytes)) return format;
  const isMixed = countOf(lineEnd) < ends.length;
  return { ...format, loss: isMixed ? `its line ends are now all ${LINE_ENDS[lineEnd]}` : `it is now all ${encoding}` };
}

function encode(text: string, { encoding, hasByteOrderMark, lineEnd }: Format): Buffer {
  const whole = (hasByteOrderMark ? "\ufeff" : "") + text.replaceAll("\n", lineEnd);
  if (encoding === "UTF-8") return Buffer.from(whole);
  if (encoding === "UTF-16LE") return Buffer.from(whole, "utf16le");
  if (encoding === "UTF-16BE") return Buffer.from(whole, "utf16le").swap16();
  const upperHalf = decodeText(Uint8Array.from({ length: 128 }, (_, index) => 128 + index));
  const byteOf = (character: string): string => String.fromCharCode(128 + upperHalf.indexOf(character));
  return Buffer.from(whole.replace(/[\u0080-\uffff]/g, byteOf), "latin1");
}

function targetOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const isDanglingLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isDanglingLink ? resolve(dirname(path), fs.readlinkSync(path)) : path;
}

function replaceFile(path: string, bytes: Buffer, changes: string[]): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not an ordinary file");
  // A rename needs only the folder's permission, and would replace a read-only file.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const draft = join(dirname(path), `.${basename(path)}.${Math.random().toString(36).slice(2)}.tmp`);
  const file = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(file, bytes);
      if (old) inherit(file, old, changes);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function inherit(file: number, old: fs.Stats, changes: string[]): void {
  const attempt = (action: () => void, otherwise: string): void => {
    try {
      action();
    } catch {
      changes.push(otherwise);
    }
  };
  attempt(() => fs.fchownSync(file, old.uid, old.gid), "its owner or group changed");
  attempt(() => fs.fchmodSync(file, old.mode), "its permissions changed");
  if (old.nlink > 1) changes.push("its other hard links keep the old text");
}
