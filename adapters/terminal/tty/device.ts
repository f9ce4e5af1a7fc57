import { type Palette, paletteOf } from "../style.js";
import type { Size } from "../text/layout.js";
import { type Key, keyDecoder } from "./keys.js";

export interface Terminal {
  stdin: NodeJS.ReadStream;
  stdout: NodeJS.WriteStream;
  stderr: NodeJS.WriteStream;
}

export interface Listener {
  press(key: Key): void;
  /** The window changed size, or its contents were lost while the process was stopped. */
  repaint(): void;
}

/** The sequences that start and end each way of using the terminal. Both turn on bracketed paste. */
const MODES = {
  inline: { enter: "\x1b[?2004h", leave: "\x1b[?2004l\x1b[0m" },
  // The other screen, with wrapping off so that a character of disputed width cannot push rows apart.
  fullScreen: { enter: "\x1b[?1049h\x1b[?7l\x1b[?2004h", leave: "\x1b[?2004l\x1b[?7h\x1b[0m\x1b[?25h\x1b[?1049l" },
};

/** With their numbers. SIGBREAK is Windows's Ctrl-Break. */
const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGBREAK: 21 };

export function isInteractive({ stdin, stdout }: Terminal): boolean {
  return stdin.isTTY === true && paletteOf(stdout) !== "plain";
}

/** The terminal in raw mode. It is given back as it was found on `close`, and on any exit, crash or signal. */
export class Device {
  readonly palette: Palette;
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly terminal: Terminal,
    private readonly mode: keyof typeof MODES,
    private readonly listener: Listener,
  ) {
    this.palette = paletteOf(terminal.stdout);
    const { stdin, stdout } = terminal;
    // Node emits `exit` before it prints an uncaught error, so the error lands on the restored screen.
    this.listen(process, "exit", () => this.close());
    for (const [signal, number] of Object.entries(FATAL_SIGNALS)) this.listen(process, signal, () => exitAs(number));
    this.listen(process, "SIGTSTP", this.suspend);
    this.listen(stdout, "resize", () => listener.repaint());
    for (const event of ["end", "error"]) this.listen(stdin, event, () => exitAs(FATAL_SIGNALS.SIGHUP));
    this.take();
    this.listen(
      stdin,
      "data",
      keyDecoder((key) => this.undo.length > 0 && listener.press(key)),
    );
    stdin.resume();
  }

  get size(): Size {
    const { columns, rows } = this.terminal.stdout;
    return { width: columns || 80, height: rows || 24 };
  }

  write(text: string): void {
    this.terminal.stdout.write(text);
  }

  /** Stops the whole job, `npx` included, as Ctrl-Z does in a shell. With no shell to resume it, nothing stops. */
  readonly suspend = (): void => {
    if (process.platform === "win32") return;
    this.giveBack();
    process.off("SIGTSTP", this.suspend);
    process.kill(0, "SIGTSTP");
    process.on("SIGTSTP", this.suspend);
    this.take();
    this.listener.repaint();
  };

  close(): void {
    if (this.undo.length === 0) return;
    this.giveBack();
    for (const undo of this.undo.splice(0)) undo();
    this.terminal.stdin.pause();
  }

  private take(): void {
    this.terminal.stdin.setRawMode(true);
    this.write(MODES[this.mode].enter);
  }

  private giveBack(): void {
    // After a hang-up there is no terminal left to restore, and both calls fail.
    const { stdin, stdout } = this.terminal;
    const ignore = (): void => {};
    stdin.removeAllListeners("error").on("error", ignore);
    stdout.once("error", ignore);
    this.write(MODES[this.mode].leave);
    stdin.setRawMode(false);
  }

  private listen(emitter: NodeJS.EventEmitter, event: string, handler: (data: Buffer) => void): void {
    emitter.on(event, handler);
    this.undo.push(() => emitter.off(event, handler));
  }
}

function exitAs(signal: number): never {
  process.exit(128 + signal);
}
