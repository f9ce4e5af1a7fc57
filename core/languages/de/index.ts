import type { Pack } from "../pack.js";
import { messages } from "./messages/index.js";

export const german: Pack = { messages };
