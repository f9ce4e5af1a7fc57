import type { Pack } from "../pack.js";
import { messages } from "./messages.js";

export const german: Pack = { messages };
