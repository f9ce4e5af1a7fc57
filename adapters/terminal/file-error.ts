/** A file that cannot be read or written. The message names it and the cause. */
export class FileError extends Error {
  override name = "FileError";
}

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "there is no such folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "the file would be too large"],
  ["EBUSY", "another program is using it"],
  ["EPIPE", "its reader has left"],
]);

/** A fault of the file system, as the end of a sentence. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES.get(code) ?? message;
}
