import type { Pack } from "../pack.js";
import { messages } from "./messages/index.js";
import { phrases } from "./phrases.js";

export const german: Pack = { messages, topics: [phrases] };
